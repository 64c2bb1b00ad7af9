import Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';
import { get_data, set_data } from '../widgets/widget-data.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Widget {
      /**
       * Keeps any value with the widget, under `key`.
       *
       * @example button.set_data('page', 3);
       */
      set_data(key: string, data: unknown): void;
      /** What `set_data()` keeps under `key`, or null. Nothing checks that it is a `T`. */
      get_data<T = unknown>(key: string): T | null;
    }
  }
}

export function extend(): void {
  add_methods(Gtk.Widget.prototype, { get_data, set_data });
}
