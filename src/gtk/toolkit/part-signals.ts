import GObject from 'gi://GObject?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import { weak_ref } from './weak-ref.js';

/**
 * Connects to an internal part of a GTK widget, and returns a function that disconnects.
 *
 * After `connect()`, GJS would keep the part's wrapper for good, and the part would outlive its owner, which it does
 * not expect. `handler` must not refer to the part either. C holds it, so if it refers to the window,
 * disconnect before that is closed.
 */
export function connect_to_part(
  part: Gtk.Widget,
  name: string,
  handler: (part: Gtk.Widget, ...args: never[]) => void,
): () => void {
  const id = GObject.signal_connect_closure(part, name, handler, false);
  const get_part = weak_ref(part);
  return () => {
    const living = get_part();
    if (living) GObject.signal_handler_disconnect(living, id);
  };
}
