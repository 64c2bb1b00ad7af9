// Ties an export, a name or a proxy to its owner.
import Gio from 'gi://Gio?version=2.0';
import { report, watch_promise } from '../object/errors.js';
import type { SignalProxy } from '../object/proxies.js';
import { connect, type Connection } from '../sigc/connection.js';
import type { Callable, Handler } from '../sigc/lifetime.js';
import { end_signal, signal } from '../sigc/signal.js';
import { adapt, require_slot } from '../sigc/slot.js';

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

/** An application is never disposed. What it offers to others ends after the handlers of its `shutdown`. */
export function end_at_shutdown(owner: object, connection: Connection): void {
  if (owner instanceof Gio.Application) owner.connect_after('shutdown', () => connection.disconnect());
}

/** Signals by name. As with GObject's, a slot that throws stops neither the others nor the emitter. */
export class Signals {
  readonly #signals = new Map<string, ReturnType<typeof signal<Callable>>>();
  #has_ended = false;

  proxy(name: string): SignalProxy<(...args: never[]) => unknown> {
    return {
      connect: (slot) => {
        require_slot('connect()', slot);
        const slots = this.#signals.get(name) ?? signal<Callable>();
        this.#signals.set(name, slots);
        if (this.#has_ended) end_signal(slots);
        return slots.connect(adapt(guarded(slot as Callable), slot));
      },
    };
  }

  emit(name: string, ...args: unknown[]): void {
    this.#signals.get(name)?.emit(...args);
  }

  end(): void {
    this.#has_ended = true;
    this.#signals.forEach(end_signal);
  }
}

function guarded(slot: Callable): Callable {
  return (...args) => {
    try {
      watch_promise(slot(...args));
    } catch (error) {
      report(error);
    }
  };
}
