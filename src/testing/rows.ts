// libadwaita's rows, which are known by their titles. A test that has none must not need the library.
import Gtk from 'gi://Gtk?version=4.0';
import { parts_of } from '../gtk/toolkit/internal-parts.js';
import { native_type_names, per_class } from '../object/reflection.js';

const is_a = (type_name: string): ((widget: Gtk.Widget) => boolean) =>
  per_class((widget: Gtk.Widget) => native_type_names(widget).includes(type_name));

export const is_row = is_a('AdwPreferencesRow');
export const is_entry_row = is_a('AdwEntryRow');
const is_action_row = is_a('AdwActionRow');
const is_expander_row = is_a('AdwExpanderRow');

function row_around(widget: Gtk.Widget): Gtk.Widget | undefined {
  let outer = widget.get_parent();
  while (outer && !is_row(outer)) outer = outer.get_parent();
  return outer ?? undefined;
}

/** The line of `row` that has its title. That of an expander is a row of its own. */
function header_of(row: Gtk.Widget): Gtk.Widget {
  let header: Gtk.Widget | undefined = row;
  if (is_expander_row(row))
    do header = parts_of(header)[0];
    while (header && !is_action_row(header));
  return header ?? row;
}

function title_labels_of(row: Gtk.Widget): Gtk.Label[] {
  const header = header_of(row);
  return header
    .list_mnemonic_labels()
    .filter((label): label is Gtk.Label => label instanceof Gtk.Label && label.is_ancestor(header));
}

/** The title as it is shown, without markup or a mnemonic's underscore. */
export function title_of(row: Gtk.Widget): string {
  return title_labels_of(row)[0]?.get_text() ?? (row as unknown as { get_title(): string }).get_title();
}

/** The widget that `row` is there to operate. */
export function control_of(row: Gtk.Widget): Gtk.Widget | null {
  if (row instanceof Gtk.Editable) return row.get_delegate();
  if (!is_action_row(row)) return null;
  return (row as unknown as { get_activatable_widget(): Gtk.Widget | null }).get_activatable_widget();
}

/** The row that `widget` is, or whose header, title or control it is. */
export function row_of(widget: Gtk.Widget): Gtk.Widget | undefined {
  const row = row_around(widget);
  if (is_row(widget)) return row && header_of(row) === widget ? row : widget;
  if (!row) return undefined;
  const belongs =
    widget instanceof Gtk.Label
      ? title_labels_of(row).includes(widget)
      : widget === control_of(row) || (row_of(row) !== row && widget.get_buildable_id() === 'enable_switch');
  return belongs ? row_of(row) : undefined;
}

/** Where a user points at `widget`. The middle of a row may be on a wide control, or among an expander's rows. */
export function aim_of(widget: Gtk.Widget): Gtk.Widget {
  if (!is_row(widget) || is_entry_row(widget)) return widget;
  const header = header_of(widget) as Gtk.ListBoxRow;
  const title = title_labels_of(widget).find((label) => label.get_mapped() && !label.get_selectable());
  return header.get_activatable() && title ? title : header;
}
