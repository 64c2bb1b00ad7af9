import Gio from 'gi://Gio?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import { offered_values } from '../../object/offered-values.js';
import type { SignalProxy } from '../../object/proxies.js';
import { canonical, class_of, describe } from '../../object/reflection.js';
import { connect, handler_of, type Connection } from '../../sigc/connection.js';
import { adapt, require_slot, track_obj } from '../../sigc/slot.js';
import { require_keys, require_value, stored_name, type_of, type Keys, type ValueOf } from './keys.js';
import { open_store } from './schema-source.js';
import { pack, schema_xml } from './schema-xml.js';

/** The name of one of the keys `K`. */
type Name<K> = keyof K & string;

/** The type of a property that can hold a `V`. */
type Holding<V> = (V extends string ? string : V) | null;

/** A default must be one of its key's choices. */
type Consistent<K extends Keys> = {
  [N in keyof K]: K[N]['default'] extends Readonly<ValueOf<K[N]>> ? unknown : 'one of the choices';
};

/**
 * A program's stored preferences, on GSettings. The declaration is the schema, and gives each key its type.
 *
 * @example
 * const settings = new Settings('org.example.Notes', { wrap: { default: true, summary: 'Wrap long lines' } });
 * settings.bind('wrap', check_button, 'active');
 */
export class Settings<const K extends Keys = Keys> {
  readonly #id: string;
  readonly #keys: K;
  #store: Gio.Settings | undefined;

  /** The GSettings XML that declares `all`, as `xfc schema` writes it. */
  static to_xml(...all: Settings[]): string {
    return schema_xml(all.map((settings) => [settings.#id, settings.#keys]));
  }

  /** Nothing is read until a key is used. That first use throws if the schema can be neither found nor made. */
  constructor(id: string, keys: K & NoInfer<Consistent<K>>) {
    if (typeof id !== 'string' || !Gio.Application.id_is_valid(id))
      throw new RangeError(`"${id}" is no schema id. Give the application's, such as org.example.Notes.`);
    require_keys(keys);
    this.#id = id;
    this.#keys = keys;
  }

  get<N extends Name<K>>(name: N): ValueOf<K[N]> {
    return this.#open(name).get_value(stored_name(name)).recursiveUnpack() as ValueOf<K[N]>;
  }

  /** Stores `value`, or throws if it does not fit the key. A key that an administrator has locked stays as it is. */
  set<N extends Name<K>>(name: N, value: Readonly<ValueOf<K[N]>>): void {
    const [store, key] = [this.#open(name), this.#keys[name]!];
    require_value(name, key, value);
    const packed = pack(key, value);
    if (!packed.equal(store.get_value(stored_name(name)))) store.set_value(stored_name(name), packed);
  }

  /** Returns a key to its default. */
  reset(name: Name<K>): void {
    this.#open(name).reset(stored_name(name));
  }

  /** A key was changed, by this process or another. Settings outlive windows, so let the slot track its own. */
  signal_changed<N extends Name<K>>(name: N): SignalProxy<(value: ValueOf<K[N]>) => void> {
    const store = this.#open(name);
    return {
      connect: (slot) => {
        require_slot('connect()', slot);
        const connection = store
          .signal_changed(stored_name(name))
          .connect(adapt(() => slot(this.get(name)), slot));
        this.get(name); // GSettings tells only of keys that were read after the connection was made
        return connection;
      },
    };
  }

  /** Calls `slot` with a key's value, now and after each change. */
  watch<N extends Name<K>>(name: N, slot: (value: ValueOf<K[N]>) => void): Connection {
    const connection = this.signal_changed(name).connect(slot);
    if (connection.connected()) slot(this.get(name));
    return connection;
  }

  /** Keeps a property and a key equal, starting from the key, until `object` is disposed or freed. */
  bind<N extends Name<K>, T extends GObject.Object, P extends Name<T> | (string & {})>(
    name: N,
    object: T & NoInfer<Record<P, Holding<ValueOf<K[N]>>>>,
    property: P,
  ): Connection {
    // A store of the binding's own, which is freed with the object. The lasting one would hold that for good.
    const store = new Gio.Settings({ settings_schema: this.#open(name).settings_schema });
    const type = type_of(this.#keys[name]!);
    const { name: known_as } = require_property(object, property, type);
    for (const value of offered_values.get(object)?.[known_as]?.() ?? [])
      require_value(name, this.#keys[name]!, value);
    let is_loading = false;
    const load = (): void => {
      // Not this.get(): a store tells only of keys that were read through it.
      const value: unknown = store.get_value(stored_name(name)).recursiveUnpack();
      // Setting a text widget's own text again, amid an edit, would move its cursor.
      if (typeof value === 'string' && value === object[property]) return;
      is_loading = true;
      try {
        Reflect.set(object, property, value);
      } finally {
        is_loading = false;
      }
    };
    const save = (): void => {
      const value: unknown = object[property];
      if (!is_loading) this.set(name, (type === 'i' ? Math.round(value as number) : value) as ValueOf<K[N]>);
    };
    // Not GIO's binding: that checks no value, and in GLib 2.74 cannot be undone while its window closes.
    return connect([object], () => {
      const parts = [
        store.signal_changed(stored_name(name)).connect(track_obj(load, object)),
        object.signal_notify(known_as).connect(save),
      ];
      load();
      return handler_of(parts);
    });
  }

  #open(name: string): Gio.Settings {
    if (!Object.hasOwn(this.#keys, name))
      throw new RangeError(
        `${this.#id} has no setting "${name}". It has ${Object.keys(this.#keys).join(', ')}.`,
      );
    return (this.#store ??= open_store(this.#id, this.#keys));
  }
}

/** The GTypes that can be bound to each type of key. */
const BINDABLE = {
  b: /^gboolean$/,
  s: /^gchararray$/,
  as: /^GStrv$/,
  i: /^g(u?int|u?long|double)/,
  d: /^gdouble$/,
};

function require_property(
  object: GObject.Object,
  name: string,
  type: keyof typeof BINDABLE,
): GObject.ParamSpec {
  const { READWRITE, CONSTRUCT_ONLY } = GObject.ParamFlags;
  const spec = GObject.Object.list_properties
    .call(class_of(object))
    .find((spec) => spec.name === canonical(name));
  if (!spec || (spec.flags & (READWRITE | CONSTRUCT_ONLY)) !== (READWRITE as number))
    throw new TypeError(`${describe(object)} has no property "${name}" that can be read and written.`);
  if (!BINDABLE[type].test(spec.value_type.name))
    throw new TypeError(`The property "${name}" has another type than the setting. Use watch().`);
  return spec;
}
