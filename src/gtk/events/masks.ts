// GTK 4 sends every event to every widget, so a mask is only kept.
import type Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';

const masks = new Attachment<number>();

export function get_events(widget: Gtk.Widget): number {
  return masks.get(widget) ?? 0;
}

export function set_events(widget: Gtk.Widget, events: number): void {
  masks.set(widget, checked(events));
}

export function add_events(widget: Gtk.Widget, events: number): void {
  masks.set(widget, get_events(widget) | checked(events));
}

function checked(events: number): number {
  if (Number.isInteger(events) && events >= 0) return events;
  throw new TypeError(`The events must be masks such as Gdk.BUTTON_PRESS_MASK, not ${String(events)}.`);
}
