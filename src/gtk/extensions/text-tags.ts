import Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface TextBuffer {
      /**
       * Makes a tag, and adds it to the buffer's table.
       *
       * @example new Gtk.TextBuffer().create_tag('warning', { foreground: 'red' });
       */
      create_tag(name?: string | null, properties?: Partial<TextTag.ConstructorProps>): TextTag;
    }
  }
}

export function extend(): void {
  add_methods(Gtk.TextBuffer.prototype, {
    create_tag(buffer, name: string | null = null, properties?: object) {
      const table = buffer.get_tag_table();
      if (name !== null && table.lookup(name))
        throw new Error(`This buffer has a tag "${name}" already. Get it with get_tag_table().lookup().`);
      const tag = Object.assign(Gtk.TextTag.new(name), properties);
      table.add(tag);
      return tag;
    },
  });
}
