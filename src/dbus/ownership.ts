// What an export, a name and a proxy have in common.
import Gio from 'gi://Gio?version=2.0';
import { report, watch_promise } from '../object/errors.js';
import type { SignalProxy } from '../object/proxies.js';
import type { Connection } from '../sigc/connection.js';
import type { Callable } from '../sigc/lifetime.js';
import { end_signal, signal } from '../sigc/signal.js';
import { adapt, require_slot } from '../sigc/slot.js';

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
