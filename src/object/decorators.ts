import GObject from 'gi://GObject?version=2.0';
import type { Signal } from '../sigc/signal.js';
import { require_slot, type Callable } from '../sigc/slot.js';
import { Attachment } from './attachment.js';
import { NativeSignal } from './native-signal.js';
import { canonical, describe } from './reflection.js';
import {
  blank_of,
  demand_on,
  gtype_of,
  make_spec,
  type Limits,
  type ValueOf,
  type ValueType,
} from './value-types.js';

/** Leaves a declaration in the class's metadata, under GJS's own key, for when the class is registered. */
function declare(context: DecoratorContext, key: symbol, name: string, make: () => unknown): void {
  if (!/^[a-z][a-z\d-]*$/.test(name) || (context as { static?: boolean }).static)
    throw new TypeError(
      `${String(context.name)} cannot be declared to GObject. It must be a member with a plain name.`,
    );
  const metadata = context.metadata as Record<symbol, object>;
  if (!Object.hasOwn(metadata, key)) metadata[key] = {};
  Object.assign(metadata[key]!, { [name]: make() });
}

/**
 * Makes an accessor a GObject property. It notifies when its value changes, and a value that the constructor was
 * given wins over the initial one.
 *
 * @example @property(Number, { min: 0, max: 11 }) accessor volume = 5;
 */
export function property<T extends ValueType>(type: T, limits: Limits = {}) {
  return <This extends GObject.Object, V extends ValueOf<T>>(
    _storage: ClassAccessorDecoratorTarget<This, V>,
    context: ClassAccessorDecoratorContext<This, V>,
  ): ClassAccessorDecoratorResult<This, V> => {
    if (context.kind !== 'accessor')
      throw new TypeError(`@property needs "accessor" before ${String(context.name)}.`);
    const name = canonical(String(context.name));
    declare(context, GObject.properties, name, () => make_spec(name, type, limits));

    // The accessor's own storage does not exist yet while super() sets the constructor's values.
    const cells = new Attachment<{ value: V }>();
    const get = (object: This): V => (cells.get(object) ?? { value: blank_of(type, limits) as V }).value;
    const store = (object: This, value: V): void => {
      const wanted = demand_on(value, type, limits);
      if (wanted)
        throw new RangeError(
          `${describe(object)}.${String(context.name)} must be ${wanted}, not ${String(value)}.`,
        );
      cells.set(object, { value });
    };
    return {
      get(): V {
        return get(this);
      },
      set(value): void {
        const old = get(this);
        store(this, value);
        if (value !== old) this.notify(name);
      },
      init(initial): V {
        if (initial !== undefined && !cells.get(this)) store(this, initial);
        return undefined as V;
      },
    };
  };
}

/** The arguments of a signal that is declared with these types. */
type ValuesOf<Types> = { [Index in keyof Types]: ValueOf<Types[Index]> };

/**
 * Makes a signal field a GObject signal with arguments of these types. `turned_signal` is `turned` to GObject.
 *
 * @example @gsignal(Number) readonly turned_signal = sigc.signal<(value: number) => void>();
 */
export function gsignal<const Types extends ValueType[]>(...types: Types) {
  return <This extends GObject.Object, Args extends ValuesOf<Types> & unknown[]>(
    _value: undefined,
    context: ClassFieldDecoratorContext<This, Signal<(...args: Args) => void>>,
  ): ((this: This) => Signal<(...args: Args) => void>) => {
    const name = canonical(String(context.name).replace(/_signal$/, ''));
    declare(context, GObject.signals, name, () => ({
      flags: GObject.SignalFlags.RUN_LAST,
      param_types: types.map(gtype_of),
    }));
    const source = new NativeSignal(name);
    return function () {
      const emit = (...args: Args): undefined => void GObject.signal_emit_by_name(this, name, ...args);
      const connect = (slot: unknown): ReturnType<Signal['connect']> => {
        require_slot('connect()', slot);
        return source.connect(this, slot as Callable);
      };
      return Object.assign(emit, { emit, connect });
    };
  };
}
