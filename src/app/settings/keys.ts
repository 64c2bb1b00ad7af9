// What a program declares of its settings, and which values fit. It needs no GLib.

/** What any key may say about itself. */
interface Described {
  /** A few words, for settings editors and translators. */
  summary?: string;
  description?: string;
}

/** One setting. Its type is that of its default. */
export type Key = Described &
  (
    | { default: boolean }
    | { default: string; choices?: readonly string[] }
    | { default: number; range?: readonly [min: number, max: number]; fractional?: boolean }
    | { default: readonly string[] }
  );

/** The declarations of a program's settings, by their names. */
export type Keys = Record<string, Key>;

export type Value = boolean | string | number | readonly string[];

/** The type of a key's value: one of its choices, or else the type of its default. */
export type ValueOf<K extends Key> = K extends { choices: readonly (infer Choice)[] }
  ? Choice
  : K['default'] extends boolean
    ? boolean
    : K['default'] extends number
      ? number
      : K['default'] extends string
        ? string
        : string[];

const INT32 = [-(2 ** 31), 2 ** 31 - 1] as const;

/** The GVariant type in which `key` is stored. */
export function type_of(key: Key): 'b' | 's' | 'i' | 'd' | 'as' {
  if (typeof key.default === 'number') return 'fractional' in key && key.fractional ? 'd' : 'i';
  return typeof key.default === 'boolean' ? 'b' : typeof key.default === 'string' ? 's' : 'as';
}

export const choices_of = (key: Key): readonly string[] | undefined =>
  'choices' in key ? key.choices : undefined;

export const range_of = (key: Key): readonly [number, number] | undefined =>
  'range' in key ? key.range : undefined;

/** GSettings has dashes where a program has underscores. */
export const stored_name = (name: string): string => name.replaceAll('_', '-');

export function require_keys(keys: Keys): void {
  for (const [name, key] of Object.entries(keys)) {
    if (!/^[a-z][a-z\d]*(_[a-z\d]+)*$/.test(name))
      throw new RangeError(
        `"${name}" cannot name a setting. Use lower-case words joined by "_", as in tab_width.`,
      );
    if (key?.default === undefined) throw new TypeError(`The setting "${name}" needs { default: … }.`);
    for (const value of [key.default, ...(range_of(key) ?? [])]) require_value(name, key, value);
  }
}

export function require_value(name: string, key: Key, value: unknown): asserts value is Value {
  const wanted = demand_on(key, value);
  if (wanted) throw new RangeError(`The setting "${name}" must be ${wanted}, not ${JSON.stringify(value)}.`);
}

/** What `key` asks of a value, if `value` does not meet that. */
function demand_on(key: Key, value: unknown): string | undefined {
  const is_text = (text: unknown): boolean => typeof text === 'string' && !text.includes('\0');
  const type = type_of(key);
  const choices = choices_of(key);
  if (type === 'b') return typeof value === 'boolean' ? undefined : 'true or false';
  if (type === 'as') return Array.isArray(value) && value.every(is_text) ? undefined : 'a list of strings';
  if (choices) return choices.includes(value as string) ? undefined : `one of ${choices.join(', ')}`;
  if (type === 's') return is_text(value) ? undefined : 'a string';

  if (typeof value !== 'number' || !Number.isFinite(value)) return 'a number';
  if (type === 'i' && !Number.isInteger(value)) return 'a whole number (or declared "fractional")';
  const [min, max] = range_of(key) ?? (type === 'i' ? INT32 : [value, value]);
  const fits = value >= min && value <= max && (type === 'd' || value === (value | 0));
  return fits ? undefined : `from ${min} to ${max}`;
}
