// Which items of an array a list shows, in what order, and which are selected. It needs no GTK.

/** Gives what an item is sorted by, and compares two of those. */
export interface Order<T> {
  key(item: T): unknown;
  compare(a: never, b: never): number;
}

// A plain loop, which the engine makes fast sooner than map().
function indices_from(first: number, count: number): number[] {
  const indices = new Array<number>(count);
  for (let offset = 0; offset < count; offset++) indices[offset] = first + offset;
  return indices;
}

export class Rows<T> {
  items: T[] = [];
  /** The indices of the items that are shown, in order. */
  shown: number[] = [];
  /** The indices of the selected items. One that the filter hides stays here. */
  selected = new Set<number>();

  /** The indices of all items in order, so that a new filter needs no sort. */
  #sorted: number[] = [];
  #keys: unknown[] = [];
  #order: Order<T> | null = null;
  #filter: ((item: T) => boolean) | null = null;

  /** The selection stays with the items that are in both lists. */
  replace(items: readonly T[]): void {
    const chosen = new Set([...this.selected].map((index) => this.items[index]));
    [this.items, this.#sorted, this.#keys] = [[], [], []];
    this.append(items);
    this.select(chosen as Set<T>);
  }

  append(items: readonly T[]): void {
    const [order, added] = [this.#order, indices_from(this.items.length, items.length)];
    if (order) this.#keys = this.#keys.concat(items.map((item) => order.key(item)));
    this.items = this.items.concat(items);
    if (order) return this.#insert(added);
    this.#sorted = this.#sorted.length > 0 ? this.#sorted.concat(added) : added;
    this.filter(this.#filter);
  }

  /** Sorts and filters these items anew. */
  update(items: readonly T[]): void {
    const wanted = new Set(items);
    const changed = new Set(this.#sorted.filter((index) => wanted.has(this.items[index] as T)));
    for (const index of changed) this.#keys[index] = this.#order?.key(this.items[index] as T);
    this.#sorted = this.#sorted.filter((index) => !changed.has(index));
    this.#insert([...changed]);
  }

  sort(order: Order<T> | null): void {
    this.#keys = order ? this.items.map((item) => order.key(item)) : [];
    this.#order = order;
    this.#sorted = [];
    this.#insert(indices_from(0, this.items.length));
  }

  filter(test: ((item: T) => boolean) | null): void {
    this.shown = test ? this.#sorted.filter((index) => test(this.items[index] as T)) : this.#sorted;
    this.#filter = test;
  }

  select(items: ReadonlySet<T>): void {
    this.selected = new Set();
    if (items.size > 0) this.items.forEach((item, index) => items.has(item) && this.selected.add(index));
  }

  /** The selected items among those shown, in order. */
  selection(): T[] {
    const indices = this.selected.size > 0 ? this.shown.filter((index) => this.selected.has(index)) : [];
    return indices.map((index) => this.items[index] as T);
  }

  /** Sorts `indices` and merges them with the rest. Equal items keep the order of the array. */
  #insert(indices: number[]): void {
    const [keys, order] = [this.#keys as never[], this.#order];
    const compare = (a: number, b: number): number => order?.compare(keys[a]!, keys[b]!) || a - b;
    const [old, merged] = [this.#sorted, [] as number[]];
    let next = 0;
    for (const index of indices.sort(compare)) {
      // By halving, since few items usually join many.
      let [low, high] = [next, old.length];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (compare(old[middle]!, index) < 0) low = middle + 1;
        else high = middle;
      }
      while (next < low) merged.push(old[next++]!);
      merged.push(index);
    }
    this.#sorted = merged.concat(old.slice(next));
    this.filter(this.#filter);
  }
}
