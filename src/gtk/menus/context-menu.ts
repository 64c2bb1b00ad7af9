import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { track_obj } from '../../sigc/slot.js';
import { with_owner_held } from '../toolkit/internal-parts.js';
import { asks_for_menu } from '../toolkit/menu-keys.js';
import { is_cell_entry_at, select_row_at } from './row-at.js';

export type Point = [x: number, y: number];

/** The widget for which each menu was last opened. The menu goes where that goes, as a child would. */
const openers = new Attachment<Gtk.Widget>();

/**
 * Opens the menu that `get_menu` gives on a right click, a long touch, the Menu key or Shift+F10 in `widget`.
 * These are caught on their way down, so the menu takes the place of any that the widget has of its own.
 */
export function attach_context_menu(widget: Gtk.Widget, get_menu: () => Gtk.PopoverMenu | null): void {
  const propagation_phase = Gtk.PropagationPhase.CAPTURE;
  let menu: Gtk.PopoverMenu | null = null;
  const open = (point: Point): boolean => {
    const wanted = get_menu();
    if (!wanted) return false;
    openers.set((menu = wanted), widget);
    pop_up(menu, widget, point);
    return true;
  };
  const own_menu = (): Gtk.PopoverMenu | null => (menu && openers.get(menu) === widget ? menu : null);
  widget.signal_unmap().connect(() => own_menu()?.popdown());
  widget.signal_notify('root').connect(() => own_menu()?.unparent());
  widget.signal_destroy().connect(() => own_menu()?.dispose());

  const click = new Gtk.GestureClick({ propagation_phase, button: Gdk.BUTTON_SECONDARY });
  const touch = new Gtk.GestureLongPress({ propagation_phase, touch_only: true });
  const keys = new Gtk.EventControllerKey({ propagation_phase });
  const claim = (gesture: Gtk.Gesture, point: Point): void => {
    if (is_cell_entry_at(widget, ...point)) return;
    if (!widget.get_focus_child()) widget.grab_focus();
    select_row_at(widget, ...point);
    if (open(point)) gesture.set_state(Gtk.EventSequenceState.CLAIMED);
  };
  click.signal_pressed().connect((_presses, x, y) => claim(click, [x, y]));
  touch.signal_pressed().connect((x, y) => claim(touch, [x, y]));
  keys
    .signal_key_pressed()
    .connect((key, _code, state) => asks_for_menu(key, state) && open(focus_of(widget)));
  for (const controller of [click, touch, keys]) widget.add_controller(controller);
}

/** Where the user's attention is in `widget`: below the text cursor, or amid the focused child. */
export function focus_of(widget: Gtk.Widget): Point {
  const focus = with_owner_held(widget.get_root()?.get_focus() ?? widget);
  let point: Point = [focus.get_width() / 2, focus.get_height() / 2];
  if (focus instanceof Gtk.TextView) {
    const [{ x, y, height }] = focus.get_cursor_locations(null) as [Gdk.Rectangle, unknown];
    point = focus.buffer_to_window_coords(Gtk.TextWindowType.WIDGET, x, y + height);
  }
  const [, { origin }] = focus.compute_bounds(widget);
  const within = (value: number, size: number): number => Math.max(0, Math.min(value, size - 1));
  return [within(origin.x + point[0], widget.get_width()), within(origin.y + point[1], widget.get_height())];
}

// The window is the parent, since a list box, a stack or a clamp takes any child of its own for a row or a page.
// It stays so: GTK 4.8 goes on using the surface of a closed menu under the pointer.
export function pop_up(menu: Gtk.PopoverMenu, widget: Gtk.Widget, [x, y]: Point): void {
  const native = widget.get_native()!;
  if (menu.get_parent() !== native) {
    menu.unparent();
    menu.set_parent(native);
  }
  const [, { origin }] = widget.compute_bounds(native);
  menu.set({ has_arrow: false, halign: Gtk.Align.START, position: Gtk.PositionType.BOTTOM });
  menu.set_pointing_to(new Gdk.Rectangle({ x: origin.x + x, y: origin.y + y, width: 1, height: 1 }));
  menu.popup();
  keep_fitted(menu, native.get_surface());
}

// A popover is resized by its parent, and a window does not do that. GTK adds a menu's separators only after it has opened.
function keep_fitted(menu: Gtk.PopoverMenu, surface: Gdk.Surface | null): void {
  const fitting = surface?.signal_layout().connect(track_obj(() => menu.present(), menu));
  const closing = menu.signal_unmap().connect(() => {
    fitting?.disconnect();
    closing.disconnect();
  });
}
