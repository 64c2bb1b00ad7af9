'use deferred';

import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { with_owner_held } from '../toolkit/internal-parts.js';

/**
 * Selects the row of a list at a point of `widget`, so that a context menu acts on what was clicked.
 * A row that is selected already keeps the rest of its selection.
 */
export function select_row_at(widget: Gtk.Widget, x: number, y: number): void {
  let row = with_owner_held(widget.pick(x, y, Gtk.PickFlags.DEFAULT));
  while (row && row !== widget && !is_row(row)) row = row.get_parent();
  if (!row || !is_row(row) || row.get_state_flags() & Gtk.StateFlags.SELECTED) return;

  const list = row.get_parent();
  if (list instanceof Gtk.ListBox) {
    list.unselect_all();
    list.select_row(row as Gtk.ListBoxRow);
  } else if (list instanceof Gtk.FlowBox) {
    list.unselect_all();
    list.select_child(row as Gtk.FlowBoxChild);
  } else {
    row.activate_action('listitem.select', new GLib.Variant('(bb)', [false, false]));
  }
  row.grab_focus();
}

/** Whether a point of `widget` is in the entry of a list's cell, whose own menu then is the one to open. */
export function is_cell_entry_at(widget: Gtk.Widget, x: number, y: number): boolean {
  const entry = with_owner_held(widget.pick(x, y, Gtk.PickFlags.DEFAULT))?.get_ancestor(Gtk.Entry.$gtype);
  return entry?.has_css_class('xfc-cell-editor') ?? false;
}

// The rows of a list view, a column view and a grid view have no public class.
const is_row = (widget: Gtk.Widget): boolean =>
  widget instanceof Gtk.ListBoxRow ||
  widget instanceof Gtk.FlowBoxChild ||
  (widget.get_parent() instanceof Gtk.ListBase && ['row', 'child'].includes(widget.get_css_name()));
