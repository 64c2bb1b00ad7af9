import Gtk from 'gi://Gtk?version=4.0';
import { wrap_function } from '../../object/wrap-function.js';
import type { Callable } from '../../sigc/slot.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Notebook {
      /** Without a `tab_label` the tab shows the page's number. `menu_label` is for the menu of the tabs. */
      append_page(child: Widget, tab_label?: Widget | null, menu_label?: Widget | null): number;
      /** The arguments are those of `append_page()`. */
      prepend_page(child: Widget, tab_label?: Widget | null, menu_label?: Widget | null): number;
      /**
       * XFC's order of the arguments. A position of -1 is the end.
       *
       * @example new Gtk.Notebook().insert_page(new Gtk.TextView(), 0, new Gtk.Label('Notes'));
       */
      insert_page(
        child: Widget,
        position: number,
        tab_label?: Widget | null,
        menu_label?: Widget | null,
      ): number;
    }
  }
}

export function extend(): void {
  const { prototype } = Gtk.Notebook;
  const insert = (book: Gtk.Notebook, ...[child, position, tab = null, menu = null]: unknown[]): unknown =>
    (prototype.insert_page_menu as Callable).call(book, child, tab, menu, position);

  for (const [name, position] of [
    ['append_page', -1],
    ['prepend_page', 0],
  ] as const)
    wrap_function(
      prototype,
      name,
      () =>
        function (this: Gtk.Notebook, child, tab, menu) {
          return insert(this, child, position, tab, menu);
        },
    );
  wrap_function(
    prototype,
    'insert_page',
    (original) =>
      function (this: Gtk.Notebook, ...args) {
        return typeof args[1] === 'number' ? insert(this, ...args) : original.apply(this, args);
      },
  );
}
