// What belongs to a widget and is no widget: its own signals, its controllers, its columns, a UI file's objects.
'use deferred';

import type GObject from 'gi://GObject?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import { native_type_names } from '../../object/reflection.js';
import { follows_at_once } from '../../sigc/clock.js';
import { connections_of, type Owned } from '../../sigc/lifetime.js';
import { birth_of_signal } from '../../sigc/signal.js';
import { births } from '../toolkit/user-widgets.js';
import { adopted_parts } from './records.js';

type Part = GObject.Object | null;

const with_cells = (layout: Gtk.CellLayout | null): Part[] => (layout ? [layout, ...layout.get_cells()] : []);

/** The parts that GTK's public methods give, by class. */
const PARTS: Partial<Record<string, (widget: never) => Part[]>> = {
  GtkCellView: (view: Gtk.CellView) => view.get_cells(),
  GtkColumnView: (view: Gtk.ColumnView) => [
    view.get_sorter(),
    view.get_columns(),
    ...columns_of(view).flatMap((column) => [column, column.get_sorter()]),
  ],
  GtkComboBox: (combo: Gtk.ComboBox) => combo.get_cells(),
  GtkEntry: (entry: Gtk.Entry) => entry.get_completion()?.get_cells() ?? [],
  GtkIconView: (view: Gtk.IconView) => view.get_cells(),
  GtkTreeView: (view: Gtk.TreeView) => [view.get_selection(), ...view.get_columns().flatMap(with_cells)],
};

export function columns_of(view: Gtk.ColumnView): Gtk.ColumnViewColumn[] {
  const columns = view.get_columns();
  return Array.from(
    { length: columns.get_n_items() },
    (_, index) => columns.get_item(index) as Gtk.ColumnViewColumn,
  );
}

/** The objects whose connections end with `widget`. */
export function parts_ending_with(widget: Gtk.Widget): GObject.Object[] {
  const parts = native_type_names(widget).flatMap((name) => PARTS[name]?.(widget as never) ?? []);
  return [...parts.filter((part) => part !== null), ...(adopted_parts.get(widget) ?? [])];
}

/** The connections that end with `owner` and with nothing else. */
export function sole_connections(owner: object): Owned[] {
  return connections_of(owner).filter(({ owners }) => owners.every((each) => each === owner));
}

/** The connections to the signals of `part` that track nothing else. The rest have an owner, which may be another window. */
export function untracked_connections(part: GObject.Object): Owned[] {
  return sole_connections(part).filter(({ handler }) => handler?.emitter === part);
}

/** The `sigc.signal()`s in the fields of `widget` that were made with it. A field may also name another object's. */
export function own_signals(widget: Gtk.Widget): object[] {
  const birth = births.get(widget);
  if (birth === undefined) return [];
  return Object.keys(widget)
    .map((name) => Object.getOwnPropertyDescriptor(widget, name)?.value as object)
    .filter((value) => follows_at_once(birth_of_signal(value) ?? 0, birth));
}
