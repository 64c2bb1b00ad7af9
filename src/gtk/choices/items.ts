import type { DropDownContent } from './options.js';

/** The items of a drop-down, checked and indexed. Their positions count from 1, since 0 is that of no choice. */
export class Items<T> {
  readonly texts: string[] = [];
  readonly keys: unknown[] = [];
  readonly #items: T[];
  readonly #content: DropDownContent<T>;
  readonly #positions = new Map<unknown, number>();

  constructor(items: readonly T[], content: DropDownContent<T>) {
    if (!Array.isArray(items)) throw new TypeError('A drop-down takes an array. Put a single item in [ ].');
    this.#items = [...(items as readonly T[])];
    this.#content = content;
    for (const item of this.#items) this.#add(item);
  }

  at(position: number): T | null {
    return this.#items[position - 1] ?? null;
  }

  position_of(key: unknown): number {
    return this.#positions.get(key) ?? 0;
  }

  key_of(item: T): unknown {
    if (item === null || item === undefined)
      throw new TypeError(`An item of a drop-down cannot be ${String(item)}. No choice is set_chosen(null).`);
    const key = this.#content.key ? this.#content.key(item) : item;
    if (key === null || key === undefined)
      throw new TypeError(`The function "key" gave ${String(key)} for "${this.#content.text(item)}".`);
    return key;
  }

  require_string_keys(): void {
    if (this.keys.some((key) => typeof key !== 'string'))
      throw new TypeError(
        '"chosen_key" needs keys that are strings. Give the drop-down a "key" that returns one.',
      );
  }

  #add(item: T): void {
    const [key, text] = [this.key_of(item), this.#content.text(item)];
    if (typeof text !== 'string')
      throw new TypeError(`The function "text" must give a string, not ${String(text)}.`);
    const twin = this.position_of(key);
    if (twin && !Object.is(this.at(twin), item))
      throw new RangeError(
        `"${this.texts[twin - 1]}" and "${text}" have the same key. Give each item its own.`,
      );
    this.keys.push(key);
    this.texts.push(text);
    if (!twin) this.#positions.set(key, this.keys.length);
  }
}
