import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { signal } from '../../sigc/signal.js';
import { Cells } from './cells.js';
import { RowModel } from './row-model.js';
import { Rows, type Order } from './rows.js';

export interface ListOptions {
  /** Whether more than one row can be selected. */
  multiple?: boolean;
}

// Symbols, so that a program's subclass cannot override these members by chance.
export const CELLS = Symbol();
export const APPLY_ORDER = Symbol();

/** What `ArrayListView` and `ArrayColumnView` share: a scrolled list of the items of an array. */
export class ArrayView<T, View extends Gtk.ListView | Gtk.ColumnView> extends derivable(Gtk.ScrolledWindow) {
  static {
    set_type_name(this, 'XfcArrayView');
  }

  /** The user double-clicked a row, or pressed Enter on it. */
  readonly activate_signal = signal<(item: T) => void>();
  /** The result of `get_selected()` has changed. */
  readonly selection_signal = signal<(items: T[]) => void>();
  /** GTK's own view, for its looks. Leave its model alone. */
  readonly view: View;

  /** @internal */
  readonly [CELLS] = new Cells<T>(this, (position) => this.#item_at(position));
  readonly #rows = new Rows<T>();
  readonly #model: RowModel;
  readonly #multiple: boolean;
  #selection: T[] = [];

  protected constructor(view: View, { multiple = false }: ListOptions) {
    super({ child: view });
    this.view = view;
    this.#multiple = multiple;
    this.#model = new RowModel(this.#rows, multiple);
    // Only in a window, which will be disposed. A view that is freed with its model asks it from within a collection.
    this.signal_notify('root').connect(() => view.set_model(this.get_root() && this.#model.model));
    (view as Gtk.ListView).signal_activate().connect((position) => {
      for (const item of this.#item_at(position)) this.activate_signal.emit(item);
    });
    const watching = this.#model.model.signal_selection_changed().connect(() => this.#tell_selection());
    this.signal_destroy().connect(() => {
      watching.disconnect();
      view.set_model(null);
      this[CELLS].prune(true);
    });
  }

  /** Shows a copy of `items`. Those that were selected and are still there stay so. */
  set_items(items: readonly T[]): void {
    this.#rows.replace(require_array(items));
    this.#refresh();
  }

  /** Adds items, each at its place in the present order. */
  append_items(items: readonly T[]): void {
    this.#rows.append(require_array(items));
    this.#refresh();
  }

  /** Shows, sorts and filters anew the items that have changed. */
  update_items(items: readonly T[]): void {
    this.#rows.update(require_array(items));
    this.#refresh();
  }

  /** The items that pass the filter, in the present order. */
  get_shown(): T[] {
    return this.#rows.shown.map((index) => this.#rows.items[index] as T);
  }

  /** Shows only the items that pass `test`, or with null all. */
  set_filter(test: ((item: T) => boolean) | null): void {
    this.#rows.filter(test);
    this.#refresh_from_top();
  }

  /** The selected items that pass the filter, in the present order. */
  get_selected(): T[] {
    return this.#rows.selection();
  }

  set_selected(items: readonly T[]): void {
    if (require_array(items).length > 1 && !this.#multiple)
      throw new RangeError('This list selects one row. Make it with { multiple: true }.');
    this.#rows.select(new Set(items));
    this.#refresh();
  }

  /** @internal */
  [APPLY_ORDER](order: Order<T> | null): void {
    this.#rows.sort(order);
    this.#refresh_from_top();
  }

  #item_at(position: number): [T] | [] {
    const index = this.#rows.shown[position];
    return index === undefined ? [] : [this.#rows.items[index] as T];
  }

  #refresh_from_top(): void {
    this.get_vadjustment().set_value(0);
    this.#refresh();
  }

  #refresh(): void {
    if (!this.#multiple) this.#rows.selected = new Set([...this.#rows.selected].slice(0, 1)); // equal items
    this[CELLS].refresh(); // first, since the rows that GTK then adds are filled as they come
    this.#model.announce();
    this.#tell_selection();
  }

  #tell_selection(): void {
    const [old, selection] = [new Set(this.#selection), this.get_selected()];
    if (selection.length === this.#selection.length && selection.every((item) => old.has(item))) return;
    this.#selection = selection;
    this.selection_signal.emit([...selection]);
  }
}

function require_array<T>(items: readonly T[]): readonly T[] {
  if (!Array.isArray(items)) throw new TypeError('A list takes an array. Put a single item in [ ].');
  return items as readonly T[];
}
