// The types that a declaration names, and their values on the way to and from the bus.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { is_record, is_type, pack, unpack, type Packable, type Unpacked } from '../object/variants.js';

/** A signature, with or without a name as in `'offset: x'`; or the types of the known keys of an `a{sv}`. */
export type Type = string | Readonly<Record<string, string>>;

type Signature<T extends string> = T extends `${string}: ${infer Rest}` ? Rest : T;

/** What arrives for the type `T`. */
export type Received<T> = T extends string
  ? Unpacked<Signature<T>>
  : { -readonly [Key in keyof T]?: Received<T[Key]> } & Record<string, unknown>;

/** What can be sent for the type `T`. */
export type Sent<T> = T extends string
  ? Packable<Signature<T>>
  : { [Key in keyof T]?: Sent<T[Key]> | undefined } & Record<string, unknown>;

export type AllReceived<Types> = Types extends readonly unknown[]
  ? { -readonly [At in keyof Types]: Received<Types[At]> }
  : never;
/** The values to send for a list of D-Bus types. */
export type AllSent<Types> = Types extends readonly unknown[]
  ? { -readonly [At in keyof Types]: Sent<Types[At]> }
  : never;

/** `T`, with `never` in the place of each string in it that is no D-Bus type. */
export type Checked<T> = T extends string
  ? Signature<T> extends `${string}${'m' | 'h' | '()'}${string}`
    ? never
    : [Received<T>] extends [never]
      ? never
      : T
  : { [Key in keyof T]: Checked<T[Key]> };

const NAME = /^\w+(?=: )/;

export function name_of(type: Type): string | undefined {
  return typeof type === 'string' ? NAME.exec(type)?.[0] : undefined;
}

export function signature_of(type: Type): string {
  return typeof type === 'string' ? type.replace(/^\w+: /, '') : 'a{sv}';
}

export function tuple_of(types: readonly Type[]): string {
  return `(${types.map(signature_of).join('')})`;
}

export function require_type(type: Type, where: string): void {
  for (const each of is_record(type) ? Object.values(type) : [type]) {
    const signature = typeof each === 'string' && signature_of(each);
    if (!is_type(signature) || /m|\(\)/.test(signature))
      throw new TypeError(
        `${where} has ${JSON.stringify(each)}, which is not one D-Bus type. Give one such as "s", "as" or "(ii)".`,
      );
    if (signature.includes('h'))
      throw new TypeError(`${where} passes a file descriptor. Use Gio.DBusConnection for that.`);
  }
}

/** Throws if `value` does not fit, and calls it `name` then. */
export function pack_value(type: Type, value: unknown, name: string): GLib.Variant {
  const signature = signature_of(type);
  if (typeof type === 'object' && is_record(value)) {
    const entries = Object.entries(value).map(([key, item]): [string, unknown] => [
      key,
      Object.hasOwn(type, key) && item !== undefined
        ? pack_value(type[key]!, item, `${name}["${key}"]`)
        : item,
    ]);
    value = Object.fromEntries(entries);
  }
  const packed = pack(signature, value, name);
  if (signature.includes('v')) require_sendable(packed, name);
  return packed;
}

// A "v" can hold what D-Bus lacks, such as a maybe. GLib would warn, and leave the caller without an answer.
function require_sendable(value: GLib.Variant, name: string): void {
  const message = Gio.DBusMessage.new_signal('/', 'a.b', 'c');
  message.set_body(GLib.Variant.new_tuple([value]));
  try {
    message.to_blob(Gio.DBusCapabilityFlags.NONE);
  } catch (cause) {
    throw new TypeError(`${name} holds a variant of a type that D-Bus does not have.`, { cause });
  }
}

/** The body of a message. `what` is a plural, such as "the arguments of Add". */
export function pack_all(types: readonly Type[], values: unknown, what: string): GLib.Variant {
  if (!Array.isArray(values) || values.length !== types.length)
    throw new TypeError(`The ${what} must be ${types.length} values of the types ${tuple_of(types)}.`);
  return GLib.Variant.new_tuple(
    types.map((type, at) =>
      pack_value(type, values[at], `Of the ${what}, ${name_of(type) ?? `number ${at + 1}`}`),
    ),
  );
}

/** `value` has the signature of `type`. A known key of a dictionary is left out if its value has another type. */
export function unpack_value(type: Type, value: GLib.Variant): unknown {
  const plain = unpack(value);
  if (typeof type === 'object')
    for (const [key, item] of entries_of(value))
      if (Object.hasOwn(type, key) && !fits(type[key]!, item)) Reflect.deleteProperty(plain as object, key);
  return plain;
}

export function unpack_all(types: readonly Type[], body: GLib.Variant): unknown[] {
  return types.map((type, at) => unpack_value(type, body.get_child_value(at)));
}

export function fits(type: Type, value: GLib.Variant): boolean {
  return value.get_type_string() === signature_of(type);
}

/** The keys of an `a{sv}`, with what their variants hold. */
export function entries_of(dictionary: GLib.Variant): [string, GLib.Variant][] {
  return Array.from({ length: dictionary.n_children() }, (_, at) => {
    const entry = dictionary.get_child_value(at);
    return [unpack<'s'>(entry.get_child_value(0)), entry.get_child_value(1).get_variant()];
  });
}

/**
 * Gives a value inside a `v` a type other than the one that it would get.
 *
 * @example const hints = { urgency: DBus.variant('y', 2), category: 'im' };
 */
export function variant<S extends string>(type: S, value: Packable<S>): GLib.Variant {
  return pack(type, value);
}
