// For what can be done only by looking inside GTK's widgets: finding a menu's items, or what a test's user sees.
// Nothing may be kept of a part, or connected to one.
'use deferred';

import Gio from 'gi://Gio?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import { native_type_names, per_class } from '../../object/reflection.js';
import { watch_for_collection } from './collection-watch.js';
import { hold_through_collection } from './hold.js';
import { run_soon } from '../../object/run-soon.js';
import { user_widgets } from './user-widgets.js';
import { weak_ref } from './weak-ref.js';
import { direct_children } from './widget-calls.js';

/** The children of `widget` in GTK's tree, internal parts included. A walk begins at a window or at a user's widget. */
export function parts_of(widget: Gtk.Widget): Gtk.Widget[] {
  if (user_widgets.has(widget) || !widget.get_parent()) hold_soon(owners, widget);
  const parts = direct_children(widget);
  parts.forEach(note_part);
  return parts;
}

/** Gives `part`, which GTK has handed out as the focus or as what is under the pointer, once it is safe to have. */
export function with_owner_held<T extends Gtk.Widget | null>(part: T): T {
  let owner: Gtk.Widget | null = part;
  for (; owner && !user_widgets.has(owner) && owner.get_parent(); owner = owner.get_parent())
    note_part(owner);
  if (owner) hold_soon(owners, owner);
  return part;
}

const is_list_row = per_class((part: Gtk.Widget) =>
  /^Gtk(ListItemWidget|ColumnView(RowWidget|Cell|CellWidget))$/.test(native_type_names(part)[0] ?? ''),
);

function note_part(part: Gtk.Widget): void {
  if (is_list_row(part)) hold_soon(rows, part);
}

const [owners, rows] = [new Set<Gtk.Widget>(), new Set<Gtk.Widget>()];

// Later, when the walk is over and its wrappers are garbage.
function hold_soon(set: Set<Gtk.Widget>, widget: Gtk.Widget): void {
  if (owners.size + rows.size === 0) run_soon(hold_all);
  set.add(widget);
}

function hold_all(): void {
  hold_through_collection([...owners]);
  if (rows.size > 0) {
    const store = new Gio.ListStore();
    store.splice(0, 0, [...rows]);
    watch_for_collection(release_rows.bind(null, store, weak_ref(new GObject.Object())));
  }
  owners.clear();
  rows.clear();
}

// A row that its list has dropped emits the factory's "unbind" as it is freed, which must not be in a collection. So
// C holds the rows until their wrappers have gone, with `garbage`, and lets go of them from here.
function release_rows(store: Gio.ListStore, garbage: () => object | null): boolean {
  if (garbage()) return false;
  for (let index = store.get_n_items() - 1; index >= 0; index--) store.remove(index);
  return true;
}
