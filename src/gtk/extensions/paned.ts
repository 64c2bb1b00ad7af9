import Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';
import { pack_pane } from '../layout/panes.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Paned {
      /**
       * Fills the first pane, which keeps its size unless `resize` is true.
       *
       * @param shrink whether the user can make the child smaller than it asks, as by default
       * @example new Gtk.HPaned().pack1(new Gtk.Label('Contents'), false, false);
       */
      pack1(child: Widget, resize?: boolean, shrink?: boolean): void;
      /** Fills the second pane, which follows a change of size unless `resize` is false. */
      pack2(child: Widget, resize?: boolean, shrink?: boolean): void;
      /** `pack1()` with its defaults. */
      add1(child: Widget): void;
      /** `pack2()` with its defaults. */
      add2(child: Widget): void;
      get_child1(): Widget | null;
      get_child2(): Widget | null;
    }
  }
}

export function extend(): void {
  add_methods(Gtk.Paned.prototype, {
    pack1: (paned, child: Gtk.Widget, resize: boolean = false, shrink: boolean = true) =>
      pack_pane(paned, 'start', child, resize, shrink),
    pack2: (paned, child: Gtk.Widget, resize: boolean = true, shrink: boolean = true) =>
      pack_pane(paned, 'end', child, resize, shrink),
    add1: (paned, child: Gtk.Widget) => pack_pane(paned, 'start', child, false, true),
    add2: (paned, child: Gtk.Widget) => pack_pane(paned, 'end', child, true, true),
    get_child1: (paned) => paned.get_start_child(),
    get_child2: (paned) => paned.get_end_child(),
  });
}
