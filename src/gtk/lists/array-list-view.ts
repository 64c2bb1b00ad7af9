import Gtk from 'gi://Gtk?version=4.0';
import { set_type_name } from '../../object/type-names.js';
import { APPLY_ORDER, ArrayView, CELLS, type ListOptions } from './array-view.js';
import { require_content, type Content } from './cells.js';

/**
 * A scrolled list of the items of an array. Only the rows on screen have widgets.
 *
 * @example
 * const list = new Gtk.ArrayListView<Person>({ text: (person) => person.name });
 * list.set_items(people);
 */
export class ArrayListView<T> extends ArrayView<T, Gtk.ListView> {
  static {
    set_type_name(this, 'XfcArrayListView');
  }

  constructor(content: Content<T>, options: ListOptions = {}) {
    require_content(content);
    super(new Gtk.ListView(), options);
    this.view.set_factory(this[CELLS].make_factory(content));
  }

  /** Sorts as `Array.sort()` does with `compare`. Null restores the order of the array. */
  set_order(compare: ((a: T, b: T) => number) | null): void {
    this[APPLY_ORDER](compare && { key: (item) => item, compare });
  }
}
