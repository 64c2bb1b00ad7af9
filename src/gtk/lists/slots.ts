// What a list knows of each item, by a number that stays with the item: its id. It needs no GTK.
//
// These are arrays and not an object for each item, since GJS takes longer to make 100,000 objects than to show a list.

/** The parent of the rows that have none. */
export const TOP = -1;

const VACANT = Symbol();

/** Up to this many items are each looked for with `indexOf()`, which is far quicker than a loop. */
export const FEW = 8;

export class Slots<T> {
  items: T[] = [];
  /** What tells an item from the others. Without a key function, it is the same array. */
  keys: unknown[] = [];
  sort_keys: unknown[] = [];

  readonly #key: ((item: T) => unknown) | undefined;
  #ranks: number[] | undefined;
  #parents: number[] | undefined;
  #free: number[] = [];
  #released: number[] = [];

  constructor(key?: (item: T) => unknown) {
    this.#key = key;
  }

  get is_keyed(): boolean {
    return this.#key !== undefined;
  }

  /** These rise along the array that the items came in. */
  get ranks(): number[] {
    return (this.#ranks ??= this.items.map((_item, id) => id));
  }

  get parents(): number[] {
    return (this.#parents ??= new Array<number>(this.items.length).fill(TOP));
  }

  keys_of(items: readonly T[]): readonly unknown[] {
    const key = this.#key;
    return key ? items.map((item) => key(item)) : items;
  }

  has(id: number): boolean {
    return id < this.keys.length && this.keys[id] !== VACANT;
  }

  /** Gives the ids of the items, which are ranked in their order. */
  add(items: readonly T[], keys: readonly unknown[], parent: number): number[] {
    const ids = new Array<number>(items.length);
    if (this.items.length === 0) {
      // The first items are the ones that the user waits for. Whole arrays are copied far faster than a loop fills them.
      for (let id = 0; id < ids.length; id++) ids[id] = id;
      this.items = items.slice();
      this.keys = this.#key ? keys.slice() : this.items;
      this.#ranks = this.#parents = undefined;
      return ids;
    }
    const { parents, ranks } = this;
    for (let index = 0; index < ids.length; index++) {
      const id = (ids[index] = this.#free.pop() ?? this.items.length);
      this.items[id] = items[index] as T;
      this.keys[id] = keys[index];
      parents[id] = parent;
      ranks[id] = index;
    }
    return ids;
  }

  release(id: number): void {
    this.items[id] = undefined as T;
    this.keys[id] = VACANT;
    if (id < this.sort_keys.length) this.sort_keys[id] = undefined;
    this.#released.push(id);
  }

  /** Lets new items have the ids that were released. Call it once nothing refers to those. */
  recycle(): void {
    if (this.#released.length === 0) return;
    for (const id of this.#released.splice(0).reverse()) this.#free.push(id);
    if (this.#free.length < this.items.length) return;
    [this.items, this.keys, this.sort_keys, this.#free] = [[], [], [], []];
  }

  /** The ids of the items that have the keys of `items`, each with the one of `items` that named it. */
  find(items: readonly T[]): Map<number, T> {
    const wanted = new Map(this.keys_of(items).map((key, index) => [key, items[index] as T]));
    const found = new Map<number, T>();
    const { keys } = this;
    if (wanted.size > FEW || wanted.has(NaN))
      keys.forEach((key, id) => wanted.has(key) && found.set(id, wanted.get(key) as T));
    else
      for (const [key, item] of wanted)
        for (let id = keys.indexOf(key); id >= 0; id = keys.indexOf(key, id + 1)) found.set(id, item);
    return found;
  }
}
