import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import type { SignalProxy } from '../../object/proxies.js';
import { set_type_name } from '../../object/type-names.js';
import { end_signal, signal } from '../../sigc/signal.js';
import { accept_rows, allow_reordering } from './dragging.js';
import { start_editing } from './editing.js';
import { ListCore, type NativeView } from './list-core.js';
import { require_array, require_options, type ListOptions } from './options.js';
import { make_placeholder, type Placeholder } from './placeholder.js';
import { Rows } from './rows.js';
import { TOP } from './slots.js';

/** A symbol, so that a program's subclass cannot override the member by chance. */
export const CORE = Symbol();

/** What the lists, the grid and the trees share: a scrolled view of the items of an array. */
export class ArrayView<T, View extends NativeView = NativeView> extends derivable(Gtk.ScrolledWindow) {
  static {
    set_type_name(this, 'XfcArrayView');
  }

  /** The same as `signal_activate()`. */
  readonly activate_signal = signal<(item: T) => void>();
  /** The same as `signal_selection_changed()`. */
  readonly selection_signal = signal<(items: T[]) => void>();
  /** GTK's own view, for its looks. Leave its model alone. */
  readonly view: View;

  /** @internal */
  readonly [CORE]: ListCore<T>;
  /** The keys of the selection that the slots last heard of. */
  #selection: unknown[] = [];
  #set_placeholder: ((to: Placeholder) => void) | undefined;

  /** @internal */
  protected constructor(view: View, options: ListOptions<T>, rows = new Rows(options.key)) {
    require_options(options);
    super({ child: view });
    this.view = view;
    const core = (this[CORE] = new ListCore(this, view, rows, options));
    core.activated.connect((id) => this.activate_signal.emit(rows.item(id)));
    core.selection_touched.connect(() => this.#tell_selection());
    this.signal_destroy().connect(() => end_signal(core.rearranged));
    if (options.reorderable) allow_reordering(core);
    if (options.placeholder !== undefined) this.#show_placeholder(options.placeholder);
  }

  /** The user double-clicked a row, or pressed Enter on it. */
  signal_activate(): SignalProxy<(item: T) => void> {
    return this.activate_signal;
  }

  /** Other items are selected than before. A fresh object with the same key is no other. */
  signal_selection_changed(): SignalProxy<(items: T[]) => void> {
    return this.selection_signal;
  }

  /**
   * The user has moved rows within this view, into it or out of it. `items` is the array as it is now, and `arrived`
   * are those that were put there. In a tree it is emitted for the children of each `parent` that is touched.
   */
  signal_rearranged(): SignalProxy<(items: T[], arrived: T[], parent: T | null) => void> {
    return this[CORE].rearranged;
  }

  /** Shows a copy of `items`. Those that were there before keep their selection, their focus and their place on screen. */
  set_items(items: readonly T[]): void {
    this.#change((rows) => rows.replace(require_array(items)));
  }

  /** All items, in the order of the array. */
  get_items(): T[] {
    const { rows } = this[CORE];
    return rows.items(rows.children(TOP));
  }

  /** Adds items to the end of the array. Each is shown at its place in the present order. */
  append_items(items: readonly T[]): void {
    this.#change((rows) => rows.append(require_array(items)), false);
  }

  /** Adds items to the array, before the item `before` or with null at its end. */
  insert_items(items: readonly T[], before: T | null): void {
    this.#change((rows) => rows.insert(require_array(items), ...this.#place_before(before)), false);
  }

  /** Moves items in the array to before the item `before`, or with null to its end. */
  move_items(items: readonly T[], before: T | null): void {
    this.#change((rows) => rows.move(rows.require(require_array(items)), ...this.#place_before(before)));
  }

  /** Removes those of `items` that are there. */
  remove_items(items: readonly T[]): void {
    this.#change((rows) => rows.remove(rows.ids(require_array(items))));
  }

  /** Shows, sorts and filters anew the items that have changed. With a `key`, they may be fresh objects. */
  update_items(items: readonly T[]): void {
    this.#change((rows) => rows.update(require_array(items)));
  }

  /** The items that pass the filter, in the present order. */
  get_shown(): T[] {
    const { rows } = this[CORE];
    return rows.items(rows.shown);
  }

  /** Shows only the items that pass `test`, or with null all. */
  set_filter(test: ((item: T) => boolean) | null): void {
    this[CORE].change(() => this[CORE].rows.filter(test), { is_wholesale: true });
  }

  /** The selected items that pass the filter, in the present order. */
  get_selected(): T[] {
    const { rows } = this[CORE];
    return rows.items(rows.selection());
  }

  /** Selects `items` and no others. The view does not move. */
  set_selected(items: readonly T[]): void {
    if (require_array(items).length > 1 && !this[CORE].multiple)
      throw new RangeError('This list selects one row. Make it with { multiple: true }.');
    const { rows } = this[CORE];
    this[CORE].select(() => rows.disclose(rows.search(items)));
  }

  /** Scrolls as little as brings an item into sight. The list need not be on screen yet. */
  scroll_to(item: T): void {
    this[CORE].viewpoint.reveal(this[CORE].reveal(item));
  }

  /** Lets the user edit the text of an item, as F2 does. */
  start_editing(item: T): void {
    start_editing(this[CORE], item);
  }

  /** Shows a text or a widget while there are no rows, or with null the empty view. */
  set_placeholder(placeholder: string | Gtk.Widget | null): void {
    this.#show_placeholder(placeholder);
  }

  /** Lets the user drag rows from `source` into this view, if they pass `test`. They then leave `source`. */
  accept_items_from<S extends T>(source: ArrayView<S>, test?: (item: S) => boolean): void {
    if (!(source instanceof ArrayView))
      throw new TypeError('accept_items_from() needs a list, a grid or a tree of xfc-gjs.');
    accept_rows(this[CORE], source[CORE], test);
  }

  /** @internal */
  override vfunc_size_allocate(width: number, height: number, baseline: number): void {
    this[CORE].lay_out(() => super.vfunc_size_allocate(width, height, baseline));
  }

  /** @internal */
  override vfunc_grab_focus(): boolean {
    const { cursor, rows } = this[CORE];
    if (cursor.focus && this[CORE].cells.row_of(cursor.focus) !== undefined) return true;
    const id = cursor.id ?? rows.shown[0];
    return (id !== undefined && this[CORE].focus(id)) || super.vfunc_grab_focus();
  }

  #change(work: (rows: Rows<T>) => unknown, may_select = true): void {
    this[CORE].change(() => work(this[CORE].rows), { may_select });
  }

  #place_before(item: T | null): [parent: number, before: number | null] {
    const { rows } = this[CORE];
    const id = item === null ? null : rows.require([item])[0]!;
    return [id === null ? TOP : rows.slots.parents[id]!, id];
  }

  #show_placeholder(placeholder: Placeholder): void {
    (this.#set_placeholder ??= make_placeholder(this[CORE]))(placeholder);
  }

  #tell_selection(): void {
    const { rows } = this[CORE];
    const [old, ids] = [new Set(this.#selection), rows.selection()];
    const keys = ids.map((id) => rows.slots.keys[id]);
    if (keys.length === this.#selection.length && keys.every((key) => old.has(key))) return;
    this.#selection = keys;
    this.selection_signal.emit(rows.items(ids));
  }
}
