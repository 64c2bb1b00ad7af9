import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import type { Init } from '../../object/positional.js';
import { canonical, class_of, describe } from '../../object/reflection.js';
import { require_count } from '../toolkit/misuse.js';

type Store = Gtk.ListStore | Gtk.TreeStore;

export function make_store(init: Init<Store>, n_columns: number, ...types: GObject.GType[]): Store {
  if (n_columns !== types.length || n_columns === 0)
    throw new RangeError(
      `A store needs at least one column, and a type for each. This has ${n_columns} columns and ${types.length} types.`,
    );
  const store = init({});
  store.set_column_types(types);
  return store;
}

export function make_column(
  init: Init<Gtk.TreeViewColumn>,
  title: string,
  cell: Gtk.CellRenderer,
  attribute: string,
  column: number,
): Gtk.TreeViewColumn {
  require_count('The column', column);
  if (!GObject.Object.find_property.call(class_of(cell), canonical(attribute)))
    throw new TypeError(
      `${describe(cell)} has no property "${attribute}". Name one that it has, as the attribute.`,
    );
  const view_column = init({ title });
  view_column.pack_start(cell, true);
  view_column.add_attribute(cell, canonical(attribute), column);
  return view_column;
}

export function make_tree_path(_init: unknown, path: string): Gtk.TreePath {
  if (!/^\d{1,9}(:\d{1,9})*$/.test(path))
    throw new RangeError(
      `"${path}" is not a tree path. Write indices with colons between them, as in "2:0".`,
    );
  return Gtk.TreePath.new_from_indices(path.split(':').map(Number));
}
