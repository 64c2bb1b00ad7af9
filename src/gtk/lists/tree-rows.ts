// The rows of a tree: which are open, and when their children are asked for. It needs no GTK.
import { Rows } from './rows.js';
import { TOP } from './slots.js';

export type Children<T> = readonly T[] | null | undefined;

export interface TreeSource<T> {
  key?: ((item: T) => unknown) | undefined;
  children: (item: T) => Children<T> | Promise<Children<T>>;
  has_children?: ((item: T) => boolean) | undefined;
  /** Makes a change before the next frame, unless the tree has ended by then. */
  change_soon: (work: () => void) => Promise<void>;
  /** Gets each promise of children, to report its failure. */
  watch: (promise: Promise<unknown>) => void;
}

export type RowState = 'leaf' | 'closed' | 'open' | 'loading';

/** A row that a reload has dropped. */
interface Orphan<T> {
  id: number;
  item: T;
  is_open: boolean;
  is_selected: boolean;
}

// What is known of a row.
const OPEN = 1;
const ASKED = 2;
const TAKES_CHILDREN = 4;
const OPEN_IN_FILTER = 8;
const CLOSED_IN_FILTER = 16;

export class TreeRows<T> extends Rows<T> {
  override readonly is_tree = true;
  readonly #source: TreeSource<T>;
  readonly #loading = new Map<number, Promise<void>>();
  readonly #answers: (() => void)[] = [];
  #taking: Promise<void> | undefined;
  #orphans: Map<unknown, Orphan<T>> | undefined;
  #flags = new Uint8Array(0);
  /** Whether children have come as a promise. From then on they are asked for only when a row is opened. */
  #is_async = false;

  constructor(source: TreeSource<T>) {
    super(source.key);
    this.#source = source;
  }

  state(id: number): RowState {
    if (this.is_open(id) && this.#loading.has(id) && !this.levels.has(id)) return 'loading';
    const is_parent =
      this.test && this.#has(id, ASKED) && !this.#loading.has(id)
        ? this.#has(id, OPEN_IN_FILTER)
        : this.#has_children(id);
    return !is_parent ? 'leaf' : this.is_open(id) ? 'open' : 'closed';
  }

  /** A filter opens the ancestors of its matches, and leaves the rows as they were when it goes. */
  is_open(id: number): boolean {
    const is_opened_by_filter = this.test !== null && this.#has(id, OPEN_IN_FILTER);
    return is_opened_by_filter ? !this.#has(id, CLOSED_IN_FILTER) : this.#has(id, OPEN);
  }

  override takes_children(id: number): boolean {
    return this.#has_children(id) || this.#has(id, TAKES_CHILDREN);
  }

  override load(id: number): Promise<void> | undefined {
    // One question at a time, or reloads that come faster than the answers would let none through.
    if (id !== TOP && !this.#has(id, ASKED) && !this.#loading.has(id) && this.slots.has(id)) this.#ask(id);
    return this.#loading.get(id);
  }

  set_open(ids: Iterable<number>, open: boolean): void {
    for (const id of ids) this.#open(id, open);
    this.show_all();
  }

  set_all_open(open: boolean): void {
    if (open) this.#load_all();
    const { slots } = this;
    // Rows whose children are async have no level before they are opened.
    const ids = open && !this.#is_async ? [...this.levels.keys()] : [...slots.keys.keys()];
    this.set_open(
      ids.filter((id) => id !== TOP && slots.has(id)),
      open,
    );
  }

  override search(items: readonly T[]): number[] {
    // The children of a closed row are kept through a reload, and may have left it.
    const is_current = (id: number): boolean => this.ancestors(id).every((above) => this.#has(above, ASKED));
    const is_complete = (): boolean => this.ids(items).filter(is_current).length >= items.length;
    if (!is_complete()) this.#load_all(is_complete);
    const ids = this.ids(items);
    for (const id of ids) this.in_use.add(id); // Async children are asked for again only as their parent opens.
    return ids;
  }

  override disclose(ids: number[]): number[] {
    const closed = ids.flatMap((id) => this.ancestors(id)).filter((id) => !this.is_open(id));
    if (closed.length > 0) this.set_open(closed, true);
    return ids;
  }

  override replace(items: readonly T[]): void {
    this.#flags = this.#flags.map((flags) => flags & ~ASKED);
    this.#reload(() => super.replace(items));
  }

  override update(items: readonly T[]): void {
    for (const id of this.ids(items)) this.#set(id, ASKED, false);
    this.#reload(() => super.update(items));
  }

  override filter(test: ((item: T) => boolean) | null): void {
    this.#flags = this.#flags.map((flags) => flags & ~(OPEN_IN_FILTER | CLOSED_IN_FILTER));
    try {
      super.filter(test);
    } catch (error) {
      this.show_all(); // with the old filter, which opens its rows again
      throw error;
    }
  }

  protected override renew(id: number, item: T): void {
    if (item !== this.item(id)) {
      this.#set(id, ASKED, false);
      if (this.in_use.has(id)) this.stale.add(id);
    }
    super.renew(id, item);
  }

  protected override drop(id: number): void {
    const [is_open, is_selected] = [this.#has(id, OPEN), this.selected.has(id)];
    if (is_open || is_selected || this.in_use.has(id))
      this.#orphans?.set(this.slots.keys[id], { id, item: this.item(id), is_open, is_selected });
    for (const child of this.children(id)) this.drop(child);
    this.levels.delete(id);
    this.#loading.delete(id);
    this.#flags[id] = 0;
    super.drop(id);
  }

  protected override show_changes(): void {
    this.show_all();
  }

  protected override show_all(): void {
    const shown: number[] = [];
    if (this.test) this.#add_matches(TOP, shown, this.test);
    else this.#add_open(TOP, shown);
    this.shown = shown;
  }

  /** Lets `work` ask for children anew. An item that turns up under another parent keeps what its row had. */
  #reload(work: () => void): void {
    const orphans = new Map<unknown, Orphan<T>>();
    this.#orphans = this.slots.is_keyed ? orphans : undefined;
    try {
      work();
    } finally {
      this.#orphans = undefined;
    }
    // Each row that opens may bring more of them.
    while (this.#adopt(orphans)) this.show_all();
  }

  /** Whether any of `orphans` has a new row. Those are taken out. */
  #adopt(orphans: Map<unknown, Orphan<T>>): boolean {
    const count = orphans.size;
    for (const id of this.ids([...orphans.values()].map(({ item }) => item))) {
      const orphan = orphans.get(this.slots.keys[id]);
      if (!orphan) continue;
      orphans.delete(this.slots.keys[id]);
      this.successors.set(orphan.id, id);
      if (orphan.is_open) this.#open(id, true);
      if (orphan.is_selected) this.selected.add(id);
    }
    return orphans.size < count;
  }

  #add_open(parent: number, shown: number[]): void {
    void this.load(parent);
    for (const id of this.in_order(parent)) {
      shown.push(id);
      if (this.#has(id, OPEN)) this.#add_open(id, shown);
    }
  }

  #add_matches(parent: number, shown: number[], test: (item: T) => boolean): void {
    if (this.#has(parent, OPEN)) void this.load(parent);
    else this.#load_if_at_hand(parent);
    for (const id of this.in_order(parent)) {
      const end = shown.push(id);
      this.#add_matches(id, shown, test);
      const has_matches = shown.length > end;
      this.#set(id, OPEN_IN_FILTER, has_matches);
      if (has_matches && this.#has(id, CLOSED_IN_FILTER)) shown.length = end;
      else if (!has_matches && !test(this.item(id))) shown.pop();
    }
  }

  /** Loads one depth after another, as far as that needs no waiting. */
  #load_all(is_done?: () => boolean): void {
    for (let rows = this.children(TOP); rows.length > 0;) {
      const below: number[] = [];
      for (const id of rows) {
        this.#load_if_at_hand(id);
        if (this.levels.has(id)) for (const child of this.children(id)) below.push(child);
      }
      rows = is_done?.() ? [] : below;
    }
  }

  #load_if_at_hand(id: number): void {
    if (this.#is_async || id === TOP || this.#has(id, ASKED)) return;
    const { keys, parents } = this.slots;
    // An item that is among its own descendants would have no end.
    for (let above = parents[id]!; above !== TOP; above = parents[above]!)
      if (keys[above] === keys[id]) return;
    this.#ask(id);
  }

  #has_children(id: number): boolean {
    const { has_children } = this.#source;
    if (this.children(id).length > 0 && (this.#has(id, ASKED) || this.#loading.has(id))) return true;
    if (has_children) return has_children(this.item(id));
    if (!this.#is_async) void this.load(id);
    return !this.#has(id, ASKED) || this.#loading.has(id) || this.children(id).length > 0;
  }

  #ask(id: number): void {
    const { children, has_children, watch } = this.#source;
    const item = this.item(id);
    this.#set(id, ASKED, true);
    try {
      const answer = has_children?.(item) === false ? null : children(item);
      if (answer instanceof Promise) this.#await(id, answer);
      else this.#take(id, require_children(answer));
    } catch (error) {
      this.#open(id, false);
      watch(Promise.reject(error as Error)); // The rest of the tree is still to be shown.
    }
  }

  // The old children stay until then, so that a reload does not flicker.
  #await(id: number, answer: Promise<Children<T>>): void {
    const finish = (work: () => void): Promise<void> =>
      this.#with_other_answers(() => {
        if (this.#loading.get(id) !== loading) return;
        this.#loading.delete(id);
        work();
      });
    const loading: Promise<void> = answer.then(require_children).then(
      (children) => finish(() => this.#take(id, children)),
      async (error: unknown) => {
        await finish(() => (this.#open(id, false), this.#set(id, ASKED, false)));
        throw error;
      },
    );
    this.#is_async = true;
    this.#loading.set(id, loading);
    this.#source.watch(loading);
  }

  // A change for each of a thousand folders would take seconds.
  #with_other_answers(work: () => void): Promise<void> {
    this.#answers.push(work);
    return (this.#taking ??= this.#source.change_soon(() => {
      this.#taking = undefined;
      try {
        for (const take of this.#answers.splice(0)) take();
      } finally {
        this.show_all();
      }
    }));
  }

  #take(id: number, children: Children<T>): void {
    if (!this.slots.has(id)) return;
    this.#set(id, TAKES_CHILDREN, !!children);
    if (children?.length || this.levels.has(id)) this.fill(id, children ?? []);
  }

  #open(id: number, open: boolean): void {
    this.#set(id, OPEN, open);
    this.#set(id, CLOSED_IN_FILTER, !open);
  }

  #has(id: number, flag: number): boolean {
    return id >= 0 && id < this.#flags.length && (this.#flags[id]! & flag) !== 0;
  }

  #set(id: number, flag: number, on: boolean): void {
    if (id >= this.#flags.length) {
      const old = this.#flags;
      this.#flags = new Uint8Array(2 * this.slots.items.length);
      this.#flags.set(old);
    }
    this.#flags[id] = on ? this.#flags[id]! | flag : this.#flags[id]! & ~flag;
  }
}

function require_children<T>(children: Children<T>): Children<T> {
  if (children && !Array.isArray(children))
    throw new TypeError('The function "children" of a tree must give an array, or null for none.');
  return children as Children<T>;
}
