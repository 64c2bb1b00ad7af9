import Gtk from 'gi://Gtk?version=4.0';
import type { SignalProxy } from '../../object/proxies.js';
import { set_type_name } from '../../object/type-names.js';
import { ArrayTree, WITH_ARROW } from './array-tree.js';
import { CORE } from './array-view.js';
import { Columns, plan_columns, type Column, type SortDirection } from './columns.js';
import type { TreeOptions } from './options.js';

/**
 * A tree of plain objects with columns. The first column has the arrows, and a click on a title sorts each level.
 *
 * @example
 * const tree = new Gtk.ArrayTreeColumnView<Person, 'name' | 'age'>(
 *   {
 *     name: { title: 'Name', text: (person) => person.name, expand: true },
 *     age: { title: 'Age', text: (person) => String(person.age), sort_key: (person) => person.age },
 *   },
 *   { children: (person) => person.children },
 * );
 */
export class ArrayTreeColumnView<T, Name extends string = string> extends ArrayTree<T, Gtk.ColumnView> {
  static {
    set_type_name(this, 'XfcArrayTreeColumnView');
  }

  readonly #columns: Columns<T, Name>;

  constructor(columns = {} as Record<Name, Column<T>>, options: TreeOptions<T> = { children: () => null }) {
    const plans = plan_columns<T>(columns);
    super(new Gtk.ColumnView(), options);
    if (plans[0]) plans[0].maker = this[WITH_ARROW](plans[0].maker);
    this.#columns = new Columns(this[CORE], this.view, plans);
  }

  /** GTK's own column, to hide or resize it. */
  get_column(name: Name): Gtk.ColumnViewColumn {
    return this.#columns.get(name);
  }

  /** Sorts as a click on a column's title does. Null restores the order of the array. */
  sort_by(name: Name | null, direction: SortDirection = 'ascending'): void {
    this.#columns.sort_by(name, direction);
  }

  /** The arguments with which `sort_by()` restores the present sort. */
  get_sort(): [name: Name | null, direction: SortDirection] {
    return [...this.#columns.sort];
  }

  /** The result of `get_sort()` has changed. */
  signal_sort_changed(): SignalProxy<(name: Name | null, direction: SortDirection) => void> {
    return this.#columns.sort_changed;
  }

  /** Lets the user edit the text of an item, in a column or in the first that has `edit`. */
  override start_editing(item: T, column?: Name): void {
    this.#columns.start_editing(item, column);
  }
}
