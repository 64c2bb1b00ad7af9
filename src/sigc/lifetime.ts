interface Owned {
  disconnect(): void;
}

/** Each owner's connections, or null once it has ended. Most have only one, which needs no set. */
const estates = new WeakMap<object, Owned | Set<Owned> | null>();

let greet: ((owner: object) => void) | undefined;

/** Names the function that hears of each owner at its first connection, and sees to it that it will be ended. */
export function on_new_owner(listener: (owner: object) => void): void {
  greet = listener;
}

export function own(owner: object, connection: Owned): void {
  const estate = estates.get(owner);
  if (estate instanceof Set) estate.add(connection);
  else estates.set(owner, estate ? new Set<Owned>().add(estate).add(connection) : connection);
  if (!estate) greet?.(owner);
}

export function release(owner: object, connection: Owned): void {
  const estate = estates.get(owner);
  if (estate instanceof Set) estate.delete(connection);
  else if (estate === connection) estates.set(owner, new Set());
}

/** Whether `owner` has, or has had, a connection. */
export function is_owner(owner: object): boolean {
  return estates.has(owner);
}

/** Disconnects all that `owner` owns, and refuses it any more. */
export function end(owner: object): void {
  const estate = estates.get(owner);
  estates.set(owner, null);
  if (estate instanceof Set) for (const connection of estate) connection.disconnect();
  else estate?.disconnect();
}

export function has_ended(owner: object): boolean {
  return estates.get(owner) === null;
}
