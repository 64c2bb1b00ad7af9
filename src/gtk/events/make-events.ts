import Gdk from 'gi://Gdk?version=4.0';
import Graphene from 'gi://Graphene?version=1.0';
import type Gtk from 'gi://Gtk?version=4.0';
import type { EventKey, PointerEvent } from './event-types.js';

export type Point = [x: number, y: number];

export function key_event(event: Gdk.KeyEvent): EventKey {
  const character = Gdk.keyval_to_unicode(event.get_keyval());
  return getters({
    type: event.get_event_type(),
    time: event.get_time(),
    state: event.get_modifier_state(),
    keyval: event.get_keyval(),
    str: character ? String.fromCodePoint(character) : '',
    hardware_keycode: event.get_keycode(),
    group: event.get_layout(),
  });
}

export function pointer_event(
  type: number,
  time: number,
  state: Gdk.ModifierType,
  [x, y]: Point,
): PointerEvent {
  return getters({ type, time, state, x, y, x_int: Math.trunc(x), y_int: Math.trunc(y) });
}

/** A method for each of `values`, since XFC's events have those and no fields. */
export function getters<T extends object>(values: T): { [K in keyof T]: () => T[K] } {
  const methods: Record<string, () => unknown> = {};
  for (const [name, value] of Object.entries(values)) methods[name] = (): unknown => value;
  return methods as { [K in keyof T]: () => T[K] };
}

/** Where `event` happened, in the coordinates of `widget`. A turn of the wheel has no place of its own. */
export function place_of(event: Gdk.Event, widget: Gtk.Widget): Point {
  const [has_place, x, y] = event.get_position();
  return has_place ? from_surface(widget, [x, y]) : pointer_in(widget).place;
}

/** GTK 4.8 has no name for it. */
const NO_MODIFIERS = 0 as Gdk.ModifierType;

/** Where the pointer is now, in the coordinates of `widget`, and which keys and buttons are down. */
export function pointer_in(widget: Gtk.Widget): { place: Point; state: Gdk.ModifierType } {
  const pointer = widget.get_display().get_default_seat()?.get_pointer();
  const surface = widget.get_native()?.get_surface();
  if (!pointer || !surface) return { place: [-1, -1], state: NO_MODIFIERS };
  const [, x, y, state] = surface.get_device_position(pointer);
  return { place: from_surface(widget, [x, y]), state: state ?? NO_MODIFIERS };
}

// A surface includes the shadow of its window or popover.
function from_surface(widget: Gtk.Widget, [x, y]: Point): Point {
  const native = widget.get_native();
  if (!native) return [x, y];
  const [left, top] = native.get_surface_transform();
  const [, point] = native.compute_point(widget, new Graphene.Point({ x: x - left, y: y - top }));
  // GTK's matrices make 4.9999 of a 5, which would then count as the pixel before.
  return [point.x, point.y].map((value) => Math.round(value * 256) / 256) as Point;
}
