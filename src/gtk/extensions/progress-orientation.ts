// Only beside: \bPROGRESS_
import { accept_progress_orientations } from '../widgets/progress-orientation.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface ProgressBar {
      /**
       * @param orientation a `Gtk.Orientation` or a `Gtk.PROGRESS_…`, which `get_orientation()` then gives back
       * @example new Gtk.ProgressBar().set_orientation(Gtk.PROGRESS_RIGHT_TO_LEFT);
       */
      set_orientation(orientation: Orientation): void;
    }
  }
}

export function extend(): void {
  accept_progress_orientations();
}
