// Also defined by: HBox, VBox
import Gtk from 'gi://Gtk?version=4.0';
import { define_methods } from '../../object/reflection.js';
import { box_methods } from '../layout/box-methods.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Box {
      /**
       * Adds `child` after those that were packed at the start.
       *
       * @param expand whether it gets a share of the box's spare room, as it does by default
       * @param fill whether it grows to fill its room, as it does by default, or is centred in it
       * @param padding pixels to keep free on both sides of it, along the box
       * @example box.pack_start(new Gtk.Label('Name:'), false);
       */
      pack_start(child: Widget, expand?: boolean, fill?: boolean, padding?: number): void;
      /** Adds `child` before those that were packed at the end. The arguments are those of `pack_start()`. */
      pack_end(child: Widget, expand?: boolean, fill?: boolean, padding?: number): void;
      /** `pack_start()`, then `reorder_child()`. */
      insert_start(child: Widget, position: number, expand?: boolean, fill?: boolean, padding?: number): void;
      /** `pack_end()`, then `reorder_child()`. */
      insert_end(child: Widget, position: number, expand?: boolean, fill?: boolean, padding?: number): void;
      /**
       * Moves `child` to `position` in the order of packing, which counts the children of both ends.
       * It stays at its end of the box. A negative position is the last.
       */
      reorder_child(child: Widget, position: number): void;
    }
  }
}

export function extend(): void {
  define_methods(Gtk.Box.prototype, box_methods);
}
