import type GObject from 'gi://GObject?version=2.0';
import type { Callable } from '../sigc/slot.js';
import { find_signal } from './proxies.js';
import { is_derived, per_class, prototypes_of } from './reflection.js';

const PREFIX = 'on_';

/** The names of the `on_…` methods that `prototype` itself has. */
export function handler_names(prototype: object): string[] {
  return Object.getOwnPropertyNames(prototype).filter(
    (name) =>
      name.startsWith(PREFIX) &&
      typeof Object.getOwnPropertyDescriptor(prototype, name)?.value === 'function',
  );
}

const handlers_of = per_class((object) =>
  [...new Set(prototypes_of(object).filter(is_derived).flatMap(handler_names))].flatMap((method) => {
    const signal = find_signal(object, method.slice(PREFIX.length));
    return signal ? [{ method, signal }] : [];
  }),
);

/** Connects the virtual handlers of a new object. They are its first connections, so they run before any slot. */
export function connect_virtual_handlers(object: GObject.Object): void {
  for (const { method, signal } of handlers_of(object)) {
    const handler: Callable = (...args) =>
      Reflect.apply(Reflect.get(object, method) as Callable, object, args);
    if (signal.connect_virtual) signal.connect_virtual(object, handler);
    else signal.connect(object, handler);
  }
}
