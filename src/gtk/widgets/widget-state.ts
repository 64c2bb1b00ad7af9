import Gtk from 'gi://Gtk?version=4.0';
import {
  STATE_ACTIVE,
  STATE_INSENSITIVE,
  STATE_NORMAL,
  STATE_PRELIGHT,
  STATE_SELECTED,
} from '../toolkit/widget-constants.js';

export function get_state(widget: Gtk.Widget): number {
  const flags = widget.get_state_flags();
  if (flags & Gtk.StateFlags.INSENSITIVE) return STATE_INSENSITIVE;
  if (flags & Gtk.StateFlags.SELECTED) return STATE_SELECTED;
  // GTK 4 marks every widget under the pointer, and GTK 2 only those that answer it.
  if (!(widget instanceof Gtk.Button || widget instanceof Gtk.CheckButton)) return STATE_NORMAL;
  if (flags & Gtk.StateFlags.ACTIVE) return STATE_ACTIVE;
  if (flags & Gtk.StateFlags.PRELIGHT) return STATE_PRELIGHT;
  return flags & Gtk.StateFlags.CHECKED ? STATE_ACTIVE : STATE_NORMAL;
}

export function is_realized(widget: Gtk.Widget): boolean {
  return widget.get_realized();
}
