// Plain values to and from GVariants. GJS's own packing wraps numbers round, and leaves some mistakes to a critical.
import GLib from 'gi://GLib?version=2.0';

type Way = 'pack' | 'unpack';

type Basic<W extends Way> = Record<'y' | 'n' | 'q' | 'i' | 'u' | 'h' | 'd', number> &
  Record<'x' | 't', W extends 'pack' ? bigint | number : bigint> &
  Record<'s' | 'o' | 'g', string> & { b: boolean; v: unknown };

type List<T extends unknown[], W extends Way> = W extends 'pack' ? Readonly<T> : T;

/** The value of the first type in `S`, and the rest of `S`. */
type First<S, W extends Way> = S extends `ay${infer Rest}`
  ? [Uint8Array, Rest]
  : S extends `a{${Exclude<keyof Basic<W>, 'v'>}${infer Entry}`
    ? First<Entry, W> extends [infer Value, `}${infer Rest}`]
      ? [Record<string, Value>, Rest]
      : undefined
    : S extends `(${infer Members}`
      ? Tuple<Members, W, []>
      : S extends `${infer Code}${infer Tail}`
        ? Code extends keyof Basic<W>
          ? [Basic<W>[Code], Tail]
          : [Code, First<Tail, W>] extends ['a' | 'm', [infer Item, infer Rest]]
            ? [Code extends 'a' ? List<Item[], W> : Item | null, Rest]
            : undefined
        : undefined;

type Tuple<S, W extends Way, Done extends unknown[]> = S extends `)${infer Rest}`
  ? [List<Done, W>, Rest]
  : First<S, W> extends [infer Member, infer Rest]
    ? Tuple<Rest, W, [...Done, Member]>
    : undefined;

/** The value for the GVariant type `S`, or never unless that is exactly one complete type. */
type Whole<S, W extends Way> = string extends S
  ? unknown
  : S extends string
    ? First<S, W> extends [infer Value, '']
      ? Value
      : never
    : never;

/** What a variant of the type `S` unpacks to, or `never` if `S` is not one type. Numbers of 64 bits are bigints. */
export type Unpacked<S extends string> = Whole<S, 'unpack'>;

/** What can be packed as the type `S`. Unlike `Unpacked`, it takes read-only arrays, and a number for a bigint. */
export type Packable<S extends string> = Whole<S, 'pack'>;

const INTEGERS: Record<string, [bits: number, signed: boolean]> = {
  y: [8, false],
  n: [16, true],
  q: [16, false],
  i: [32, true],
  h: [32, true],
  u: [32, false],
  x: [64, true],
  t: [64, false],
};

/** Whether `signature` is exactly one type that a value can have. */
export function is_type(signature: unknown): signature is string {
  return (
    typeof signature === 'string' &&
    /^([bynqiuxthdsogvam()}]|a\{)+$/.test(signature) &&
    GLib.variant_type_string_is_valid(signature)
  );
}

/** The types that stand side by side in `types`. */
function split(types: string): string[] {
  const found = [''];
  let depth = 0;
  for (const code of types) {
    found[found.length - 1] += code;
    depth += Number('({'.includes(code)) - Number(')}'.includes(code));
    if (depth === 0 && !'am'.includes(code)) found.push('');
  }
  return found.slice(0, -1);
}

export function is_record(value: unknown): value is Record<string, unknown> {
  return Object(value) === value && [Object.prototype, null].includes(Object.getPrototypeOf(value) as null);
}

/** The type that a plain value gets inside a `v`. */
function guess_type(value: unknown): string | undefined {
  if (typeof value === 'number') return (value | 0) === value ? 'i' : 'd';
  if (typeof value === 'bigint') return value < 2n ** 63n ? 'x' : 't';
  if (value instanceof Uint8Array) return 'ay';
  if (Array.isArray(value)) return value.every((item) => typeof item === 'string') ? 'as' : 'av';
  if (is_record(value)) return 'a{sv}';
  return typeof value === 'string' ? 's' : typeof value === 'boolean' ? 'b' : undefined;
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return Object(value) === value ? `this ${typeof value}` : String(value);
}

function pack_as(type: string, value: unknown, name: string): GLib.Variant {
  const refuse = (demand: string, Kind = TypeError): never => {
    throw new Kind(`${name} must be ${demand}, not ${show(value)}.`);
  };
  const [code, inner] = [type[0]!, type.slice(1)];
  const basic = (): GLib.Variant => new GLib.Variant<string>(code, value);

  if (code === 'b') return typeof value === 'boolean' ? basic() : refuse('true or false');
  if (code === 'd') return typeof value === 'number' ? basic() : refuse('a number');
  if (INTEGERS[code]) {
    const [bits, signed] = INTEGERS[code];
    const min = signed ? -(2n ** BigInt(bits - 1)) : 0n;
    const max = min + 2n ** BigInt(bits) - 1n;
    if (!Number.isInteger(value) && !(bits === 64 && typeof value === 'bigint')) refuse('a whole number');
    const whole = BigInt(value as number);
    if (whole < min || whole > max) refuse(`from ${min} to ${max}`, RangeError);
    // As text, since GJS rounds what it passes beyond 53 bits.
    return bits === 64 ? GLib.Variant.parse(new GLib.VariantType(code), `${whole}`, null, null) : basic();
  }
  if ('sog'.includes(code)) {
    if (typeof value !== 'string') return refuse('a string');
    if (value.includes('\0')) refuse('a string without a NUL');
    if (code === 'o' && !GLib.Variant.is_object_path(value)) refuse('an object path such as /org/example/A');
    if (code === 'g' && !GLib.Variant.is_signature(value)) refuse('a D-Bus signature');
    return basic();
  }
  if (code === 'v') {
    if (value instanceof GLib.Variant) return GLib.Variant.new_variant(value);
    const guess = guess_type(value) ?? refuse('a string, number, boolean, array, plain object or variant');
    return GLib.Variant.new_variant(pack_as(guess, value, name));
  }
  if (code === '(') {
    const types = split(inner.slice(0, -1));
    if (!Array.isArray(value) || value.length !== types.length) return refuse(`an array of ${types.length}`);
    return GLib.Variant.new_tuple(types.map((member, at) => pack_as(member, value[at], `${name}[${at}]`)));
  }
  if (type === 'ay') return value instanceof Uint8Array ? pack_bytes(value) : refuse('a Uint8Array');

  const item_type = new GLib.VariantType(inner);
  if (code === 'm')
    return GLib.Variant.new_maybe(item_type, value === null ? null : pack_as(inner, value, name));
  if (inner[0] !== '{') {
    if (!Array.isArray(value)) return refuse('an array');
    const items = Array.from(value, (item, at) => pack_as(inner, item, `${name}[${at}]`));
    return GLib.Variant.new_array(item_type, items);
  }
  if (!is_record(value)) return refuse('a plain object');
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return GLib.Variant.new_array(
    item_type,
    entries.map(([key, item]): GLib.Variant =>
      GLib.Variant.new_dict_entry(
        pack_as(inner[1]!, parse_key(inner[1]!, key), `A key of ${name}`),
        pack_as(inner.slice(2, -1), item, `${name}[${show(key)}]`),
      ),
    ),
  );
}

function pack_bytes(bytes: Uint8Array): GLib.Variant {
  return GLib.Variant.new_from_bytes(new GLib.VariantType('ay'), new GLib.Bytes(bytes), true);
}

/** The keys of an object are strings, whatever those of the dictionary are. */
function parse_key(code: string, key: string): unknown {
  if ('xt'.includes(code) && /^-?\d+$/.test(key)) return BigInt(key);
  if (code === 'b' && /^(true|false)$/.test(key)) return key === 'true';
  return !'sog'.includes(code) && String(Number(key)) === key ? Number(key) : key;
}

/**
 * Makes a variant, or throws if `value` does not fit. Inside a `v`, a variant stays as it is, a number is an `i` if
 * it fits and else a `d`, and a bigint is an `x`. A dictionary leaves out what is undefined.
 *
 * @param name what an error calls the value
 */
export function pack<S extends string>(type: S, value: Packable<S>, name = 'The value'): GLib.Variant {
  if (!is_type(type))
    throw new TypeError(`${show(type)} is not one GVariant type, such as "s", "as" or "(ii)".`);
  return pack_as(type, value, name);
}

/** The plain value of `variant`, with no variant left inside it. */
export function unpack<S extends string = string>(variant: GLib.Variant): Unpacked<S>;
export function unpack(variant: GLib.Variant): unknown {
  const type = variant.get_type_string();
  if (type === 'x' || type === 't') return BigInt(variant.print(false));
  if (!variant.is_container()) return variant.unpack();
  // A copy, since GJS would hand out the variant's own memory.
  if (type === 'ay')
    return variant.get_size() ? variant.get_data_as_bytes().toArray().slice() : new Uint8Array();
  const items = Array.from({ length: variant.n_children() }, (_, at) => unpack(variant.get_child_value(at)));
  if (type === 'v' || type[0] === 'm') return items[0] ?? null;
  return type.startsWith('a{') ? Object.fromEntries(items as [string, unknown][]) : items;
}
