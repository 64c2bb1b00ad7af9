import Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';
import { require_constant } from '../toolkit/arguments.js';
import { WIN_POS_CENTER_ON_PARENT } from '../toolkit/layout-constants.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Window {
      /**
       * Does nothing: GTK 4 has the window manager place each window, and a dialog over its parent.
       *
       * @param position a `Gtk.WIN_POS_…`
       * @example new Gtk.Window().set_position(Gtk.WIN_POS_CENTER);
       */
      set_position(position: number): void;
    }
  }
}

export function extend(): void {
  add_methods(Gtk.Window.prototype, {
    set_position: (_window, position: number) =>
      require_constant('The position', position, 'WIN_POS', WIN_POS_CENTER_ON_PARENT),
  });
}
