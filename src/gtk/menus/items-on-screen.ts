import type Gtk from 'gi://Gtk?version=4.0';

/** One for each bar and popup on screen. It gives the widget that GTK has made there for a `MenuItem`. */
export const item_finders = new Set<(item: Gtk.Widget) => Gtk.Widget | null>();

/** What a user sees of `widget`, which is another widget only for a `MenuItem`. */
export function face_of(widget: Gtk.Widget): Gtk.Widget {
  return [...item_finders].map((find) => find(widget)).find((face) => face?.get_mapped()) ?? widget;
}
