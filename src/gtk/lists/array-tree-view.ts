import Gtk from 'gi://Gtk?version=4.0';
import { set_type_name } from '../../object/type-names.js';
import { ArrayTree, WITH_ARROW } from './array-tree.js';
import { CORE } from './array-view.js';
import { cell_maker, type Content } from './content.js';
import type { TreeOptions } from './options.js';

/**
 * A tree of plain objects. Its array has the items at the top, and a function gives the children of each.
 *
 * @example
 * const tree = new Gtk.ArrayTreeView<Person>(
 *   { text: (person) => person.name },
 *   { children: (person) => person.children },
 * );
 * tree.set_items(people);
 */
export class ArrayTreeView<T> extends ArrayTree<T, Gtk.ListView> {
  static {
    set_type_name(this, 'XfcArrayTreeView');
  }

  constructor(content: Content<T> = { text: String }, options: TreeOptions<T> = { children: () => null }) {
    const maker = cell_maker(content);
    super(new Gtk.ListView(), options);
    this.view.set_factory(this[CORE].make_factory(this[WITH_ARROW](maker)));
  }

  /** Sorts each level as `Array.sort()` does with `compare`. Null restores the order of the arrays. */
  set_order(compare: ((a: T, b: T) => number) | null): void {
    this[CORE].sort(compare && { compare });
  }
}
