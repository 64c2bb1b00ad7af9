// Which items a list shows, in what order, and which are selected. It needs no GTK.
import { matched, merged, NONE, positions_in, without } from './id-lists.js';
import { Slots, TOP } from './slots.js';

/** Gives what an item is sorted by, and compares two of those. Without `key`, the items themselves are compared. */
export interface Order<T> {
  key?: (item: T) => unknown;
  compare: (a: never, b: never) => number;
}

/** The rows that have one parent. */
interface Level {
  /** In the order of their array. */
  all: number[];
  /** In the present order, so that a new filter needs no sort. Without an order there is none. */
  sorted: number[] | undefined;
}

export class Rows<T> {
  readonly is_tree: boolean = false;
  readonly slots: Slots<T>;
  /** The ids of the rows that are shown, in order. */
  shown: number[] = [];
  /** A selected row that the filter hides stays here. */
  readonly selected = new Set<number>();
  /** The rows that must keep their ids, such as those that have cells. The view sets this before each change. */
  in_use = new Set<number>();
  /** Those of `in_use` whose cells are out of date. The view empties it. */
  readonly stale = new Set<number>();

  /** In a tree, the new ids of rows whose items have come back under another parent. The view empties it. */
  readonly successors = new Map<number, number>();

  protected readonly levels = new Map<number, Level>();
  protected test: ((item: T) => boolean) | null = null;
  #order: Order<T> | null = null;

  constructor(key?: (item: T) => unknown) {
    this.slots = new Slots(key);
  }

  get is_sorted(): boolean {
    return this.#order !== null;
  }

  item(id: number): T {
    return this.slots.items[id] as T;
  }

  items(ids: readonly number[]): T[] {
    return ids.map((id) => this.item(id));
  }

  ids(items: readonly T[]): number[] {
    return [...this.slots.find(items).keys()];
  }

  /** The rows below `parent`, in the order of their array. */
  children(parent: number): readonly number[] {
    return this.levels.get(parent)?.all ?? [];
  }

  /** The parent of a row, and its parent, and so on. */
  ancestors(id: number): number[] {
    const { parents } = this.slots;
    const found = [];
    for (let above = parents[id] ?? TOP; above !== TOP; above = parents[above]!) found.push(above);
    return found;
  }

  /** Whether a row is one of `ids`, or below one. */
  is_inside(id: number, ids: readonly number[]): boolean {
    return id !== TOP && [id, ...this.ancestors(id)].some((above) => ids.includes(above));
  }

  /** Gives a function that tells whether the rows are still there. An id alone does not: it may be used again. */
  watch(ids: readonly number[]): () => boolean {
    const keys = ids.map((id) => this.slots.keys[id]);
    return () => ids.every((id, index) => Object.is(this.slots.keys[id], keys[index]));
  }

  /** As `ids()`, and in a tree also below rows that were never opened. */
  search(items: readonly T[]): number[] {
    return this.ids(items);
  }

  /** One row for each of `items`, in their order. */
  require(items: readonly T[]): number[] {
    const { keys } = this.slots;
    const found = new Map(
      this.search(items)
        .reverse()
        .map((id) => [keys[id], id]),
    );
    const ids = this.slots.keys_of(items).map((key) => found.get(key));
    if (ids.every((id) => id !== undefined)) return [...new Set(ids)];
    throw new RangeError('This item is not in the list. If it is a fresh object, give the list a "key".');
  }

  /** In a tree, opens the ancestors of these rows. Gives `ids`. */
  disclose(ids: number[]): number[] {
    return ids;
  }

  /** Whether rows can be put into this one. */
  takes_children(_id: number): boolean {
    return false;
  }

  /** In a tree, asks for the children of a row unless that is done. Gives a promise while they are on their way. */
  load(_id: number): Promise<void> | undefined {
    return undefined;
  }

  replace(items: readonly T[]): void {
    for (const id of this.in_use) this.stale.add(id);
    try {
      this.fill(TOP, items);
    } finally {
      const old = this.shown;
      try {
        this.show_all();
      } finally {
        if (this.shown === old) this.shown = old.filter((id) => this.slots.has(id)); // The filter has thrown.
      }
    }
  }

  append(items: readonly T[]): void {
    this.insert(items, TOP, null);
  }

  /** Adds items to the array of `parent`, before a row or at its end. Gives their ids. */
  insert(items: readonly T[], parent: number, before: number | null): number[] {
    const { slots } = this;
    const [keys, sort_keys] = [slots.keys_of(items), this.#sort_keys_of(items)];
    const ids = slots.add(items, keys, parent);
    sort_keys?.forEach((key, index) => (slots.sort_keys[ids[index]!] = key));
    this.show_changes([], this.#link(ids, parent, before));
    return ids;
  }

  move(ids: readonly number[], parent: number, before: number | null): void {
    if (this.is_inside(parent, ids)) throw new RangeError('An item of a tree cannot be moved into itself.');
    const [all, moving] = [this.children(parent), new Set(ids)];
    if (before !== null && moving.has(before))
      before = all.slice(all.indexOf(before)).find((id) => !moving.has(id)) ?? null;
    this.#unlink(ids);
    for (const id of ids) this.slots.parents[id] = parent;
    this.show_changes(ids, this.#link(ids, parent, before));
  }

  remove(ids: readonly number[]): void {
    this.#unlink(ids);
    for (const id of ids) if (this.slots.has(id)) this.drop(id);
    this.show_changes(ids, []);
  }

  /** Puts each item in the place of the one with its key, and sorts and filters it anew. */
  update(items: readonly T[]): void {
    const found = this.slots.find(items);
    for (const [id, item] of found) this.slots.items[id] = item;
    this.touch([...found.keys()]);
  }

  /** Shows, sorts and filters these rows anew. */
  touch(ids: readonly number[]): void {
    this.#sort_keys_of(this.items(ids))?.forEach((key, index) => (this.slots.sort_keys[ids[index]!] = key));
    for (const id of ids) if (this.in_use.has(id)) this.stale.add(id);
    const compare = this.#comparison();
    const in_order = this.#by_level(ids).flatMap(([level, own]) => {
      own.sort(compare);
      level.sorted &&= merged(without(level.sorted, own), own, compare);
      return own;
    });
    this.show_changes(ids, in_order);
  }

  sort(order: Order<T> | null): void {
    const { slots } = this;
    const key = order?.key;
    const keys = key ? slots.items.map((item, id) => (slots.has(id) ? key(item) : undefined)) : [];
    const compare = this.#comparison(order, keys);
    const levels = [...this.levels.values()];
    const sorted = levels.map(({ all }) => (order ? all.slice().sort(compare) : undefined));
    levels.forEach((level, index) => (level.sorted = sorted[index]!));
    [this.#order, slots.sort_keys] = [order, keys];
    this.show_all();
  }

  filter(test: ((item: T) => boolean) | null): void {
    const old = this.test;
    this.test = test;
    try {
      this.show_all();
    } catch (error) {
      this.test = old;
      throw error;
    }
  }

  select(ids: Iterable<number>): void {
    this.selected.clear();
    for (const id of ids) this.selected.add(id);
  }

  /** The selected rows among those shown, in order. */
  selection(): number[] {
    if (this.selected.size > 1000) return this.shown.filter((id) => this.selected.has(id));
    return [...positions_in(this.shown, this.selected)].sort((a, b) => a[1] - b[1]).map(([id]) => id);
  }

  /** Makes `items` the rows below `parent`. A row that has something to lose stays with its key. */
  protected fill(parent: number, items: readonly T[]): void {
    const keys = this.slots.keys_of(items);
    const sort_keys = this.#sort_keys_of(items);
    const old = this.levels.get(parent)?.all;
    const all = old ? this.#succeed(old, items, keys, parent) : this.slots.add(items, keys, parent);
    sort_keys?.forEach((key, index) => (this.slots.sort_keys[all[index]!] = key));
    const sorted = this.#order ? all.slice() : undefined;
    this.levels.set(parent, { all, sorted });
    sorted?.sort(this.#comparison());
  }

  /** Gives a row the item that has come with its key. */
  protected renew(id: number, item: T): void {
    this.slots.items[id] = item;
  }

  protected drop(id: number): void {
    if (this.selected.size > 0) this.selected.delete(id);
    this.slots.release(id);
  }

  /** The rows below `parent`, in the present order. */
  protected in_order(parent: number): readonly number[] {
    const level = this.levels.get(parent);
    return level?.sorted ?? level?.all ?? [];
  }

  protected show_all(): void {
    this.shown = this.#passing(this.in_order(TOP));
  }

  /** @param arrived in the present order */
  protected show_changes(left: readonly number[], arrived: readonly number[]): void {
    const passing = this.#passing(arrived); // first, since the filter may ask what is selected
    this.shown = merged(without(this.shown, left), passing, this.#comparison());
  }

  #passing(ids: readonly number[]): number[] {
    const { test } = this;
    return test ? ids.filter((id) => test(this.item(id))) : ids.slice();
  }

  /** Drops the rows `old` that `items` do not need, and gives the ids of `items`. */
  #succeed(old: readonly number[], items: readonly T[], keys: readonly unknown[], parent: number): number[] {
    const { slots } = this;
    const is_of_note = (id: number): boolean =>
      this.in_use.has(id) || this.selected.has(id) || this.levels.has(id);
    const [ids, gone] = matched(old, slots.keys, keys, is_of_note);
    for (const id of gone) this.drop(id);
    // So that the slots do not double.
    if (parent === TOP && this.in_use.size === 0) slots.recycle();

    const is_new = (_: unknown, index: number): boolean => ids[index] === NONE;
    const has_new = ids.includes(NONE);
    const added = has_new ? slots.add(items.filter(is_new), keys.filter(is_new), parent) : [];
    const { ranks } = slots;
    for (let index = 0, next = 0; index < ids.length; index++) {
      if (ids[index] === NONE) ids[index] = added[next++]!;
      else this.renew(ids[index]!, items[index] as T);
      ranks[ids[index]!] = index;
    }
    return ids;
  }

  /** Gives `ids` in the present order. */
  #link(ids: readonly number[], parent: number, before: number | null): number[] {
    const level = this.levels.get(parent) ?? { all: [], sorted: this.#order ? [] : undefined };
    const [{ ranks }, { all }] = [this.slots, level];
    const start = before === null ? all.length : all.indexOf(before);
    const rest = all.splice(start);
    for (const id of ids) all.push(id);
    level.all = rest.length > 0 ? all.concat(rest) : all;
    for (let index = start, rank = ranks[all[start - 1] ?? -1] ?? 0; index < level.all.length; index++)
      ranks[level.all[index]!] = ++rank;

    const compare = this.#comparison();
    const in_order = this.#order ? ids.slice().sort(compare) : ids.slice();
    level.sorted &&= merged(level.sorted, in_order, compare);
    this.levels.set(parent, level);
    return in_order;
  }

  #unlink(ids: readonly number[]): void {
    for (const [level, own] of this.#by_level(ids))
      [level.all, level.sorted] = [without(level.all, own), level.sorted && without(level.sorted, own)];
  }

  #by_level(ids: readonly number[]): [Level, number[]][] {
    const groups = new Map<Level, number[]>();
    for (const id of ids) {
      const level = this.levels.get(this.slots.parents[id]!)!;
      if (!groups.get(level)?.push(id)) groups.set(level, [id]);
    }
    return [...groups];
  }

  #sort_keys_of(items: readonly T[]): unknown[] | undefined {
    const key = this.#order?.key;
    return key && items.map((item) => key(item));
  }

  /** Equal items keep the order of their array. */
  #comparison(order = this.#order, sort_keys = this.slots.sort_keys): (a: number, b: number) => number {
    const { items, ranks } = this.slots;
    if (!order) return (a, b) => ranks[a]! - ranks[b]!;
    const [{ compare }, keys] = [order, (order.key ? sort_keys : items) as never[]];
    return (a, b) => compare(keys[a]!, keys[b]!) || ranks[a]! - ranks[b]!;
  }
}
