import type Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { define_signal, type SignalProxy } from '../../object/proxies.js';
import { make_files_dropped_signal } from '../drops/files-dropped.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Widget {
      /**
       * The user has dropped files on the widget, or on one inside it that does not listen itself. It has no virtual handler.
       *
       * @example this.signal_files_dropped().connect((files) => print(files.length));
       */
      signal_files_dropped(): SignalProxy<(files: Gio.File[]) => void>;
    }
  }
}

export function extend(): void {
  define_signal(Gtk.Widget.prototype, 'files_dropped', make_files_dropped_signal());
}
