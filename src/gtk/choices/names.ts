// What a screen reader says. Left alone, GTK names no row, and 4.8 has the names of its classes read aloud.
import Gtk from 'gi://Gtk?version=4.0';
import { accessible_name_of } from '../toolkit/accessible-name.js';
import { parts_of } from '../toolkit/internal-parts.js';

export function name_row(row: Gtk.ListItem, text: string): void {
  const since_4_12 = row as { set_accessible_label?(label: string): void };
  if (since_4_12.set_accessible_label) since_4_12.set_accessible_label(text);
  else name_part(row.get_child()?.get_parent(), text);
}

/** Describes `drop_down` by its choice, and names the button inside it, which is what has the focus. */
export function name_button(drop_down: Gtk.DropDown): void {
  const text = drop_down.get_selected_item<Gtk.StringObject>()?.get_string() ?? '';
  const label = drop_down.list_mnemonic_labels().find((label) => label instanceof Gtk.Label);
  const button = parts_of(drop_down).find((part) => part instanceof Gtk.ToggleButton);
  name_part(button, label?.get_text() ?? accessible_name_of(drop_down) ?? text);
  for (const widget of [drop_down, button])
    widget?.update_property([Gtk.AccessibleProperty.DESCRIPTION], [text]);
}

// Not set_accessible_name(), whose note on the wrapper would make that last.
export function name_part(part: Gtk.Widget | null | undefined, name: string): void {
  part?.update_property([Gtk.AccessibleProperty.LABEL], [name]);
}
