import Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';
import { SHADOW_IN, SHADOW_NONE } from '../toolkit/layout-constants.js';
import { get_shadow_type, require_shadow_type, set_shadow_type } from '../toolkit/shadow.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Frame {
      /**
       * Hides the outline for `Gtk.SHADOW_NONE`, and shows the theme's for any other `Gtk.SHADOW_…`.
       *
       * @example new Gtk.Frame().set_shadow_type(Gtk.SHADOW_NONE);
       */
      set_shadow_type(type: number): void;
      get_shadow_type(): number;
    }

    interface ScrolledWindow {
      /** Shows a frame for any `Gtk.SHADOW_…` but `Gtk.SHADOW_NONE`. */
      set_shadow_type(type: number): void;
      /** `Gtk.SHADOW_IN` if it has a frame, and else `Gtk.SHADOW_NONE`. */
      get_shadow_type(): number;
    }
  }
}

export function extend(): void {
  add_methods(Gtk.Frame.prototype, { get_shadow_type, set_shadow_type });
  add_methods(Gtk.ScrolledWindow.prototype, {
    get_shadow_type: (scrolled) => (scrolled.get_has_frame() ? SHADOW_IN : SHADOW_NONE),
    set_shadow_type(scrolled, type: number) {
      require_shadow_type(type);
      scrolled.set_has_frame(type !== SHADOW_NONE);
    },
  });
}
