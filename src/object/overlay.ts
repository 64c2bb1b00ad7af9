import GObject from 'gi://GObject?version=2.0';
import { derivable } from './derivable.js';
import type { Class } from './reflection.js';

/**
 * Every name of an introspected `library`, with its classes made derivable and `additions` laid over them.
 *
 * Names are fetched on first use, since loading a class takes GJS about 0.3 ms.
 */
export function overlay(library: object, additions: object = {}): object {
  const names: Record<PropertyKey, unknown> = { __proto__: null };
  Object.defineProperties(names, Object.getOwnPropertyDescriptors(additions));

  function get(name: PropertyKey): unknown {
    if (name in names) return names[name];
    const value: unknown = Reflect.get(library, name);
    return value === undefined ? undefined : (names[name] = is_class(value) ? derivable(value) : value);
  }

  // A typelib may list a function that its library lacks. That must not stop Object.keys().
  function loads(name: PropertyKey): boolean {
    try {
      return get(name) !== undefined;
    } catch {
      return false;
    }
  }

  return new Proxy(names, {
    get: (_names, name) => get(name),
    has: (_names, name) => loads(name),
    ownKeys: () => [...new Set([...Object.getOwnPropertyNames(library), ...Object.keys(names)])],
    getOwnPropertyDescriptor: (_names, name) =>
      loads(name) ? Object.getOwnPropertyDescriptor(names, name) : undefined,
  });
}

function is_class(value: unknown): value is Class {
  return (
    value === GObject.Object || (typeof value === 'function' && value.prototype instanceof GObject.Object)
  );
}
