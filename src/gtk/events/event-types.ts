// What the slots of events get. Each is a plain record, which may be kept after the slot has returned.
import type Gdk from 'gi://Gdk?version=4.0';

/**
 * What all events have.
 *
 * @example const is_double = (event: Gdk.EventAny): boolean => event.type() === Gdk.TWO_BUTTON_PRESS;
 */
export interface EventAny {
  /** A `Gdk.EventType`, or `Gdk.TWO_BUTTON_PRESS`, `THREE_BUTTON_PRESS`, `EXPOSE` or `CONFIGURE`. */
  type(): Gdk.EventType;
}

/** What the events of the keyboard and the pointer have. */
interface InputEvent extends EventAny {
  /** In milliseconds, from no fixed start. It is 0 if GTK gives none. */
  time(): number;
  /** The modifier keys and the mouse buttons that were down just before the event. */
  state(): Gdk.ModifierType;
}

/** The place is in the coordinates of the widget that listens, and may lie outside it during a drag. */
export interface PointerEvent extends InputEvent {
  x(): number;
  y(): number;
  /** `x()` without its fraction. */
  x_int(): number;
  /** `y()` without its fraction. */
  y_int(): number;
}

/**
 * A mouse button or a finger has gone down or come up.
 *
 * @example label.signal_button_press_event().connect((event: Gdk.EventButton) => event.button() === 3);
 */
export interface EventButton extends PointerEvent {
  /** 1 for the primary button or a finger, 2 for the middle one and 3 for the secondary one. */
  button(): number;
}

/**
 * The pointer has moved.
 *
 * @example const is_drag = (event: Gdk.EventMotion): boolean => (event.state() & Gdk.ModifierType.BUTTON1_MASK) !== 0;
 */
export interface EventMotion extends PointerEvent {
  /** Always false: GTK 4 merges motions by itself, and each has its place. */
  is_hint(): boolean;
}

/**
 * One step of the wheel, or as much on a touchpad.
 *
 * @example const is_up = (event: Gdk.EventScroll): boolean => event.direction() === Gdk.ScrollDirection.UP;
 */
export interface EventScroll extends PointerEvent {
  /** Up, down, left or right, and never `SMOOTH`. */
  direction(): Gdk.ScrollDirection;
}

/**
 * The pointer has entered or left a widget.
 *
 * @example const is_from_left = (event: Gdk.EventCrossing): boolean => event.x() < 10;
 */
export type EventCrossing = PointerEvent;

/**
 * A key has gone down or come up.
 *
 * @example const is_escape = (event: Gdk.EventKey): boolean => event.keyval() === Gdk.KEY_Escape;
 */
export interface EventKey extends InputEvent {
  /** One of the `Gdk.KEY_…` constants. */
  keyval(): number;
  /** The character of the key, or '' if it has none. */
  str(): string;
  /** The number of the key on the keyboard, whatever the layout. */
  hardware_keycode(): number;
  /** The index of the keyboard's layout. */
  group(): number;
}

/**
 * A widget has gained or lost the keyboard focus.
 *
 * @example const describe = (event: Gdk.EventFocus): string => (event.in() ? 'editing' : 'done');
 */
export interface EventFocus extends EventAny {
  in(): boolean;
  out(): boolean;
}

/**
 * A drawing area must be drawn.
 *
 * @example const width_of = (event: Gdk.EventExpose): number => event.area().width;
 */
export interface EventExpose extends EventAny {
  /** What must be drawn, which in GTK 4 is always the whole widget. */
  area(): Gdk.Rectangle;
  /** How many more such events follow for this frame, which is always 0. */
  count(): number;
}

/**
 * A drawing area or a window has a new size.
 *
 * @example const is_narrow = (event: Gdk.EventConfigure): boolean => event.width() < 400;
 */
export interface EventConfigure extends EventAny {
  width(): number;
  height(): number;
}
