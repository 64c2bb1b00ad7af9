import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { class_of, describe } from '../../object/reflection.js';
import { require_slot } from '../../sigc/slot.js';
import { CellColumnAttributes } from './cell-column-attributes.js';

/** Sets a cell up for the row at `iter`, before that is drawn. */
export type CellDataSlot = (cell: Gtk.CellRenderer, model: Gtk.TreeModel, iter: Gtk.TreeIter) => void;

export function make_column(
  title: string,
  cell: Gtk.CellRenderer,
  source: CellColumnAttributes | CellDataSlot,
): Gtk.TreeViewColumn {
  if (!(cell instanceof Gtk.CellRenderer))
    throw new TypeError(`append_column() needs a Gtk.CellRenderer after the title, not ${String(cell)}.`);
  const column = new Gtk.TreeViewColumn({ title });
  column.pack_start(cell, true);
  if (source instanceof CellColumnAttributes)
    for (const [attribute, number] of source.columns) {
      if (!GObject.Object.find_property.call(class_of(cell), attribute))
        throw new TypeError(`${describe(cell)} has no property "${attribute}" to show. Check its name.`);
      column.add_attribute(cell, attribute, number);
    }
  else {
    require_slot('append_column()', source);
    column.set_cell_data_func(cell, (_column, renderer, model, iter) => source(renderer, model, iter));
  }
  return column;
}
