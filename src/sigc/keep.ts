// Ties what is no signal, such as a D-Bus export or a child process, to its owner.
import { connect, type Connection } from './connection.js';
import type { Callable, Handler } from './lifetime.js';

/** Gives what an owner keeps, unless that has been collected with the owner. */
export type Reach<T> = () => T | undefined;

/**
 * Calls `start`, keeps `kept` until `owner` ends, and then calls the functions that `start` gave. If the owner has
 * ended, it does nothing.
 *
 * C holds the callbacks of a connection. They must find `kept` through `reach` alone, which is the slot of a sigc
 * connection, so that they do not keep a closed `Adw.Dialog` from being collected.
 */
export function keep<T>(owner: object, kept: T, start: (reach: Reach<T>) => (() => void)[]): Connection {
  if (Object(owner) !== owner)
    throw new TypeError(
      `The first argument must be the owner, such as a window, not ${owner === null ? 'null' : typeof owner}.`,
    );
  return connect([owner], () => start_handler(() => kept, start));
}

// Apart from keep(), whose variables these closures would otherwise hold.
function start_handler<T>(slot: Callable, start: (reach: Reach<T>) => (() => void)[]): Handler {
  const handler: Handler = {
    slot,
    remove(): void {
      for (const stop of stops) stop();
      handler.slot = null;
    },
    set_blocked: () => undefined,
  };
  const stops = start(() => handler.slot?.() as T | undefined);
  return handler;
}
