import GObject from 'gi://GObject?version=2.0';
import type { Connection } from '../sigc/connection.js';
import { require_slot, type Callable, type Slot } from '../sigc/slot.js';
import { NativeSignal, type SignalSource } from './native-signal.js';
import { define_methods, prototypes_of } from './reflection.js';

/**
 * What `signal_NAME()` returns: one signal of one object, whose slots have the type `F`.
 *
 * @example const connection = button.signal_clicked().connect(() => print('clicked'));
 */
export interface SignalProxy<F extends Slot> {
  /** The slot gets the signal's arguments, without the emitter, and its result goes back to GTK. */
  connect(slot: F): Connection;
}

const PREFIX = 'signal_';

/** The signals that each prototype has a proxy for. */
const sources = new Map<object, Map<string, SignalSource>>();

/** Gives the objects that inherit from `prototype` a `signal_NAME()`, and their subclasses an `on_NAME()`. */
export function define_signal<T extends GObject.Object>(
  prototype: T,
  name: string,
  source: SignalSource<T>,
): void {
  sources.set(prototype, (sources.get(prototype) ?? new Map<string, SignalSource>()).set(name, source));
  define_methods(prototype, {
    [PREFIX + name](this: T, detail?: string): SignalProxy<Callable> {
      return {
        connect: (slot) => {
          require_slot('connect()', slot);
          return source.connect(this, slot, detail);
        },
      };
    },
  });
}

/** The signal behind `object.signal_NAME()`, if there is one. Its proxy is defined on the way. */
export function find_signal(object: GObject.Object, name: string): SignalSource | undefined {
  const prototypes = prototypes_of(object);
  const known = prototypes.map((prototype) => sources.get(prototype)?.get(name)).find(Boolean);
  if (known) return known;

  const signal = NativeSignal.find(object, name);
  const home = signal && prototypes.reverse().find((prototype) => NativeSignal.find(prototype, name));
  if (home) define_signal(home, name, signal);
  return signal;
}

/**
 * Gives every GObject its proxies, whoever made it and whatever library it is from.
 *
 * Listing all signals would load every class at start-up. Instead, a look-up that no prototype answers
 * arrives here, and leaves an ordinary method behind for the next time.
 */
export function install_proxies(): void {
  const last_resort = new Proxy(
    {},
    {
      get(target, key, receiver: GObject.Object): unknown {
        const is_proxy =
          typeof key === 'string' && key.startsWith(PREFIX) && receiver instanceof GObject.Object;
        if (is_proxy && find_signal(receiver, key.slice(PREFIX.length)) && key in receiver)
          return Reflect.get(receiver, key);
        return Reflect.get(target, key, receiver);
      },
    },
  );
  Object.setPrototypeOf(GObject.Object.prototype, last_resort);
}
