// Positional constructors. The bundler calls these functions first, for each class that a program may call one of.
import gi from 'gi';
import GObject from 'gi://GObject?version=2.0';
import type { Callable } from '../sigc/slot.js';
import { define_methods, is_positional, native_class, type Class } from './reflection.js';

/** Makes the object of these properties. Those that are null or undefined are left out. */
export type Init<T> = (properties: Record<string, unknown>) => T;

/** Its parameters as TypeScript has them. Without a maker, they are named as properties. */
type Form = [parameters: string, maker?: (init: Init<never>, ...args: never[]) => unknown];

interface Parameter {
  name: string;
  type: string;
  is_rest: boolean;
  is_optional: boolean;
  is_nullable: boolean;
}

type Library = Record<string, Class | undefined>;

/**
 * Each `new` and `super()` ends in GJS's `_init()`, however the class was imported.
 *
 * @param name as in `Gtk.Frame`
 */
export function add_class_forms(name: string, version: string, forms: Form[]): void {
  const [library, short] = place_of(name, version);
  const klass = library[short];
  if (!klass) return; // the program was built with a newer library
  const { prototype } = klass;
  const own = Object.getOwnPropertyDescriptor(prototype, '_init')?.value as Callable | undefined;

  function _init(this: GObject.Object, ...args: unknown[]): unknown {
    const next = own ?? (Reflect.get(Object.getPrototypeOf(prototype) as object, '_init') as Callable);
    if (!is_positional(args)) return next.call(this, ...args.slice(0, 1));
    const native = native_class(this);
    if (native.prototype !== prototype) refuse(native.$gtype.name, [], args);
    return make(
      name,
      forms,
      args,
      (properties) => next.call(this, checked(native, name, properties)) ?? this,
    );
  }
  define_methods(prototype, { _init: Object.assign(_init, { forms }) });
}

/** A struct has no `_init()`, so its library gets a function in its place, which shares the prototype. */
export function add_struct_forms(name: string, version: string, forms: Form[]): void {
  const [library, short] = place_of(name, version);
  const native = library[short]!;

  function construct(...args: unknown[]): unknown {
    if (!new.target) throw new TypeError(`${name} is a class. Put "new" before it.`);
    if (new.target !== construct)
      throw new TypeError(`${name} is a struct, and cannot be extended. Hold one in a field.`);
    const is_copy = args.length === 1 && args[0] instanceof native;
    if (is_copy || !is_positional(args)) return Reflect.construct(native, args[0] ? [args[0]] : []);
    return make(name, forms, args, (fields) => Reflect.construct(native, [fields]));
  }
  library[short] = Object.defineProperties(Object.setPrototypeOf(construct, native) as Class, {
    name: { value: native.name },
    prototype: { value: native.prototype },
  });
}

function place_of(name: string, version?: string): [library: Library, name: string] {
  const [library = '', short = ''] = name.split('.');
  return [gi.require(library, version) as Library, short];
}

const parsed = new Map<string, Parameter[]>();

function parse(parameters: string): Parameter[] {
  if (!parsed.has(parameters))
    parsed.set(
      parameters,
      parameters.split(', ').map((text) => {
        const [, rest, name = '', optional, type = '', nullable] = /^(\.*)(\w+)(\??): (\S+)(.*)/.exec(text)!;
        return { name, type, is_rest: !!rest, is_optional: !!optional, is_nullable: !!nullable };
      }),
    );
  return parsed.get(parameters)!;
}

function make(name: string, forms: Form[], args: unknown[], init: Init<unknown>): unknown {
  const [parameters, maker] =
    forms.find((form) => accepts(parse(form[0]), args)) ?? refuse(name, forms, args);
  if (maker) return maker(init as Init<never>, ...(args as never[]));
  return init(Object.fromEntries(parse(parameters).map(({ name }, index) => [name, args[index]])));
}

function accepts(parameters: Parameter[], args: unknown[]): boolean {
  if (!parameters.at(-1)!.is_rest && args.slice(parameters.length).some((value) => value !== undefined))
    return false;
  return parameters.every(({ type, is_rest, is_optional, is_nullable }, index) => {
    const value = is_rest ? args.slice(index) : args[index];
    return value === undefined ? is_optional : value === null ? is_nullable : is_of_type(value, type);
  });
}

function is_of_type(value: unknown, type: string): boolean {
  if (type.endsWith('[]'))
    return Array.isArray(value) && value.every((item) => is_of_type(item, type.slice(0, -2)));
  if (type === 'GType')
    return tag_of((value as Partial<Class> | null)?.$gtype ?? value) === 'GIRepositoryGType';
  if (!type.includes('.')) return typeof value === type && !Number.isNaN(value);
  const [library, name] = place_of(type);
  const klass = library[name];
  return typeof klass === 'function' ? value instanceof klass : Number.isInteger(value);
}

const tag_of = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1);

function refuse(name: string, forms: Form[], args: unknown[]): never {
  const show = (value: unknown): string => {
    if (typeof value === 'string') return JSON.stringify(value);
    if (Object(value) !== value) return String(value);
    return (value as { constructor?: Partial<Class> }).constructor?.$gtype?.name ?? tag_of(value);
  };
  const choices = [...forms.map(([parameters]) => `(${parameters})`), 'one object of properties'];
  throw new TypeError(`${name} takes ${choices.join(' or ')}, not (${args.map(show).join(', ')}).`);
}

/** What GObject gets of `properties`. It would leave out a number that is out of range, with a warning. */
function checked(klass: Class, class_name: string, properties: Record<string, unknown>): object {
  const given = Object.entries(properties).filter(([, value]) => value !== undefined && value !== null);
  for (const [name, value] of given)
    if (typeof value === 'number' && !is_in_range(GObject.Object.find_property.call(klass, name), value))
      throw new RangeError(
        `${class_name} cannot have ${value} as its ${name}. See its reference for the range.`,
      );
  // A value is kept within the bounds that are set before it.
  return Object.fromEntries(given.sort(([a], [b]) => Number(a === 'value') - Number(b === 'value')));
}

function is_in_range(spec: GObject.ParamSpec, number: number): boolean {
  // As in "gint" and "GEnum".
  const kind = GObject.type_fundamental(spec.value_type).name.slice(1).toLowerCase();
  if (kind !== 'double' && kind !== 'float' && !Number.isInteger(number)) return false;
  const value = new GObject.Value();
  value.init(spec.value_type);
  try {
    (Reflect.get(value, `set_${kind}`) as Callable).call(value, number);
  } catch {
    return false; // it does not fit the C type
  }
  return !GObject.param_value_validate(spec, value);
}
