'use deferred';

import type Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import { with_owner_held } from '../toolkit/internal-parts.js';

/**
 * Tells the drop targets of `innermost` and its ancestors that `drop` is not for them.
 * On X11 they would learn that only at the next drag, and until then a text view would show a second cursor.
 */
export function dismiss_targets(innermost: Gtk.Widget | null, drop: Gdk.Drop): void {
  for (let widget = with_owner_held(innermost); widget; widget = with_owner_held(widget.get_parent())) {
    const controllers = widget.observe_controllers();
    const all = Array.from({ length: controllers.get_n_items() }, (_none, index) =>
      controllers.get_item(index),
    );
    for (const target of all) {
      if (!(target instanceof Gtk.DropTarget) || target.get_current_drop() !== drop) continue;
      target.emit('leave');
      target.reject();
    }
  }
}
