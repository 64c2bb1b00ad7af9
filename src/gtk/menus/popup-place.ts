// GTK 4 has no screen coordinates: a menu opens at a point of a window.
import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import { current_event } from '../events/current-event.js';
import { with_owner_held } from '../toolkit/internal-parts.js';
import { focus_of, type Point } from './context-menu.js';

/** Gives the place of a menu's corner in its window. */
export type PositionSlot = () => readonly [x: number, y: number, push_in?: boolean];

/** A window, or a popover in one, and a point of that. */
export type Place = [native: Gtk.Widget, point: Point];

/** Where a menu that `button` asks for is to open. 0 stands for a key. */
export function popup_place(button: number, position: PositionSlot | undefined): Place {
  close_open_menus();
  const pointed = under_pointer();
  const active = active_window();
  const is_at_pointer = pointed && (button !== 0 || !active || pointed[0].get_root() === active);
  const window = is_at_pointer ? pointed[0].get_root()! : (active ?? shown_windows().at(-1));
  if (!window) throw new Error('A menu opens in a window, and none is on screen. Show the window first.');

  // A popover that has the grab must be the parent of the next.
  const native = with_owner_held(window.get_focus()?.get_native() ?? window);
  const parent = native.get_mapped() ? native : window;
  if (position) return [parent, translate(window, checked(position()), parent)];
  return [parent, is_at_pointer ? translate(...pointed, parent) : focus_of(parent)];
}

const shown_windows = (): Gtk.Window[] =>
  Gtk.Window.list_toplevels().filter((window) => window.get_mapped()) as Gtk.Window[];

const active_window = (): Gtk.Window | undefined => shown_windows().find((window) => window.is_active);

function close_open_menus(): void {
  for (const window of shown_windows()) {
    const native = with_owner_held(window.get_focus())?.get_native();
    if (native instanceof Gtk.PopoverMenu) native.popdown();
  }
}

function under_pointer(): Place | undefined {
  // A finger does not move the pointer, and the pointer may have moved on.
  const event = current_event();
  const [has_position, ...position] = event?.get_position() ?? [];
  const pointer = Gdk.Display.get_default()?.get_default_seat()?.get_pointer();
  const [surface, x = 0, y = 0] = has_position
    ? [event!.get_surface(), ...position]
    : (pointer?.get_surface_at_position() ?? []);
  const native = surface && with_owner_held(Gtk.Native.get_for_surface(surface));
  if (!native?.get_mapped()) return undefined;
  const [left, top] = native.get_surface_transform();
  return [native, [x - left, y - top]];
}

function translate(from: Gtk.Widget, [x, y]: Point, to: Gtk.Widget): Point {
  if (from === to) return [x, y];
  const [source, target] = [origin_of(from), origin_of(to)];
  return [x + source[0] - target[0], y + source[1] - target[1]];
}

/** Where the content of a window or a popover begins, on the surface of that window. */
function origin_of(widget: Gtk.Widget): Point {
  const native = widget.get_native()!;
  let [x, y] = native.get_surface_transform();
  let surface: Gdk.Surface | null = native.get_surface();
  for (; surface instanceof Gdk.Popup; surface = surface.get_parent())
    [x, y] = [x + surface.get_position_x(), y + surface.get_position_y()];
  return [x, y];
}

function checked(place: unknown): Point {
  const [x, y] = Array.isArray(place) ? (place as unknown[]) : [];
  if (Number.isFinite(x) && Number.isFinite(y)) return [x, y] as Point;
  throw new TypeError(`A menu's position slot must return [x, y], not ${String(place)}.`);
}
