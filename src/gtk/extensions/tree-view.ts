// Only beside: CellRenderer|CellColumnAttributes
import Gtk from 'gi://Gtk?version=4.0';
import { wrap_function } from '../../object/wrap-function.js';
import type { CellColumnAttributes } from '../widgets/cell-column-attributes.js';
import { make_column, type CellDataSlot } from '../widgets/tree-columns.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface TreeView {
      /**
       * Adds a column of one cell, which attributes or a slot fill. Returns the number of columns.
       *
       * @example new Gtk.TreeView().append_column('Name', new Gtk.CellRendererText(), new Gtk.CellColumnAttributes('text', 0));
       */
      append_column(title: string, cell: CellRenderer, source: CellColumnAttributes | CellDataSlot): number;
    }
  }
}

export function extend(): void {
  wrap_function(
    Gtk.TreeView.prototype,
    'append_column',
    (original) =>
      function (this: Gtk.TreeView, ...args) {
        const is_gtks = typeof args[0] !== 'string';
        return original.apply(
          this,
          is_gtks ? args : [make_column(...(args as Parameters<typeof make_column>))],
        );
      },
  );
}
