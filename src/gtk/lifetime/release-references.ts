// What a disposed widget lets go of. GJS cannot collect an object while C code holds it, so a buffer whose
// slot refers to the window would keep that window, and so itself, alive for good.
'use deferred';

import Gio from 'gi://Gio?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { object_properties, read_property, write_property } from '../../object/object-properties.js';
import { is_a, is_derived, native_class, native_type_names, per_class } from '../../object/reflection.js';
import { is_owner } from '../../sigc/lifetime.js';
import { attached_to } from '../containers/children.js';
import { detach } from '../containers/detach.js';
import { columns_of } from './parts.js';
import { action_groups, undoings } from './records.js';

type Replace = (old: never) => GObject.Object | null;

const nothing: Replace = () => null;

/** What takes the place of an object of each type. Some properties cannot be null; their values stay readable. */
const REPLACEMENTS: Record<string, Replace> = {
  GActionGroup: nothing,
  GListModel: nothing,
  GMenuModel: () => new Gio.Menu(),
  GdkPaintable: nothing,
  GtkListItemFactory: nothing,
  GtkStack: nothing, // a sidebar of GTK 4.8 crashes as the pages of its stack are removed
  GtkTreeModel: nothing,
  GtkTextBuffer: (old: Gtk.TextBuffer) => new (native_class(old))(), // a source view needs a source buffer
  GtkEntryBuffer: (old: Gtk.EntryBuffer) => new Gtk.EntryBuffer({ text: old.get_text() }),
  GtkAdjustment: (old: Gtk.Adjustment) =>
    Gtk.Adjustment.new(
      old.value,
      old.lower,
      old.upper,
      old.step_increment,
      old.page_increment,
      old.page_size,
    ),
};

/** How each class lets go of what is no property, or a deprecated one, at which GJS would warn. */
const RELEASES: Partial<Record<string, (widget: never) => void>> = {
  // A combo row and an open combo box keep the last model that was not null.
  AdwComboRow: (row: Gtk.DropDown) => row.set_model(new Gtk.StringList()),
  AdwNavigationView: (view: { replace(pages: never[]): void }) => view.replace([]),
  GtkApplicationWindow: (window: Gtk.ApplicationWindow) =>
    window.list_actions().forEach((name) => window.remove_action(name)),
  GtkColumnView(view: Gtk.ColumnView) {
    for (const column of columns_of(view)) {
      replace_held(column, true); // first, so that each cell is unbound now
      view.remove_column(column);
    }
  },
  GtkComboBox: (combo: Gtk.ComboBox) => combo.set_model(Gtk.ListStore.new([GObject.TYPE_STRING])),
  GtkEntry: (entry: Gtk.Entry) => entry.set_completion(null),
  GtkFlowBox: release_box,
  GtkListBox(box: Gtk.ListBox) {
    box.set_header_func(null);
    release_box(box);
  },
  GtkMenuButton: (button: Gtk.MenuButton) => button.set_create_popup_func(null),
  GtkScale: (scale: Gtk.Scale) => scale.set_format_value_func(null),
  // Only this stops the timer of a button that is held, which would outlive the widget.
  GtkSpinButton(spin: Gtk.SpinButton) {
    for (const sensitive of [false, spin.sensitive]) spin.sensitive = sensitive;
  },
  GtkTreeView(view: Gtk.TreeView) {
    view.set_row_separator_func(null);
    view.get_selection().set_select_function(null);
    for (const column of view.get_columns())
      for (const cell of column.get_cells()) column.set_cell_data_func(cell, null);
  },
  GtkWindow(window: Gtk.Window) {
    window.set_focus(null);
    window.set_default_widget(null);
    window.set_transient_for(null); // GTK would keep its pointer after the parent is freed
  },
};

function release_box(box: Gtk.ListBox | Gtk.FlowBox): void {
  attached_to(box).forEach(detach); // GTK empties these boxes in a loop that a popover would never leave
  box.set_sort_func(null);
  box.set_filter_func(null);
  box.bind_model(new Gtk.StringList(), make_nothing); // a flow box takes no null here
}

const make_nothing = (): Gtk.Widget => new Gtk.Box();

/** A widget that GTK handed to the program lets go only of what the program is known to have touched. */
export function release_references(widget: Gtk.Widget, is_users: boolean): void {
  for (const undo of undoings.take(widget)?.values() ?? []) undo(widget);
  for (const name of action_groups.take(widget)?.keys() ?? []) widget.insert_action_group(name, null);
  if (widget instanceof Gtk.DrawingArea) widget.set_draw_func(null);
  if (is_users) for (const name of native_type_names(widget)) RELEASES[name]?.(widget as never);
  replace_held(widget, is_users);
}

function replace_held(object: GObject.Object, all: boolean): void {
  for (const { spec, replace } of held_properties(object)) {
    const old = read_property(object, spec);
    if (old && (all || is_owner(old) || is_derived(old))) write_property(object, spec, replace(old as never));
  }
}

/** The buffers, adjustments, models and the like that `object` has, and that others may have too. */
export function shared_objects_of(object: GObject.Object): GObject.Object[] {
  return held_properties(object).flatMap(({ spec }) => read_property(object, spec) ?? []);
}

/** The properties in which an object holds something that `REPLACEMENTS` lists. */
const held_properties = per_class((object) =>
  object_properties(object).flatMap((spec) => {
    const match = Object.entries(REPLACEMENTS).find(([base]) => is_a(spec.value_type, base));
    return match ? [{ spec, replace: match[1] }] : [];
  }),
);
