import Gtk from 'gi://Gtk?version=4.0';
import { set_type_name } from '../../object/type-names.js';
import { ArrayView, CORE } from './array-view.js';
import { cell_maker, type Content } from './content.js';
import type { ListOptions } from './options.js';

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

  constructor(content: Content<T>, options: ListOptions<T> = {}) {
    const maker = cell_maker(content);
    super(new Gtk.ListView(), options);
    this.view.set_factory(this[CORE].make_factory(maker));
  }

  /** Sorts as `Array.sort()` does with `compare`. Null restores the order of the array. */
  set_order(compare: ((a: T, b: T) => number) | null): void {
    this[CORE].sort(compare && { compare });
  }
}
