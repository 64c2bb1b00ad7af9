import Gio from 'gi://Gio?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import type { SignalProxy } from '../../object/proxies.js';
import { canonical, class_of, describe } from '../../object/reflection.js';
import type { Connection } from '../../sigc/connection.js';
import { adapt, require_slot } from '../../sigc/slot.js';
import { require_keys, require_value, stored_name, type_of, type Keys, type ValueOf } from './keys.js';
import { open_store } from './schema-source.js';
import { pack, schema_xml } from './schema-xml.js';

type Name<K> = keyof K & string;

/** The properties of `T` that can hold a `V`. */
type PropertyFor<T, V> = { [P in Name<T>]: [V] extends [T[P]] ? P : never }[Name<T>];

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
  bind<N extends Name<K>, T extends GObject.Object>(
    name: N,
    object: T,
    property: PropertyFor<T, ValueOf<K[N]>>,
  ): void {
    const store = this.#open(name);
    const type = type_of(this.#keys[name]!);
    const { name: known_as } = require_property(object, property, type);
    // GIO's own binding does not hold the object. The way back is ours, so that each value is checked.
    const { GET, NO_SENSITIVITY } = Gio.SettingsBindFlags;
    store.bind(stored_name(name), object, known_as, GET | NO_SENSITIVITY);
    object.signal_notify(known_as).connect(() => {
      const value: unknown = object[property];
      this.set(name, (type === 'i' ? Math.round(value as number) : value) as ValueOf<K[N]>);
    });
    if (object instanceof Gtk.Widget)
      object.signal_destroy().connect(() => Gio.Settings.unbind(object, known_as));
  }

  #open(name: string): Gio.Settings {
    if (!Object.hasOwn(this.#keys, name))
      throw new RangeError(
        `${this.#id} has no setting "${name}". It has ${Object.keys(this.#keys).join(', ')}.`,
      );
    return (this.#store ??= open_store(this.#id, this.#keys));
  }
}

/** The GTypes that GIO can bind to each type of key. */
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
