// Not GTK's own factory: a row of that which outlives the drop-down, as a wrapper can make it, uses freed memory.
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import { name_row } from './names.js';

/** Makes rows for strings. With `is_chosen`, which C will hold, they have room for a check mark. */
export function make_row_factory(
  max_chars: number,
  is_chosen?: (row: number) => boolean,
): Gtk.ListItemFactory {
  const factory = new Gtk.SignalListItemFactory();
  GObject.signal_connect_closure(factory, 'setup', set_up.bind(null, max_chars, !!is_chosen), false);
  GObject.signal_connect_closure(factory, 'bind', fill.bind(null, is_chosen), false);
  return factory;
}

function set_up(max_chars: number, has_mark: boolean, _factory: unknown, row: Gtk.ListItem): void {
  const [box, label] = [Gtk.Box.new(Gtk.Orientation.HORIZONTAL, 6), Gtk.Label.new(null)];
  label.set_xalign(0);
  label.set_ellipsize(Pango.EllipsizeMode.END);
  label.set_max_width_chars(max_chars);
  label.set_single_line_mode(true);
  box.append(label);
  if (has_mark)
    box.append(
      new Gtk.Image({
        icon_name: 'object-select-symbolic',
        accessible_role: Gtk.AccessibleRole.PRESENTATION,
      }),
    );
  row.set_child(box);
}

function fill(is_chosen: ((row: number) => boolean) | undefined, _factory: unknown, row: Gtk.ListItem): void {
  const [box, text] = [row.get_child()!, row.get_item<Gtk.StringObject>().get_string()];
  (box.get_first_child() as Gtk.Label).set_text(text);
  if (is_chosen) box.get_last_child()!.set_opacity(is_chosen(row.get_position()) ? 1 : 0);
  name_row(row, text);
}
