import Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';
import { add_events, get_events, set_events } from '../events/masks.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Widget {
      /** Keeps the mask for `get_events()`. A widget gets each event that it has a slot for, whatever its mask. */
      set_events(events: number): void;
      /** Adds to the mask of `set_events()`. */
      add_events(events: number): void;
      /** The mask of `set_events()`, which is 0 at first. */
      get_events(): number;
    }
  }
}

export function extend(): void {
  add_methods(Gtk.Widget.prototype, { add_events, get_events, set_events });
}
