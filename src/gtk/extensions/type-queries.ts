import GObject from 'gi://GObject?version=2.0';
import { add_methods } from '../../object/reflection.js';
import { is_instance, type_name } from '../../object/type-queries.js';

declare module '@girs/gobject-2.0/gobject-2.0' {
  namespace GObject {
    interface Object {
      /**
       * Whether the object is of this class, of a subclass, or has this interface.
       *
       * @example if (content.is_a(Gtk.Label)) print(content.get_text());
       */
      is_a<T extends Object>(type: { prototype: T }): this is T;
      is_a(type: GType): boolean;
      /** The name of the object's GType, such as "GtkButton". */
      type_name(): string;
    }
  }
}

export function extend(): void {
  add_methods(GObject.Object.prototype, { is_a: is_instance, type_name });
}
