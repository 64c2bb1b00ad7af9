import Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';
import { set_alignment, set_line_wrap, set_pattern } from '../widgets/label-members.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Label {
      /**
       * Places the text in the label's room, from 0 (start or top) to 1 (end or bottom).
       *
       * @example new Gtk.Label('Name:').set_alignment(0, 0.5);
       */
      set_alignment(xalign: number, yalign: number): void;
      /** As `set_wrap()`, but the label asks for lines of some 60 characters, unless it has a `max_width_chars`. */
      set_line_wrap(wrap: boolean): void;
      get_line_wrap(): boolean;
      /** Underlines each character of the present text that has an underscore at its place in `pattern`. */
      set_pattern(pattern: string): void;
    }
  }
}

export function extend(): void {
  add_methods(Gtk.Label.prototype, {
    set_alignment,
    set_line_wrap,
    get_line_wrap: (label) => label.get_wrap(),
    set_pattern,
  });
}
