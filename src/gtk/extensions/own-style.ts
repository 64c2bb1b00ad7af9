import type Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import type Pango from 'gi://Pango?version=1.0';
import { add_methods } from '../../object/reflection.js';
import type { Color } from '../toolkit/color.js';
import { modify_color, modify_font } from '../widgets/own-style.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Widget {
      /**
       * Sets the colour of the background in a state. Null gives the theme's back.
       *
       * @example content.modify_bg(Gtk.STATE_NORMAL, new Gdk.Color('ivory'));
       */
      modify_bg(state: number, color: Color | Gdk.RGBA | null): void;
      /** Sets the colour of labels and symbolic icons in a state, also of those inside the widget. */
      modify_fg(state: number, color: Color | Gdk.RGBA | null): void;
      /** Sets the colour of the text of an entry, a text view or a list. `Gtk.STATE_SELECTED` is that of the selection. */
      modify_text(state: number, color: Color | Gdk.RGBA | null): void;
      /** Sets the colour behind the text of an entry, a text view or a list. */
      modify_base(state: number, color: Color | Gdk.RGBA | null): void;
      /**
       * Sets the font, also of the widgets inside. Null gives the theme's back.
       *
       * @example content.modify_font('Monospace Bold 12');
       */
      modify_font(font: Pango.FontDescription | string | null): void;
    }
  }
}

export function extend(): void {
  add_methods(Gtk.Widget.prototype, {
    modify_base: modify_color.bind(null, 'base'),
    modify_bg: modify_color.bind(null, 'bg'),
    modify_fg: modify_color.bind(null, 'fg'),
    modify_text: modify_color.bind(null, 'text'),
    modify_font,
  });
}
