import GObject from 'gi://GObject?version=2.0';
import { adapt, require_slot } from '../sigc/slot.js';
import type { SignalProxy } from './proxies.js';
import { class_of, describe, native_class, prototypes_of } from './reflection.js';

/**
 * What `property_NAME()` returns: one property of one object, whose values have the type `T`.
 *
 * @example button.property_label().signal_changed().connect(() => print(button.property_label().get()));
 */
export interface PropertyProxy<T> {
  /** The value. A property that can only be written has no `get()`. */
  get(): T;
  /** Changes the value. A property that is read-only, or that only a constructor sets, has no `set()`. */
  set(value: T): void;
  /** The value has changed. This is the object's `signal_notify()` for this property. */
  signal_changed(): SignalProxy<() => void>;
}

const PREFIX = 'property_';

/**
 * Gives every GObject its `property_NAME()`s. They lie behind all prototypes, so any other member of such a name wins.
 *
 * @param own_names fields of the program's, which must be undefined until it sets them
 */
export function install_property_proxies(own_names: string[]): void {
  const last_resort = new Proxy(
    Object.create(Object.getPrototypeOf(GObject.Object.prototype) as object) as object,
    {
      get(target, key, receiver: unknown): unknown {
        if (typeof key !== 'string' || !key.startsWith(PREFIX) || !(receiver instanceof GObject.Object))
          return Reflect.get(target, key, receiver);
        const name = key.slice(PREFIX.length);
        if (own_names.includes(key) || !find_property(class_of(receiver), name)) return undefined;
        return function (this: GObject.Object): PropertyProxy<unknown> {
          return property_proxy(this, name);
        };
      },
    },
  );
  Object.setPrototypeOf(GObject.Object.prototype, last_resort);
}

const find_property = (klass: object, name: string): GObject.ParamSpec | null =>
  /^[a-z]\w*$/i.test(name) ? GObject.Object.find_property.call(klass, name.replaceAll('_', '-')) : null;

/** The proxy of a GObject property that `object` has. `name` has underscores. */
export function property_proxy<T>(object: GObject.Object, name: string): PropertyProxy<T> {
  const spec = find_property(class_of(object), name)!;
  const { READABLE, WRITABLE, CONSTRUCT_ONLY } = GObject.ParamFlags;
  const title = `The property "${name}" of ${describe(object)}`;
  const holder = holder_of(object, name);
  // A method may have that name too, as has_focus() does. GJS also knows a property by GObject's name.
  const key = (): string => (is_method(holder, name) ? spec.name : name);
  return {
    get(): T {
      if (!(spec.flags & READABLE)) throw new TypeError(`${title} can only be set. Keep its value yourself.`);
      return Reflect.get(holder, key(), object) as T;
    },
    set(value): void {
      if (!(spec.flags & WRITABLE)) throw new TypeError(`${title} is read-only. Only get() it.`);
      if (spec.flags & CONSTRUCT_ONLY) throw new TypeError(`${title} is fixed. Give it to the constructor.`);
      if (!fits(spec, value))
        throw new RangeError(
          `${title} cannot be ${String(value)}. Give a ${spec.value_type.name} in its range.`,
        );
      Reflect.set(holder, key(), value, object);
    },
    signal_changed: () => ({
      connect(slot) {
        require_slot('connect()', slot);
        // Without the ParamSpec, which would displace what sigc.bind() adds.
        return object.signal_notify(spec.name).connect(adapt(() => slot(), slot));
      },
    }),
  };
}

/** What has the accessor. A subclass, in C or in JavaScript, may have a field with the name of a C class's property. */
function holder_of(object: GObject.Object, name: string): object {
  const { name: owner } = find_property(class_of(object), name)!.owner_type;
  const { prototype } = native_class(object);
  if (!find_property(class_of(prototype), name)) return object;
  return prototypes_of(prototype).find((each) => class_of(each).$gtype.name === owner) ?? prototype;
}

function is_method(holder: object | null, name: string): boolean {
  if (!holder) return false;
  const member = Object.getOwnPropertyDescriptor(holder, name);
  return member
    ? typeof member.value === 'function'
    : is_method(Object.getPrototypeOf(holder) as object, name);
}

const NUMBERS = /^g(u?(?:int|int64|long)|float|double|enum|flags)$/;

/** GObject would only log a number that is out of range. */
function fits(spec: GObject.ParamSpec, value: unknown): boolean {
  const kind = GObject.type_fundamental(spec.value_type).name.toLowerCase();
  if (kind === 'gboolean') return typeof value === 'boolean';
  const setter = NUMBERS.exec(kind)?.[1];
  if (!setter) return value !== undefined || kind === 'gboxed';
  if ((typeof value !== 'number' && typeof value !== 'bigint') || Number.isNaN(value)) return false;
  const trial = new GObject.Value();
  trial.init(spec.value_type);
  try {
    trial[`set_${setter}` as 'set_double'](value as number);
  } catch {
    return false;
  }
  return (
    Boolean(spec.flags & GObject.ParamFlags.LAX_VALIDATION) || !GObject.param_value_validate(spec, trial)
  );
}
