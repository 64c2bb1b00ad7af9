import Gtk from 'gi://Gtk?version=4.0';
import { add_methods, define_methods } from '../../object/reflection.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Entry {
      /**
       * Inserts all of `text` before the character at `position`, and returns the position after it.
       *
       * @example new Gtk.Entry().insert_text('Hello', 0);
       */
      insert_text(text: string, position: number): number;
      /** Gives the entry a completion from `model`, and returns that. Call its `set_text_column()` next. */
      create_completion(model: TreeModel): EntryCompletion;
    }
  }
}

export function extend(): void {
  define_methods(Gtk.Entry.prototype, {
    insert_text(this: Gtk.Entry, text: string, ...rest: [number] | [number, number]): number {
      const [length, position] = rest.length === 1 ? [-1, ...rest] : rest;
      return Gtk.Editable.prototype.insert_text.call(this, text, length, position);
    },
  });
  add_methods(Gtk.Entry.prototype, {
    create_completion(entry, model: Gtk.TreeModel) {
      const completion = new Gtk.EntryCompletion({ model });
      entry.set_completion(completion);
      return completion;
    },
  });
}
