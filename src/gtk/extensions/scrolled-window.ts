import Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';
import { add } from '../containers/children.js';
import { require_addable } from '../toolkit/misuse.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface ScrolledWindow {
      /**
       * Puts `child` into a `Gtk.Viewport`, and that into the scrolled window. As in XFC, the scrollbars
       * then lie beside it, and do not fade out.
       *
       * @example new Gtk.ScrolledWindow().add_with_viewport(new Gtk.Table(10, 10));
       */
      add_with_viewport(child: Widget): void;
      /** Shows each scrollbar when it is needed, beside the child. */
      set_policy_automatic(): void;
    }
  }
}

export function extend(): void {
  add_methods(Gtk.ScrolledWindow.prototype, {
    add_with_viewport(scrolled, child: Gtk.Widget) {
      require_addable(scrolled, child);
      if (!scrolled.get_child()) scrolled.set_child(new Gtk.Viewport({ scroll_to_focus: true }));
      const viewport = scrolled.get_child();
      add(viewport instanceof Gtk.Viewport ? viewport : scrolled, child);
      scrolled.set_overlay_scrolling(false);
    },
    set_policy_automatic(scrolled) {
      scrolled.set_policy(Gtk.PolicyType.AUTOMATIC, Gtk.PolicyType.AUTOMATIC);
      scrolled.set_overlay_scrolling(false);
    },
  });
}
