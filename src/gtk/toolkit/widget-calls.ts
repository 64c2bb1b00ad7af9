// For the paths that every packed or connected widget takes. The engine cannot cache the look-up of a method on a
// GObject, or of `instanceof` on its class, and that look-up costs as much as the call.
import Gtk from 'gi://Gtk?version=4.0';

const [WIDGET, WINDOW] = [Gtk.Widget.prototype, Gtk.Window.prototype];
const { isPrototypeOf } = Object.prototype;

export const { add_controller, get_parent, insert_after, insert_before, is_ancestor, remove_controller } =
  WIDGET;

export function is_widget(value: unknown): value is Gtk.Widget {
  return isPrototypeOf.call(WIDGET, value as object);
}

export function is_window(value: unknown): value is Gtk.Window {
  return isPrototypeOf.call(WINDOW, value as object);
}

/** The children of a container that has no internal parts, such as a box. For any other, see internal-parts.ts. */
export function direct_children(container: Gtk.Widget | null): Gtk.Widget[] {
  const children: Gtk.Widget[] = [];
  for (let child = container?.get_first_child(); child; child = child.get_next_sibling())
    children.push(child);
  return children;
}
