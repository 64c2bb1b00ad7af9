import GObject from 'gi://GObject?version=2.0';
import { class_of } from './reflection.js';

export function is_instance(object: GObject.Object, type: unknown): boolean {
  if (typeof type === 'function' && '$gtype' in type) return object instanceof type;
  const is_gtype = Object.prototype.isPrototypeOf.call(
    Object.getPrototypeOf(GObject.TYPE_OBJECT),
    type as object,
  );
  if (is_gtype) return GObject.type_is_a(class_of(object).$gtype, type as GObject.GType);
  throw new TypeError(`is_a() needs a class, such as Gtk.Button, not ${String(type)}.`);
}

export function type_name(object: GObject.Object): string {
  return class_of(object).$gtype.name;
}
