import type Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import { open_windows } from './widget-tree.js';

/** Follows a drag of this program's. GTK has no list of drags, but a window learns of one that passes over it. */
export class DragWatch {
  readonly #undo: (() => void)[] = [];
  #drag: Gdk.Drag | null = null;
  #has_ended = false;

  constructor() {
    for (const window of open_windows()) {
      const motion = new Gtk.DropControllerMotion({ propagation_limit: Gtk.PropagationLimit.NONE });
      const entered = motion.signal_enter().connect(() => this.#follow(motion.get_drop()?.get_drag()));
      window.add_controller(motion);
      // The drop may have closed the window, which has then let go of it.
      this.#undo.push(() => (entered.disconnect(), motion.get_widget()?.remove_controller(motion)));
    }
  }

  /** The icon of a refused drag glides back, and until it is gone it may be in the way of the next. */
  is_dragging(): boolean {
    return this.#drag !== null && (!this.#has_ended || !!this.#drag.get_drag_surface()?.get_mapped());
  }

  stop(): void {
    for (const undo of this.#undo.splice(0)) undo();
  }

  #follow(drag: Gdk.Drag | null | undefined): void {
    if (!drag || this.#drag) return;
    this.#drag = drag;
    const end = (): void => void (this.#has_ended = true);
    for (const connection of [drag.signal_dnd_finished().connect(end), drag.signal_cancel().connect(end)])
      this.#undo.push(() => connection.disconnect());
  }
}
