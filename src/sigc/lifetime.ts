interface Owned {
  disconnect(): void;
}

/** Each owner's connections, or null once it has ended. */
const estates = new WeakMap<object, Set<Owned> | null>();

let greet: ((owner: object) => void) | undefined;

/** Names the function that hears of each owner at its first connection, and sees to it that it will be ended. */
export function on_new_owner(listener: (owner: object) => void): void {
  greet = listener;
}

export function own(owner: object, connection: Owned): void {
  const estate = estates.get(owner);
  if (estate) {
    estate.add(connection);
  } else {
    estates.set(owner, new Set([connection]));
    greet?.(owner);
  }
}

export function release(owner: object, connection: Owned): void {
  estates.get(owner)?.delete(connection);
}

/** Whether `owner` has, or has had, a connection. */
export function is_owner(owner: object): boolean {
  return estates.has(owner);
}

/** Disconnects all that `owner` owns, and refuses it any more. */
export function end(owner: object): void {
  const estate = estates.get(owner);
  estates.set(owner, null);
  for (const connection of estate ?? []) connection.disconnect();
}

export function has_ended(owner: object): boolean {
  return estates.get(owner) === null;
}
