import { define_interface } from '../interface.js';

export const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

export type Field = [name: string, value: string];

/** Makes `headers` refuse changes, as those of a response from the network do. */
export let lock: (headers: Headers) => Headers;

export let is_locked: (headers: Headers) => boolean;

/** The fields as they are sent: in the order and the case in which they were given. */
export let fields_of: (headers: Headers) => Field[];

export class Headers {
  /** By their names in lower case. */
  readonly #fields = new Map<string, { name: string; values: string[] }>();
  #is_locked = false;

  static {
    lock = (headers) => ((headers.#is_locked = true), headers);
    is_locked = (headers) => headers.#is_locked;
    fields_of = (headers) => [...headers.#fields.values()].map(({ name }) => [name, headers.get(name)!]);
  }

  constructor(init: HeadersInit = []) {
    if (init === null || typeof init !== 'object')
      throw new TypeError('Headers are made from an object, or from a list of names with their values.');
    if (#fields in init) {
      for (const [key, { name, values }] of init.#fields)
        this.#fields.set(key, { name, values: [...values] });
      return;
    }
    for (const pair of Symbol.iterator in init ? init : Object.entries(init)) {
      const field = typeof pair === 'object' ? [...pair] : [];
      if (field.length !== 2) throw new TypeError('Each header in a list must be a name and a value.');
      this.append(...(field as Field));
    }
  }

  append(name: string, value: string): void {
    const [key, text] = [this.#key_to_change(name), checked_value(name, value)];
    const field = this.#fields.get(key);
    if (field) field.values.push(text);
    else this.#fields.set(key, { name: String(name), values: [text] });
  }

  set(name: string, value: string): void {
    this.#fields.set(this.#key_to_change(name), { name: String(name), values: [checked_value(name, value)] });
  }

  delete(name: string): void {
    this.#fields.delete(this.#key_to_change(name));
  }

  get(name: string): string | null {
    const key = key_of(name);
    return this.#fields.get(key)?.values.join(key === 'cookie' ? '; ' : ', ') ?? null;
  }

  getSetCookie(): string[] {
    return [...(this.#fields.get('set-cookie')?.values ?? [])];
  }

  has(name: string): boolean {
    return this.#fields.has(key_of(name));
  }

  forEach(visit: (value: string, name: string, headers: this) => void, self?: unknown): void {
    for (const [name, value] of this) visit.call(self, value, name, this);
  }

  *entries(): IterableIterator<Field> {
    for (const key of [...this.#fields.keys()].sort()) {
      const values = key === 'set-cookie' ? this.getSetCookie() : [this.get(key)];
      for (const value of values) if (value !== null) yield [key, value];
    }
  }

  *keys(): IterableIterator<string> {
    for (const [name] of this) yield name;
  }

  *values(): IterableIterator<string> {
    for (const [, value] of this) yield value;
  }

  [Symbol.iterator](): IterableIterator<Field> {
    return this.entries();
  }

  #key_to_change(name: string): string {
    if (this.#is_locked)
      throw new TypeError(
        "This response's headers are immutable. Change a copy: new Headers(response.headers).",
      );
    return key_of(name);
  }
}

define_interface(Headers);

function key_of(name: string): string {
  if (!TOKEN.test(name)) throw new TypeError(`${JSON.stringify(name)} is an invalid header name.`);
  return String(name).toLowerCase();
}

// The value is left out of the message, as it may be a secret.
function checked_value(name: string, value: string): string {
  const text = String(value).replace(/^[\t\n\r ]+|(?<![\t\n\r ])[\t\n\r ]+$/g, '');
  if (/[\0\r\n]/.test(text))
    throw new TypeError(`The header "${name}" has an invalid value: it holds a line break or a NUL.`);
  if (/[^\0-\xff]/.test(text))
    throw new TypeError(
      `The header "${name}" has a character above U+00FF. Encode it, as with encodeURIComponent().`,
    );
  return text;
}
