import GObject from 'gi://GObject?version=2.0';

/** A GObject class, with the members that GJS gives each. */
export interface Class<T extends GObject.Object = GObject.Object> {
  new (...args: never[]): T;
  readonly prototype: T;
  readonly $gtype: GObject.GType;
}

export function class_of(object: GObject.Object): Class {
  return object.constructor as Class;
}

export function parent_class(klass: Class): Class {
  return Object.getPrototypeOf(klass) as Class;
}

/** Whether `type` is, extends or implements the type called `base`. No class is loaded to find out. */
export function is_a(type: GObject.GType, base: string): boolean {
  const base_type = GObject.type_from_name(base) as GObject.GType | null;
  return base_type !== null && GObject.type_is_a(type, base_type);
}

/** Remembers what `compute` gives for the first object of each class. */
export function per_class<T extends GObject.Object, R>(compute: (object: T) => R): (object: T) => R {
  const results = new WeakMap<Class, R>();
  return (object) => {
    const klass = class_of(object);
    if (!results.has(klass)) results.set(klass, compute(object));
    return results.get(klass) as R;
  };
}

/** The prototypes of `object`, from its own class's up to that of `GObject.Object`. */
export const prototypes_of = per_class((object): readonly GObject.Object[] => {
  const { prototype } = class_of(object);
  if (prototype === GObject.Object.prototype) return [prototype];
  return [prototype, ...prototypes_of(Object.getPrototypeOf(prototype) as GObject.Object)];
});

/** Whether the class of `object` was written in JavaScript. */
export const is_derived = per_class((object) => {
  const source = Function.prototype.toString.call(class_of(object));
  return !(source.startsWith('function') && source.endsWith('[native code]\n}'));
});

const native_classes = per_class((object) =>
  prototypes_of(object)
    .filter((prototype) => !is_derived(prototype))
    .map(class_of),
);

/** The nearest C class of `object`. */
export const native_class = (object: GObject.Object): Class => native_classes(object)[0]!;

/** The GType names of the C classes of `object`, nearest first. */
export const native_type_names = per_class((object) =>
  native_classes(object).map((klass) => klass.$gtype.name),
);

/** What to call `object` in an error message. */
export function describe(object: GObject.Object): string {
  const klass = class_of(object);
  return is_derived(object) ? klass.name : klass.$gtype.name;
}

/** Whether a constructor's arguments are other than one object of properties, or nothing. */
export function is_positional(args: unknown[]): boolean {
  return args.some((value, index) => value !== undefined && (index > 0 || !may_be_properties(value)));
}

// It may be of a class of the program's, but not of a library's, nor an array or a GType.
function may_be_properties(value: unknown): boolean {
  if (Object.prototype.toString.call(value) !== '[object Object]') return false;
  const { constructor = Object } = value as object;
  return constructor === Object || !('$gtype' in constructor);
}

/** `tab_width` and `tabWidth` are both `tab-width` to GObject. */
export const canonical = (name: string): string =>
  name.replace(/[A-Z]/g, '-$&').replaceAll('_', '-').toLowerCase();

/** Adds methods to a prototype as a class declaration would, or replaces those that GJS made. */
export function define_methods(prototype: object, methods: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(methods))
    Object.defineProperty(prototype, name, { value, writable: true });
}

/** Makes methods of functions that take the object first. */
export function add_methods<T extends object>(
  prototype: T,
  functions: Record<string, (self: T, ...args: never[]) => unknown>,
): void {
  for (const [name, method] of Object.entries(functions))
    define_methods(prototype, {
      [name](this: T, ...args: never[]): unknown {
        return method(this, ...args);
      },
    });
}
