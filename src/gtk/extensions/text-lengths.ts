// Only beside: buffer
import Gtk from 'gi://Gtk?version=4.0';
import { wrap_function } from '../../object/wrap-function.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface TextBuffer {
      /**
       * Without a length, it takes the whole text.
       *
       * @example new Gtk.TextBuffer().set_text('Hello');
       */
      set_text(text: string, length?: number): void;
      /** Without a length, it takes the whole text. */
      insert(iter: TextIter, text: string, length?: number): void;
      /** Without a length, it takes the whole text. */
      insert_at_cursor(text: string, length?: number): void;
    }
  }
}

export function extend(): void {
  for (const [name, place] of Object.entries({ set_text: 1, insert: 2, insert_at_cursor: 1 }))
    wrap_function(
      Gtk.TextBuffer.prototype,
      name,
      (original) =>
        function (this: Gtk.TextBuffer, ...args) {
          args[place] ??= -1;
          return original.apply(this, args);
        },
    );
}
