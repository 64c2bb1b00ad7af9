import Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';
import { get_state, is_realized } from '../widgets/widget-state.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Widget {
      /** One of the `Gtk.STATE_…` numbers. A `Gtk.Switch` keeps its own method of this name, which gives a boolean. */
      // eslint-disable-next-line @typescript-eslint/no-explicit-any -- with any other type, a switch would be no widget
      get_state(): any;
      /** As `get_realized()`. */
      is_realized(): boolean;
    }
  }
}

export function extend(): void {
  add_methods(Gtk.Widget.prototype, { get_state, is_realized });
}
