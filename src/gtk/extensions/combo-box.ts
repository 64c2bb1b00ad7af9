// Only beside: ComboBox
import Gtk from 'gi://Gtk?version=4.0';
import { wrap_function } from '../../object/wrap-function.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface ComboBoxText {
      /**
       * With one argument, this is `append_text()`.
       *
       * @example new Gtk.ComboBoxText().append('A4');
       */
      append(text: string): void;
      /** With one argument, this is `prepend_text()`. */
      prepend(text: string): void;
      /** With two arguments, this is `insert_text()`. */
      insert(position: number, text: string): void;
    }
  }
}

export function extend(): void {
  for (const [name, place_of_id] of Object.entries({ append: 0, prepend: 0, insert: 1 }))
    wrap_function(
      Gtk.ComboBoxText.prototype,
      name,
      (original) =>
        function (this: Gtk.ComboBoxText, ...args) {
          if (args.length === place_of_id + 1) args.splice(place_of_id, 0, null);
          return original.apply(this, args);
        },
    );
}
