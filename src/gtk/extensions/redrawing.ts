import type Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';
import { queue_draw_area, set_double_buffered } from '../events/redrawing.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Widget {
      /** As `queue_draw()`, since GTK 4 always draws a whole widget. */
      queue_draw_area(rectangle: Gdk.Rectangle): void;
      queue_draw_area(x: number, y: number, width: number, height: number): void;
      /** Changes nothing, since GTK 4 always draws off the screen. */
      set_double_buffered(double_buffered: boolean): void;
    }
  }
}

export function extend(): void {
  add_methods(Gtk.Widget.prototype, { queue_draw_area, set_double_buffered });
}
