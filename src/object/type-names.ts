import GObject from 'gi://GObject?version=2.0';
import type { Class } from './reflection.js';

/**
 * Fixes the GType name of one of the framework's classes. A `static type_name` in its declaration would
 * force each subclass that has one to write `override`.
 */
export function set_type_name(klass: object, name: string): void {
  Object.defineProperty(klass, 'type_name', { value: name, writable: true });
}

/** The GType name that `klass` asks for, or else a free one that is made from its own name. */
export function type_name_for(klass: Class): string {
  const key = [GObject.GTypeName, 'type_name'].find((key) => Object.hasOwn(klass, key));
  return key
    ? checked(klass, Reflect.get(klass, key))
    : unique(`Gjs_${klass.name.replace(/\W/g, '_') || 'Anonymous'}`);
}

function checked(klass: Class, name: unknown): string {
  if (typeof name !== 'string' || !/^[a-z_][\w+-]{2,}$/i.test(name))
    throw new TypeError(
      `"${String(name)}" cannot be the type_name of ${klass.name}. ` +
        'Use three or more ASCII letters, digits or underscores, and start with a letter.',
    );
  if (is_taken(name))
    throw new TypeError(`The type_name "${name}" of ${klass.name} is taken. Choose another.`);
  return name;
}

function unique(stem: string): string {
  let name = stem;
  for (let count = 2; is_taken(name); count++) name = `${stem}_${count}`;
  return name;
}

const is_taken = (name: string): boolean => GObject.type_from_name(name) !== null;
