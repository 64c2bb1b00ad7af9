import Gtk from 'gi://Gtk?version=4.0';
import { wrap_function } from '../../object/wrap-function.js';
import { require_fraction } from '../toolkit/arguments.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Frame {
      /**
       * Places the label along the frame, from 0 to 1. In GTK 4 it is inside the outline, whatever `yalign` is.
       *
       * @example new Gtk.Frame({ label: 'Options' }).set_label_align(1, 0.5);
       */
      set_label_align(xalign: number, yalign?: number): void;
    }
  }
}

export function extend(): void {
  wrap_function(
    Gtk.Frame.prototype,
    'set_label_align',
    (original) =>
      function (this: Gtk.Frame, xalign, yalign) {
        if (yalign !== undefined)
          for (const [name, value] of Object.entries({ xalign, yalign }))
            require_fraction(name, value as number);
        return original.call(this, xalign);
      },
  );
}
