import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { watch_promise } from '../../object/errors.js';
import type { SignalProxy } from '../../object/proxies.js';
import { set_type_name } from '../../object/type-names.js';
import { has_ended } from '../../sigc/lifetime.js';
import { end_signal, signal } from '../../sigc/signal.js';
import { ArrayView, CORE } from './array-view.js';
import { make_arrow_cell } from './arrow-cell.js';
import type { CellMaker } from './content.js';
import { on_row_key } from './keys.js';
import type { NativeView } from './list-core.js';
import type { TreeOptions } from './options.js';
import { TOP } from './slots.js';
import { TreeRows } from './tree-rows.js';

export const WITH_ARROW = Symbol();

/** What the two trees share. Their array has the items at the top. */
export class ArrayTree<T, View extends NativeView> extends ArrayView<T, View> {
  static {
    set_type_name(this, 'XfcArrayTree');
  }

  readonly #rows: TreeRows<T>;
  readonly #toggled = signal<(item: T, is_expanded: boolean) => void>();

  /** @internal */
  protected constructor(view: View, options: TreeOptions<T>) {
    if (!options?.children)
      throw new TypeError('A tree needs a function that gives the children of an item: { children }.');
    // Not get_cancellable(), whose call into C for each of 100,000 rows would double the time to show them.
    const cancellable = new Gio.Cancellable();
    const rows = new TreeRows<T>({
      key: options.key,
      has_children: options.has_children,
      children: (item) => options.children(item, cancellable),
      change_soon: async (work) => {
        await new Promise<void>((resolve) =>
          GLib.idle_add(GLib.PRIORITY_HIGH_IDLE, () => (resolve(), GLib.SOURCE_REMOVE)),
        );
        if (!has_ended(this)) this[CORE].change(work);
      },
      watch: watch_promise,
    });
    super(view, options, rows);
    this.#rows = rows;
    on_row_key(this[CORE], 0, (key, id) => this.#take_key(key, id));
    this.signal_destroy().connect(() => {
      cancellable.cancel();
      end_signal(this.#toggled);
    });
  }

  /** A row was opened or closed: by the user, by `expand()` or by `collapse()`. */
  signal_row_toggled(): SignalProxy<(item: T, is_expanded: boolean) => void> {
    return this.#toggled;
  }

  /** Opens the row of an item, and its ancestors. If the children are async, the promise tells when they are there. */
  expand(item: T): Promise<void> {
    const id = this[CORE].reveal(item);
    this.#set_open(id, true);
    // A failure has been reported, and has closed the row.
    return Promise.resolve(this.#rows.load(id)).catch(() => undefined);
  }

  collapse(item: T): void {
    for (const id of this.#rows.ids([item])) this.#set_open(id, false);
  }

  is_expanded(item: T): boolean {
    return this.#rows.ids([item]).some((id) => this.#rows.is_open(id) && this.#rows.state(id) !== 'leaf');
  }

  /** Opens all rows. Where the children are async, that is the rows that are known so far. */
  expand_all(): void {
    this[CORE].change(() => this.#rows.set_all_open(true));
  }

  collapse_all(): void {
    this[CORE].change(() => this.#rows.set_all_open(false));
  }

  /** The item that has this one among its children, or null for one at the top. */
  parent_of(item: T): T | null {
    const parent = this.#rows.slots.parents[this.#rows.require([item])[0]!]!;
    return parent === TOP ? null : this.#rows.item(parent);
  }

  /** @internal */
  [WITH_ARROW](maker: CellMaker<T>): CellMaker<T> {
    const core = this[CORE];
    const toggle = (id: number): void => {
      core.focus(id);
      this.#set_open(id, !this.#rows.is_open(id));
    };
    const note = (id: number): void => core.cells.note_changed(id);
    return { ...maker, make: (host) => make_arrow_cell(maker.make(host), this.#rows, toggle, note) };
  }

  #set_open(id: number, open: boolean): void {
    if (!this.#rows.slots.has(id) || this.#rows.is_open(id) === open) return;
    const item = this.#rows.item(id);
    this[CORE].change(() => this.#rows.set_open([id], open));
    this.#toggled.emit(item, open);
  }

  #take_key(key: string, id: number): boolean {
    const rows = this.#rows;
    const state = rows.state(id);
    const is_open = state === 'open' || state === 'loading';
    if (key === 'Right' && state === 'closed') this.#set_open(id, true);
    else if (key === 'Left' && is_open) this.#set_open(id, false);
    else if (key === 'Left') this.#go_to(rows.slots.parents[id]!);
    else if (key === 'Right' && is_open) {
      const next = rows.shown[rows.shown.indexOf(id) + 1];
      if (next !== undefined && rows.slots.parents[next] === id) this.#go_to(next);
    } else return false;
    return true;
  }

  #go_to(id: number): void {
    if (id === TOP) return;
    this[CORE].select(() => [id]);
    this[CORE].viewpoint.reveal(id);
  }
}
