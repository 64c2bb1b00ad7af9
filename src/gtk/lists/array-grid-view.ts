import Gtk from 'gi://Gtk?version=4.0';
import { set_type_name } from '../../object/type-names.js';
import { ArrayView, CORE } from './array-view.js';
import { cell_maker, type Content } from './content.js';
import type { ListOptions } from './options.js';

/**
 * A scrolled grid of the items of an array, each with its icon above its text. Only those on screen have widgets.
 *
 * @example
 * const grid = new Gtk.ArrayGridView<Person>({ text: (person) => person.name, icon: () => 'avatar-default' });
 * grid.set_items(people);
 */
export class ArrayGridView<T> extends ArrayView<T, Gtk.GridView> {
  static {
    set_type_name(this, 'XfcArrayGridView');
  }

  constructor(content: Content<T> = { text: String }, options: ListOptions<T> = {}) {
    const maker = cell_maker(content, { is_tile: true });
    super(new Gtk.GridView(), options);
    this.view.set_factory(this[CORE].make_factory(maker));
  }

  /** Sorts as `Array.sort()` does with `compare`. Null restores the order of the array. */
  set_order(compare: ((a: T, b: T) => number) | null): void {
    this[CORE].sort(compare && { compare });
  }
}
