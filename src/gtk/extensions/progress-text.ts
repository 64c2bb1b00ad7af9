// Only beside: ProgressBar
import { show_progress_texts } from '../widgets/progress-text.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface ProgressBar {
      /**
       * A bar that was made without properties also shows the text, unless the program has set its `show_text`.
       *
       * @example new Gtk.ProgressBar().set_text('Copying…');
       */
      set_text(text: string | null): void;
    }
  }
}

export function extend(): void {
  show_progress_texts();
}
