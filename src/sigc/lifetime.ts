/** Any function, seen from the side that calls it with arguments that were checked elsewhere. */
export type Callable = (...args: unknown[]) => unknown;

/** The tie from a slot to its function, if the slot tracks an object. It may be strong only while it is connected. */
export interface Tether {
  hold(): void;
  loosen(): void;
}

export const TETHER = Symbol('tether');

/** The emitter's side of a connection. */
export interface Handler {
  /** What it calls. It reads this at each call, since another function may be put in its place. */
  slot?: (Callable & { [TETHER]?: Tether }) | null;
  /** The emitter, if the handler holds it. */
  readonly emitter?: object;
  remove(): void;
  set_blocked(blocked: boolean): void;
}

/** A connection, as its owners know it. */
export interface Owned {
  owners: readonly object[];
  handler: Handler | null;
  readonly made_at: number;
  disconnect(): void;
}

/** Null once an owner has ended. Most have only one connection, which needs no set. */
const connections_by_owner = new WeakMap<object, Owned | Set<Owned> | null>();

let first_connection_listener: ((owner: object) => void) | undefined;

/** Names the function that hears of each owner at its first connection, and sees to it that it will be ended. */
export function on_first_connection(listener: (owner: object) => void): void {
  first_connection_listener = listener;
}

export function own(owner: object, connection: Owned): void {
  const known = connections_by_owner.get(owner);
  if (known instanceof Set) known.add(connection);
  else connections_by_owner.set(owner, known ? new Set<Owned>().add(known).add(connection) : connection);
  if (!known) first_connection_listener?.(owner);
}

export function release(owner: object, connection: Owned): void {
  const known = connections_by_owner.get(owner);
  if (known instanceof Set) known.delete(connection);
  else if (known === connection) connections_by_owner.set(owner, new Set());
}

export function connections_of(owner: object): Owned[] {
  const known = connections_by_owner.get(owner);
  return known instanceof Set ? [...known] : known ? [known] : [];
}

/** Whether `owner` has, or has had, a connection. */
export function is_owner(owner: object): boolean {
  return connections_by_owner.has(owner);
}

/** Disconnects all that `owner` owns, and refuses it any more. */
export function end(owner: object): void {
  const connections = connections_of(owner);
  connections_by_owner.set(owner, null);
  for (const connection of connections) connection.disconnect();
}

export function has_ended(owner: object): boolean {
  return connections_by_owner.get(owner) === null;
}
