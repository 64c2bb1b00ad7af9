import GObject from 'gi://GObject?version=2.0';
import type { Callable } from '../sigc/slot.js';
import { is_a, parent_class, type Class } from './reflection.js';
import { type_name_for } from './type-names.js';
import { handler_names } from './virtual-handlers.js';

const FINAL = 64; // G_TYPE_FLAG_FINAL, which older typelibs lack

const METADATA = (Symbol as { metadata?: symbol }).metadata ?? Symbol.for('Symbol.metadata');

/** The classes that stand for a C class and add no GType to it. */
const facades = new WeakMap<Class, Class>();
const gtypes = new WeakMap<Class, GObject.GType>();

/** The prototypes of widget classes whose `vfunc_dispose()` GObject is not told of. */
export const hidden_dispose_vfuncs = new WeakSet<object>();

type Wrap = (method: Callable) => Callable;

const vfunc_wraps = new Map<string, Wrap>();

/** Gives GObject what `wrap` makes of each class's method `name`. A call from JavaScript still gets the method itself. */
export function wrap_vfuncs(name: string, wrap: Wrap): void {
  vfunc_wraps.set(name, wrap);
}

/** It may change what `twin`, which GJS gets in the place of `klass`, declares in its static symbols. */
type Amendment = (twin: Class, parent_type: GObject.GType, klass: Class) => void;

const amendments: Amendment[] = [];

export function before_registration(amend: Amendment): void {
  amendments.push(amend);
}

let construction_errors: unknown[] | undefined;

/** Does `work`, in which C makes objects, and throws what the first of their constructors threw. GJS would lose that. */
export function with_construction_errors(work: () => void): void {
  const outer = construction_errors;
  const errors: unknown[] = (construction_errors = []);
  try {
    work();
  } catch (error) {
    errors.push(error);
  }
  construction_errors = outer;
  if (errors.length > 0) throw errors[0];
}

/** What `holder` itself has under `key`, as opposed to what it inherits. */
export function own_static<T extends object>(holder: object, key: symbol): T | undefined {
  return Object.hasOwn(holder, key) ? (Reflect.get(holder, key) as T) : undefined;
}

/** Makes `facade` stand for `native`: it gives plain instances of `native`, and its subclasses derive from that. */
export function define_facade(facade: Class, native: Class): void {
  facades.set(facade, native);
  define_gtype(facade, native.$gtype);
}

/** The C class that `klass` stands for, or else `klass` itself. */
export function native_class_of(klass: Class): Class {
  return facades.get(klass) ?? klass;
}

/** Whether a plain `extends` of `klass` works. */
export function is_derivable(klass: Class | null): boolean {
  return klass !== null && (gtypes.has(klass) || is_derivable(parent_class(klass)));
}

/** Gives `klass` and its ancestors their GTypes, unless they have them. */
export function register(klass: Class): GObject.GType {
  return gtypes.get(klass) ?? register_new(klass);
}

/** Makes GObject get and set the properties `names` of `base` through the accessors of `klass`. */
export function override_properties(klass: object, base: object, names: string[]): void {
  // The typings have this static method as an instance's.
  const specs = GObject.ParamSpec as unknown as { override(name: string, base: object): GObject.ParamSpec };
  const value = Object.fromEntries(names.map((name) => [name, specs.override(name, base)]));
  Object.defineProperty(klass, GObject.properties, { value });
}

/** Gives `klass` properties with these defaults: booleans, or strings for null. Its accessors store them, and notify of a change. */
export function declare_switches(klass: object, defaults: Record<string, boolean | null>): void {
  const flags = GObject.ParamFlags.READWRITE | GObject.ParamFlags.EXPLICIT_NOTIFY;
  const specs = Object.entries(defaults).map(
    ([name, on]) =>
      [
        name,
        on === null
          ? GObject.ParamSpec.string(name, name, name, flags, null)
          : GObject.ParamSpec.boolean(name, name, name, flags, on),
      ] as const,
  );
  Object.defineProperty(klass, GObject.properties, { value: Object.fromEntries(specs) });
}

/** Gives `klass` GObject signals with these types of arguments. */
export function declare_signals(klass: object, types: Record<string, GObject.GType[]>): void {
  const flags = GObject.SignalFlags.RUN_LAST;
  const signals = Object.entries(types).map(([name, param_types]) => [name, { flags, param_types }] as const);
  Object.defineProperty(klass, GObject.signals, { value: Object.fromEntries(signals) });
}

function register_new(klass: Class): GObject.GType {
  const parent_type = register(parent_class(klass));
  if (GObject.type_test_flags(parent_type, FINAL))
    throw new TypeError(
      `${klass.name} cannot extend ${parent_type.name}, which is final. Hold one in a field instead.`,
    );

  const twin = twin_of(klass);
  Object.defineProperty(twin, GObject.GTypeName, { value: type_name_for(klass) });
  for (const amend of amendments) amend(twin, parent_type, klass);
  // GJS would make each `on_…` method replace GTK's default handler.
  const wraps = new Map<string, Wrap | null>(vfunc_wraps);
  for (const name of handler_names(klass.prototype)) wraps.set(name, null);
  if (Object.hasOwn(klass.prototype, 'vfunc_dispose') && is_a(parent_type, 'GtkWidget')) {
    wraps.set('vfunc_dispose', null);
    hidden_dispose_vfuncs.add(klass.prototype);
  }
  with_methods(klass.prototype, wraps, () => GObject.registerClass(twin as new () => GObject.Object));
  define_gtype(klass, twin.$gtype);
  return twin.$gtype;
}

function define_gtype(klass: Class, gtype: GObject.GType): void {
  gtypes.set(klass, gtype);
  Object.defineProperty(klass, '$gtype', {
    get(this: Class): GObject.GType {
      return register(this);
    },
  });
}

// GJS gives the class that it registers a `$gtype` that cannot be changed, and that a subclass would inherit
// as if it were its own. So it gets a twin, which shares the prototype and hands construction back.
function twin_of(klass: Class): Class {
  function twin(...args: unknown[]): object {
    try {
      return Reflect.construct(klass, args) as object;
    } catch (error) {
      if (!construction_errors) throw error;
      construction_errors.push(error);
      // C cannot do without an object, so it gets one that no constructor of the program's has seen.
      return Reflect.construct(native_base(parent_class(klass)), [], twin) as object;
    }
  }
  Object.setPrototypeOf(twin, native_class_of(parent_class(klass)));
  twin.prototype = klass.prototype;

  // GJS reads a class's properties, signals and template from its static symbols.
  for (const key of ['name', ...Object.getOwnPropertySymbols(klass)])
    Object.defineProperty(twin, key, { value: Reflect.get(klass, key), configurable: true });
  // Decorators leave theirs in the class's metadata.
  const metadata = own_static(klass, METADATA) ?? {};
  for (const key of Object.getOwnPropertySymbols(metadata)) {
    const declared = [twin, metadata].map((holder) => own_static(holder, key));
    Object.defineProperty(twin, key, { value: Object.assign({}, ...declared), configurable: true });
  }
  return Object.defineProperty(twin, '_classInit', {
    value: Reflect.get(native_base(parent_class(klass)), '_classInit'),
  }) as unknown as Class;
}

function native_base(klass: Class): Class {
  return gtypes.has(klass) ? native_base(facades.get(klass) ?? parent_class(klass)) : klass;
}

/** Does `work` while the methods of `prototype` are wrapped, or for null missing. */
function with_methods(prototype: object, wraps: Map<string, Wrap | null>, work: () => void): void {
  const originals: PropertyDescriptorMap = {};
  // Asking for a name that the prototype lacks would make GJS define it.
  for (const name of Object.getOwnPropertyNames(prototype).filter((name) => wraps.has(name))) {
    const [wrap, descriptor] = [wraps.get(name), Object.getOwnPropertyDescriptor(prototype, name)!];
    originals[name] = descriptor;
    if (wrap) Object.defineProperty(prototype, name, { value: wrap(descriptor.value as Callable) });
    else Reflect.deleteProperty(prototype, name);
  }
  try {
    work();
  } finally {
    Object.defineProperties(prototype, originals);
  }
}
