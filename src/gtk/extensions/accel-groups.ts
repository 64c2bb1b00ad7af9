import Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';
import { add_accel_group, type AccelGroup } from '../menus/accel-group.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Window {
      /**
       * Makes the accelerators of a group work in this window, and returns the group. Without one, it makes one.
       *
       * @example const menu = new Gtk.Menu(new Gtk.Window().add_accel_group());
       */
      add_accel_group(accel_group?: AccelGroup | null): AccelGroup;
    }
  }
}

export function extend(): void {
  add_methods(Gtk.Window.prototype, { add_accel_group });
}
