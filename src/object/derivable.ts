import GObject from 'gi://GObject?version=2.0';
import type { Callable } from '../sigc/slot.js';
import {
  define_methods,
  is_positional,
  native_class,
  native_type_names,
  parent_class,
  type Class,
} from './reflection.js';
import { define_facade, native_class_of, register } from './registration.js';
import { connect_virtual_handlers } from './virtual-handlers.js';

interface Hook<T extends GObject.Object = GObject.Object> {
  /** Gets the properties, if the constructor has some. */
  before?(properties?: Record<string, unknown>): void;
  after?(object: T): void;
}

const hooks: [type_name: string, hook: Hook][] = [];
const derivables = new Map<object, Class>();

/**
 * Runs `hook` around each `new`, and each static constructor, of the C class `type_name` or of one below it. Call
 * this before any is made.
 */
export function on_construction<T extends GObject.Object>(type_name: string, hook: Hook<T>): void {
  hooks.push([type_name, hook]);
}

/** The class `native`, made fit for a plain `extends`. */
export function derivable<C extends { prototype: GObject.Object }>(native: C): C;
export function derivable(native: Class): Class {
  if (!derivables.has(native)) derivables.set(native, make_derivable(native));
  return derivables.get(native)!;
}

/**
 * Declares that `klass`, which extends a derivable class, only adds constructors to it. Its instances are plain
 * GTK objects, which are cheaper than those of a subclass.
 */
export function as_facade(klass: Class): void {
  const native = native_class_of(parent_class(klass));
  define_facade(klass, native);
  count_as_instances(klass, native);
}

/** Makes `instanceof klass` hold for each instance of `native`, such as those that C code returns. */
export function count_as_instances(klass: Class, native: Class): void {
  Object.defineProperty(klass, Symbol.hasInstance, {
    value(this: Class, value: object): boolean {
      return Object.prototype.isPrototypeOf.call((this === klass ? native : this).prototype, value);
    },
  });
}

/** Whether a constructor's first argument is a property object, as GtkBuilder passes, and not a positional one. */
export function is_properties(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

// A function that shares the prototype, and not a subclass, so that `instanceof` holds for objects from C.
function make_derivable(native: Class): Class {
  let hook: Required<Hook> | undefined;

  function construct(...args: unknown[]): GObject.Object {
    if (!new.target) throw new TypeError(`${native.$gtype.name} is a class. Put "new" before it.`);
    (hook ??= hook_for(native)).before(args[0] as Record<string, unknown> | undefined);
    const target = native_class_of(new.target as unknown as Class);
    if (target !== native) register(target);
    if (is_positional(args)) refuse_positional(target, native, args);
    if (has_undefined(args[0])) args[0] = without_undefined(args[0]);
    const object = Reflect.construct(native, args, target) as GObject.Object;
    hook.after(object);
    if (target !== native) connect_virtual_handlers(object);
    return object;
  }

  const klass = Object.setPrototypeOf(construct, native) as Class;
  Object.defineProperties(klass, {
    name: { value: native.name },
    prototype: { value: native.prototype },
    // GObject.registerClass() ends here, so a class that calls it behaves like any other.
    _classInit: { value: (derived: Class): Class => (register(derived), derived) },
  });
  // GJS 1.90 has a subclass of its own in the place of Gtk.Builder.
  for (const name of Object.getOwnPropertyNames(native_class(native.prototype)))
    if (name === 'new' || name.startsWith('new_'))
      define_methods(klass, {
        [name](...args: unknown[]): unknown {
          (hook ??= hook_for(native)).before();
          const object: unknown = Reflect.apply(Reflect.get(native, name) as Callable, this, args);
          if (Object.prototype.isPrototypeOf.call(GObject.Object.prototype, object as object))
            hook.after(object as GObject.Object);
          return object;
        },
      });
  define_facade(klass, native);
  return klass;
}

/** All the hooks of `native` as one. */
function hook_for(native: Class): Required<Hook> {
  const type_names = native_type_names(native.prototype);
  const own = hooks.filter(([base]) => type_names.includes(base)).map(([, hook]) => hook);
  return {
    before(properties): void {
      for (let index = 0; index < own.length; index++) own[index]!.before?.(properties);
    },
    after(object): void {
      for (let index = 0; index < own.length; index++) own[index]!.after?.(object);
    },
  };
}

function refuse_positional(target: Class, native: Class, args: unknown[]): void {
  // A class in GJS's older style takes its arguments in an _init() of its own, and so does one with positional forms.
  const init = Reflect.get(target.prototype, '_init') as object;
  if (init !== Reflect.get(native.prototype, '_init') || 'forms' in init) return;
  throw new TypeError(
    `${native.$gtype.name} takes one object of properties, not ${args.map(String).join(', ')}. Write { name: value }.`,
  );
}

// GJS throws at an undefined property, which is what an omitted optional argument gives.
function has_undefined(argument: unknown): argument is object {
  if (is_properties(argument)) for (const name in argument) if (argument[name] === undefined) return true;
  return false;
}

function without_undefined(argument: object): object {
  return Object.fromEntries(Object.entries(argument).filter(([, value]) => value !== undefined));
}
