import GObject from 'gi://GObject?version=2.0';
import type { Connection } from '../sigc/connection.js';
import { require_slot, type Callable, type Slot } from '../sigc/slot.js';
import { NativeSignal, type SignalSource } from './native-signal.js';
import { class_of, define_methods, native_class, prototypes_of } from './reflection.js';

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

const on_demand = new Map<string, () => void>();

/** Gives the objects that inherit from `prototype` a `signal_NAME()`, and their subclasses an `on_NAME()`. */
export function define_signal<T extends GObject.Object>(
  prototype: T,
  name: string,
  source: SignalSource<T>,
): void {
  sources.set(prototype, (sources.get(prototype) ?? new Map<string, SignalSource>()).set(name, source));
  define_methods(prototype, {
    [PREFIX + name](this: T, detail?: string): SignalProxy<Callable> {
      return proxy_of(source, this, detail);
    },
  });
}

function proxy_of<T extends GObject.Object>(
  source: SignalSource<T>,
  emitter: T,
  detail: string | undefined,
): SignalProxy<Callable> {
  return {
    connect(slot): Connection {
      require_slot('connect()', slot);
      return source.connect(emitter, slot, detail);
    },
  };
}

/** Puts off `install`, which defines the members `names`, until one of them is looked for. */
export function define_on_demand(names: string[], install: () => void): void {
  const run = (): void => {
    for (const name of names) on_demand.delete(name);
    install();
  };
  for (const name of names) on_demand.set(name, run);
}

/** The signal behind `object.signal_NAME()`, if there is one. Its proxy is defined on the way. */
export function find_signal(object: GObject.Object, name: string): SignalSource | undefined {
  on_demand.get(PREFIX + name)?.();
  for (const prototype of prototypes_of(object)) {
    const known = sources.get(prototype)?.get(name);
    if (known) return known;
  }
  const signal = NativeSignal.find(object, name);
  if (signal) define_signal(home_of(object, name), name, signal);
  return signal;
}

// A JS class may have a signal of its own. Otherwise its C class gets the proxy, for all its subclasses.
function home_of(object: GObject.Object, name: string): GObject.Object {
  const { prototype } = native_class(object);
  return NativeSignal.find(prototype, name) ? prototype : class_of(object).prototype;
}

/**
 * Gives every GObject its proxies, whoever made it and whatever library it is from.
 *
 * Listing all signals would load every class at start-up. Instead, a look-up that no prototype answers
 * arrives here, and leaves an ordinary method behind for the next time.
 */
export function install_proxies(): void {
  const last_resort = new Proxy(
    // property-proxies.ts may have been here first.
    Object.create(Object.getPrototypeOf(GObject.Object.prototype) as object) as object,
    {
      get(target, key, receiver: GObject.Object): unknown {
        if (typeof key !== 'string' || !(receiver instanceof GObject.Object))
          return Reflect.get(target, key, receiver);
        if (key.startsWith(PREFIX)) find_signal(receiver, key.slice(PREFIX.length));
        else if (on_demand.has(key)) on_demand.get(key)?.();
        else return Reflect.get(target, key, receiver);
        // Not from `receiver` itself: this may be a `super.member` inside the member that overrides it.
        const home = [...prototypes_of(receiver)]
          .reverse()
          .find((prototype) => Object.hasOwn(prototype, key));
        return home && Reflect.get(home, key, receiver);
      },
    },
  );
  Object.setPrototypeOf(GObject.Object.prototype, last_resort);
}
