// The pointer's entering and leaving. To GTK a popover lies inside its parent, and here it does not.
// The handlers find the widget from their emitter: one that held it would keep it alive.
import Gdk from 'gi://Gdk?version=4.0';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { add_controller, remove_controller } from '../toolkit/widget-calls.js';
import { EventSignal } from './event-signal.js';
import { pointer_event, pointer_in } from './make-events.js';

interface Listener {
  /** How many of the two signals have slots. */
  uses: number;
  controller: Gtk.EventControllerMotion;
  handler: number;
  is_inside: boolean;
}

const listeners = new Attachment<Listener>();

/** The widgets that have just lost their mark. At a move from one child to another, GTK gives it back at once. */
const in_doubt = new Set<Gtk.Widget>();

const enter = new EventSignal('enter_notify_event', watch);
const leave = new EventSignal('leave_notify_event', watch);

export const CROSSING_SIGNALS = [enter, leave];

function watch(widget: Gtk.Widget): () => void {
  const listener = listeners.get(widget) ?? listeners.set(widget, start(widget));
  listener.uses++;
  return () => {
    if (--listener.uses > 0) return;
    listeners.take(widget);
    widget.disconnect(listener.handler);
    remove_controller.call(widget, listener.controller);
  };
}

// A controller's own "enter" and "leave" miss those of a window, and the end of a visit that is older than itself.
function start(widget: Gtk.Widget): Listener {
  const controller = new Gtk.EventControllerMotion({
    propagation_phase: Gtk.PropagationPhase.CAPTURE,
    propagation_limit: Gtk.PropagationLimit.NONE,
  });
  controller.connect('motion', on_motion);
  add_controller.call(widget, controller);
  const handler = widget.connect('state-flags-changed', on_state_changed);
  return { uses: 0, controller, handler, is_inside: has_pointer(widget) };
}

function on_state_changed(widget: Gtk.Widget, old_flags: Gtk.StateFlags): void {
  if (!((old_flags ^ widget.get_state_flags()) & Gtk.StateFlags.PRELIGHT)) return;
  if (!(old_flags & Gtk.StateFlags.PRELIGHT)) return update(widget, has_pointer(widget));
  if (in_doubt.size === 0) GLib.idle_add(GLib.PRIORITY_HIGH, tell_of_leaving);
  in_doubt.add(widget);
}

function tell_of_leaving(): boolean {
  for (const widget of in_doubt) if (in_doubt.delete(widget) && !has_pointer(widget)) update(widget, false);
  return GLib.SOURCE_REMOVE;
}

function on_motion(controller: Gtk.EventController): void {
  const widget: Gtk.Widget | null = controller.get_widget();
  if (widget) update(widget, has_pointer(widget, controller.get_current_event()!.get_surface()));
}

/** @param surface the one under the pointer, if that is known */
function has_pointer(widget: Gtk.Widget, surface?: Gdk.Surface | null): boolean {
  if (!(widget.get_state_flags() & Gtk.StateFlags.PRELIGHT)) return false;
  surface ??= widget.get_display().get_default_seat()?.get_pointer()?.get_surface_at_position()[0];
  return !surface || surface === widget.get_native()?.get_surface();
}

function update(widget: Gtk.Widget, is_inside: boolean): void {
  const listener = listeners.get(widget);
  if (!listener || is_inside === listener.is_inside) return;
  listener.is_inside = is_inside;
  if (is_inside) tell_of_leaving();
  const { place, state } = pointer_in(widget);
  const type = is_inside ? Gdk.EventType.ENTER_NOTIFY : Gdk.EventType.LEAVE_NOTIFY;
  const time = listener.controller.get_current_event_time();
  (is_inside ? enter : leave).emit(widget, pointer_event(type, time, state, place));
}
