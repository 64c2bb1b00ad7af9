import Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';
import { value_changed } from '../widgets/held-value.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Adjustment {
      /**
       * Emits `value_changed`, as `set_value()` does by itself.
       *
       * @example new Gtk.Adjustment().value_changed();
       */
      value_changed(): void;
    }
  }
}

export function extend(): void {
  add_methods(Gtk.Adjustment.prototype, { value_changed });
}
