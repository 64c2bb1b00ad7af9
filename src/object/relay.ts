import type GObject from 'gi://GObject?version=2.0';
import type { Connection } from '../sigc/connection.js';
import { has_ended } from '../sigc/lifetime.js';
import { signal, type Signal } from '../sigc/signal.js';
import { adapt, type Callable } from '../sigc/slot.js';
import { Attachment } from './attachment.js';
import { report } from './errors.js';
import { watch_handler } from './handlers.js';
import type { SignalSource } from './native-signal.js';

/** A signal that XFC has and GObject does not know. It reaches proxies and virtual handlers only. */
export class Relay<T extends GObject.Object> implements SignalSource<T> {
  readonly #name: string;
  readonly #signals = new Attachment<Signal<(...args: unknown[]) => void>>();
  readonly #listen: ((emitter: T) => void) | undefined;

  /** `listen` is called at an emitter's first connection, to arrange for `emit()` to be called. */
  constructor(name: string, listen?: (emitter: T) => void) {
    this.#name = name;
    this.#listen = listen;
  }

  connect(emitter: T, slot: Callable): Connection {
    if (!this.#signals.get(emitter) && !has_ended(emitter)) this.#listen?.(emitter);
    const slots = this.#signals.get(emitter) ?? this.#signals.set(emitter, signal());

    // As with GObject's signals, a slot that throws stops neither the others nor the emitter.
    const guarded = (...args: unknown[]): void => {
      try {
        watch_handler(slot(...args), emitter, this.#name);
      } catch (error) {
        report(error);
      }
    };
    return slots.connect(adapt(guarded, slot, emitter));
  }

  emit(emitter: T, ...args: unknown[]): void {
    this.#signals.get(emitter)?.emit(...args);
  }
}
