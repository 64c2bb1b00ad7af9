import Gio from 'gi://Gio?version=2.0';
import { answer_after_startup } from './activation.js';
import { name_of, require_type, signature_of, type Checked, type Type } from './values.js';

type Table<T> = Readonly<Record<string, T>>;

/** The D-Bus types of a method's arguments, and of its reply. */
interface Method {
  in?: readonly Type[];
  out?: readonly Type[];
}

/** The members of an interface, by their names on the bus. */
export interface Members {
  methods?: Table<Method>;
  /** Those that a peer can only read. */
  properties?: Table<Type>;
  writable_properties?: Table<Type>;
  signals?: Table<readonly Type[]>;
}

/** What `declare_interface()` gives, for `export_object()` and `proxy()`. */
export interface Interface<M extends Members = Members> {
  readonly name: string;
  readonly members: M;
}

/** One of the tables of `M`, which is empty if that leaves it out. */
export type Part<M, Key extends keyof Members> = M extends Record<Key, infer T> ? T : Record<never, never>;
/** All properties of an interface, writable or not. */
export type Properties<M> = Part<M, 'properties'> & Part<M, 'writable_properties'>;
export type Inputs<T> = T extends { in: infer Types } ? Types : [];
export type Outputs<T> = T extends { out: infer Types } ? Types : [];

/** Refuses a misspelt key, which the inference of `M` would let pass. */
type Exact<M> = Record<Exclude<keyof M, keyof Members>, never> & {
  methods?: {
    [Name in keyof Part<M, 'methods'>]: Record<Exclude<keyof Part<M, 'methods'>[Name], keyof Method>, never>;
  };
};

/** An interface as the rest of this folder reads it. */
export interface Description {
  name: string;
  methods: Map<string, Required<Method>>;
  properties: Map<string, Type>;
  writable: Set<string>;
  signals: Map<string, readonly Type[]>;
}

export const PROPERTIES = 'org.freedesktop.DBus.Properties';

const descriptions = new WeakMap<Interface, Description>();

/**
 * Declares a D-Bus interface, from which both an export and a proxy get their types.
 *
 * @example
 * const Counter = DBus.declare_interface('org.example.Counter', {
 *   methods: { Add: { in: ['amount: i'], out: ['total: i'] } },
 *   properties: { Total: 'i' },
 *   signals: { Overflowed: [] },
 * });
 */
export function declare_interface<const M extends Members>(
  name: string,
  members: M & NoInfer<Checked<M> & Exact<M>>,
): Interface<M> {
  const declared = { name, members };
  descriptions.set(declared, describe(name, members));
  answer_after_startup();
  return declared;
}

function describe(name: string, members: Members): Description {
  if (typeof name !== 'string' || !Gio.dbus_is_interface_name(name))
    throw new RangeError(`"${name}" is no D-Bus interface name. Give one such as org.example.Counter.`);
  require_keys(members, name, ['methods', 'properties', 'writable_properties', 'signals']);
  const { methods = {}, properties = {}, writable_properties = {}, signals = {} } = members;

  const require_member = (member: string, ...lists: (readonly Type[])[]): void => {
    if (!Gio.dbus_is_member_name(member))
      throw new RangeError(`${name} cannot have a member "${member}". Use letters, digits and underscores.`);
    for (const types of lists) {
      if (!(types instanceof Array)) throw new TypeError(`${name}.${member} needs its types in an array.`);
      for (const type of types) require_type(type, `${name}.${member}`);
    }
  };
  const all_properties = [properties, writable_properties].flatMap((table) => Object.entries(table));
  // Unlike the other members, a property may have dashes.
  for (const [member, type] of all_properties) require_member(member.replaceAll('-', '_'), [type]);
  for (const [member, types] of Object.entries(signals)) require_member(member, types);
  const all_methods = Object.entries(methods).map(([member, method]) => {
    require_keys(method, `${name}.${member}`, ['in', 'out']);
    const whole = { in: method.in ?? [], out: method.out ?? [] };
    require_member(member, whole.in, whole.out);
    return [member, whole] as const;
  });

  const names = [...all_methods, ...all_properties].map(([member]) => member);
  const twice = names.find((member, at) => names.indexOf(member) !== at);
  if (twice) throw new RangeError(`${name} has "${twice}" twice. Leave one out, or declare it apart.`);
  return {
    name,
    methods: new Map(all_methods),
    properties: new Map(all_properties),
    writable: new Set(Object.keys(writable_properties)),
    signals: new Map(Object.entries(signals)),
  };
}

function require_keys(object: object, where: string, known: string[]): void {
  if (Object(object) !== object || Object.keys(object).some((key) => !known.includes(key)))
    throw new TypeError(`${where} needs an object with no keys but ${known.join(', ')}.`);
}

export function description_of(declared: Interface): Description {
  const description = descriptions.get(declared);
  if (!description) throw new TypeError('The interface must be one from DBus.declare_interface().');
  return description;
}

/** The member `name` of one of the tables of an interface. */
export function member_of<T>(table: Map<string, T>, name: string, kind: string): T {
  if (table.has(name)) return table.get(name)!;
  throw new RangeError(`The interface has no ${kind} "${name}". It has: ${[...table.keys()].join(', ')}.`);
}

// All names and signatures have been checked, and none has a character that XML minds.
export function introspection_of(description: Description): Gio.DBusInterfaceInfo {
  const args = (types: readonly Type[], direction: string): string =>
    types
      .map((type) => {
        const name = name_of(type) ? `name="${name_of(type)}"` : '';
        return `<arg ${name} type="${signature_of(type)}" direction="${direction}"/>`;
      })
      .join('');
  const members = [
    ...Array.from(
      description.methods,
      ([name, method]) =>
        `<method name="${name}">${args(method.in, 'in')}${args(method.out, 'out')}</method>`,
    ),
    ...Array.from(
      description.signals,
      ([name, types]) => `<signal name="${name}">${args(types, 'out')}</signal>`,
    ),
    ...Array.from(description.properties, ([name, type]) => {
      const access = description.writable.has(name) ? 'readwrite' : 'read';
      return `<property name="${name}" type="${signature_of(type)}" access="${access}"/>`;
    }),
  ];
  const xml = `<node><interface name="${description.name}">${members.join('')}</interface></node>`;
  return Gio.DBusNodeInfo.new_for_xml(xml).interfaces[0]!;
}
