import Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';
import { get_abort_signal } from '../lifetime/abort-signal.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Widget {
      /**
       * A signal that is aborted when the widget is disposed. That abort is not reported as an error.
       *
       * @example const response = await fetch('https://example.org/', { signal: this.get_abort_signal() });
       */
      get_abort_signal(): AbortSignal;
    }
  }
}

export function extend(): void {
  add_methods(Gtk.Widget.prototype, { get_abort_signal });
}
