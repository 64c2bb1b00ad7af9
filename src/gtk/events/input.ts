// Keys, buttons, motion and the wheel, in GTK 2's order. A widget that listens has one controller for an event's way
// down and one for its way up. Their handlers find the widget from their emitter: one that held it would keep it alive.
import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { observe } from '../../object/observe.js';
import { has_ended } from '../../sigc/lifetime.js';
import { with_owner_held } from '../toolkit/internal-parts.js';
import { add_controller, is_window, remove_controller } from '../toolkit/widget-calls.js';
import { ClickCount } from './click-count.js';
import { THREE_BUTTON_PRESS, TWO_BUTTON_PRESS } from '../toolkit/event-constants.js';
import { handle_owner, has_other_control, is_control, widgets_below } from './controls.js';
import { with_current_event } from './current-event.js';
import { EventSignal } from './event-signal.js';
import { getters, key_event, place_of, pointer_event } from './make-events.js';
import { ScrollSteps } from './scroll-steps.js';

const { KEY_PRESS, KEY_RELEASE, BUTTON_PRESS, BUTTON_RELEASE, MOTION_NOTIFY, SCROLL } = Gdk.EventType;
const { BUTTON1_MASK, BUTTON2_MASK, BUTTON3_MASK } = Gdk.ModifierType;

/** When a widget hears of an event: before its own handling and that of its parts, after its children, or never. */
type Turn = 'down' | 'up' | 'never';

interface Listener {
  /** How many of the widget's signals have slots. */
  uses: number;
  controllers: Gtk.EventController[];
  /** For the event that is on its way. */
  turn: Turn;
  /** For the latest press, whose widget also gets the motion and the release that follow. */
  press_turn: Turn;
  clicks: ClickCount;
  steps: ScrollSteps;
}

const listeners = new Attachment<Listener>();

export const any_event = new EventSignal('event', watch);

export const INPUT_SIGNALS = new Map([
  [KEY_PRESS, new EventSignal('key_press_event', watch)],
  [KEY_RELEASE, new EventSignal('key_release_event', watch)],
  [BUTTON_PRESS, new EventSignal('button_press_event', watch)],
  [BUTTON_RELEASE, new EventSignal('button_release_event', watch)],
  [MOTION_NOTIFY, new EventSignal('motion_notify_event', watch)],
  [SCROLL, new EventSignal('scroll_event', watch)],
]);

const AS_POINTER = new Map([
  [Gdk.EventType.TOUCH_BEGIN, BUTTON_PRESS],
  [Gdk.EventType.TOUCH_UPDATE, MOTION_NOTIFY],
  [Gdk.EventType.TOUCH_END, BUTTON_RELEASE],
  [Gdk.EventType.TOUCH_CANCEL, BUTTON_RELEASE],
]);

/** The type of `event`, with the first finger as the pointer. */
export function type_of(event: Gdk.Event): Gdk.EventType {
  const type = event.get_event_type();
  const as_pointer = AS_POINTER.get(type);
  return as_pointer !== undefined && (event as Gdk.TouchEvent).get_emulating_pointer() ? as_pointer : type;
}

/** GTK asks a widget's newest controller first, and the slots come before accelerators that are added later. */
export function keep_listeners_first(): void {
  observe(Gtk.Widget.prototype, 'add_controller', {
    after(widget) {
      for (const controller of listeners.get(widget)?.controllers ?? []) {
        remove_controller.call(widget, controller);
        add_controller.call(widget, controller);
      }
    },
  });
}

function watch(widget: Gtk.Widget): () => void {
  const listener = listeners.get(widget) ?? listeners.set(widget, make_listener());
  if (listener.uses++ === 0)
    for (const controller of listener.controllers) add_controller.call(widget, controller);
  return () => {
    if (--listener.uses > 0) return;
    listeners.take(widget);
    for (const controller of listener.controllers) remove_controller.call(widget, controller);
  };
}

function make_listener(): Listener {
  const down = new Gtk.EventControllerLegacy({ propagation_phase: Gtk.PropagationPhase.CAPTURE });
  const up = new Gtk.EventControllerLegacy();
  down.connect('event', on_way_down);
  up.connect('event', on_way_up);
  const [clicks, steps] = [new ClickCount(), new ScrollSteps()];
  return { uses: 0, controllers: [down, up], turn: 'never', press_turn: 'up', clicks, steps };
}

const hears = (widget: Gtk.Widget, type: Gdk.EventType): boolean =>
  INPUT_SIGNALS.get(type)?.is_heard(widget) === true ||
  (INPUT_SIGNALS.has(type) && any_event.is_heard(widget));

function on_way_down(controller: Gtk.EventController, event: Gdk.Event): boolean {
  const widget: Gtk.Widget | null = controller.get_widget();
  if (!widget) return false;
  const [listener, type] = [listeners.get(widget)!, type_of(event)];
  if (type === BUTTON_PRESS) {
    const place = place_of(event, widget);
    listener.clicks.press(button_of(event), event.get_time(), place, widget.get_settings());
    listener.press_turn = pointer_turn(widget, event, type);
  }
  listener.turn = hears(widget, type) ? turn_of(widget, listener, event, type) : 'never';
  return listener.turn === 'down' && deliver(widget, listener, event);
}

function on_way_up(controller: Gtk.EventController, event: Gdk.Event): boolean {
  const widget: Gtk.Widget | null = controller.get_widget();
  if (!widget) return false;
  const listener = listeners.get(widget)!;
  return listener.turn === 'up' && deliver(widget, listener, event);
}

function turn_of(widget: Gtk.Widget, listener: Listener, event: Gdk.Event, type: Gdk.EventType): Turn {
  if (type === KEY_PRESS || type === KEY_RELEASE) return key_turn(widget, type);
  if (type === BUTTON_PRESS || type === BUTTON_RELEASE) return listener.press_turn;
  if (type === MOTION_NOTIFY && state_of(event) & (BUTTON1_MASK | BUTTON2_MASK | BUTTON3_MASK))
    return listener.press_turn === 'down' ? 'down' : 'up';
  return is_control(widget) ? pointer_turn(widget, event, type) : 'up';
}

function key_turn(widget: Gtk.Widget, type: Gdk.EventType): Turn {
  const focus = with_owner_held(widget.get_root()?.get_focus() ?? null);
  if (focus && focus.get_native() !== widget.get_native()) return 'never';
  if (is_window(widget)) return 'down';
  return is_target(widget, widgets_below(widget, focus), type) ? 'down' : 'up';
}

function pointer_turn(widget: Gtk.Widget, event: Gdk.Event, type: Gdk.EventType): Turn {
  const target = widget.pick(...place_of(event, widget), Gtk.PickFlags.INSENSITIVE);
  const path = widgets_below(widget, target);
  // A press in a window's shadow resizes it.
  if (type === BUTTON_PRESS && ((!target && is_window(widget)) || has_other_control(widget, path)))
    return 'never';
  const owner = type === BUTTON_PRESS && button_of(event) === Gdk.BUTTON_PRIMARY ? handle_owner(path) : null;
  if (owner === widget) return path.some((inner) => hears(inner, type)) ? 'up' : 'down';
  if (owner && path.includes(owner)) return 'never';
  return is_target(widget, path, type) ? 'down' : 'up';
}

/** Whether GTK 2 would send the event to `widget` itself, and not to one of `path`. */
function is_target(widget: Gtk.Widget, path: Gtk.Widget[], type: Gdk.EventType): boolean {
  if (path.length === 0) return true;
  return is_control(widget) && !has_other_control(widget, path) && !path.some((inner) => hears(inner, type));
}

function deliver(widget: Gtk.Widget, listener: Listener, event: Gdk.Event): boolean {
  const type = type_of(event);
  const signal = INPUT_SIGNALS.get(type);
  if (!signal) return false;
  const is_stopped = with_current_event(
    event,
    () => any_event.emit(widget, event) || emit(signal, widget, listener, event, type),
  );
  // A slot that has run a dialog leaves the turn of a later event behind.
  listener.turn = 'never';
  return is_stopped || has_ended(widget);
}

function emit(
  signal: EventSignal,
  widget: Gtk.Widget,
  { clicks, steps }: Listener,
  event: Gdk.Event,
  type: Gdk.EventType,
): boolean {
  if (!signal.is_heard(widget)) return false;
  if (type === KEY_PRESS || type === KEY_RELEASE)
    return signal.emit(widget, key_event(event as Gdk.KeyEvent));

  const common = pointer_event(type, event.get_time(), state_of(event), place_of(event, widget));
  const emit_with = (values: object): boolean => signal.emit(widget, { ...common, ...getters(values) });
  if (type === MOTION_NOTIFY) return emit_with({ is_hint: false });
  if (type === SCROLL) {
    for (const direction of steps.of(event as Gdk.ScrollEvent)) steps.is_stopped = emit_with({ direction });
    return steps.is_stopped;
  }

  const [button, count] = [button_of(event), type === BUTTON_PRESS ? clicks.count : 1];
  const is_stopped = emit_with({ button });
  if (count === 1) return is_stopped;
  return emit_with({ button, type: count === 2 ? TWO_BUTTON_PRESS : THREE_BUTTON_PRESS }) || is_stopped;
}

function button_of(event: Gdk.Event): number {
  return event instanceof Gdk.ButtonEvent ? event.get_button() : Gdk.BUTTON_PRIMARY;
}

function state_of(event: Gdk.Event): Gdk.ModifierType {
  const is_finger_down = event instanceof Gdk.TouchEvent && type_of(event) !== BUTTON_PRESS;
  return event.get_modifier_state() | (is_finger_down ? BUTTON1_MASK : 0);
}
