// Only beside: TreeStore|\bset_object\b
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';
import { wrap_function } from '../../object/wrap-function.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface ListStore {
      /** `set_value()`, for a column of objects. */
      set_object(iter: TreeIter, column: number, object: GObject.Object | null): void;
    }

    interface TreeStore {
      /**
       * Without a parent, the row is at the top level.
       *
       * @example new Gtk.TreeStore().append();
       */
      append(parent?: TreeIter | null): TreeIter;
      /** Without a parent, the row is at the top level. */
      prepend(parent?: TreeIter | null): TreeIter;
      /** `set_value()`, for a column of objects. */
      set_object(iter: TreeIter, column: number, object: GObject.Object | null): void;
    }
  }
}

export function extend(): void {
  for (const name of ['append', 'prepend'])
    wrap_function(
      Gtk.TreeStore.prototype,
      name,
      (original) =>
        function (this: Gtk.TreeStore, parent = null) {
          return original.call(this, parent);
        },
    );
  for (const { prototype } of [Gtk.ListStore, Gtk.TreeStore])
    add_methods(prototype, {
      set_object(store, iter: Gtk.TreeIter, column: number, object: GObject.Object | null) {
        // GJS cannot guess a type for null.
        const value = new GObject.Value();
        value.init(store.get_column_type(column));
        value.set_object(object);
        store.set_value(iter, column, value);
      },
    });
}
