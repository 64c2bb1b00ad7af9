// The object on which bindings with closures are evaluated.
//
// GTK evaluates a binding once more when that object is freed. No JavaScript can answer then, in a collection or at the
// program's end, and the property would be set to zero. So an anchor is never freed.
import Gio from 'gi://Gio?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import type { Callable } from '../../sigc/slot.js';

export const ANCHOR_ID = 'xfc-anchor';

/** Each binding has a weak reference to its anchor, and GObject keeps those in a plain list. */
const FILES_FOR_EACH = 200;

let anchor: Gio.ListStore | undefined;
let files = 0;

/**
 * What must come first in a file that needs the anchor. The builder of a row is GTK's own, and can be reached only when
 * it asks for a function.
 *
 * @param name the name that the file has for `expose_anchor`
 */
export const anchor_xml = (name: string): string =>
  `<object class="GtkStringSorter"><property name="expression"><closure type="gchararray" function="${name}"/></property></object>`;

export function expose_anchor(builder: Gtk.Builder): Callable {
  if (files++ % FILES_FOR_EACH === 0 || !anchor) {
    anchor = new Gio.ListStore();
    anchor.append(anchor);
  }
  builder.expose_object(ANCHOR_ID, anchor);
  return () => null;
}
