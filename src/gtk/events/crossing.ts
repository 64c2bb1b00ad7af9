// The pointer's entering and leaving. The handlers find the widget from their emitter: one that held it would keep it alive.
import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import { add_controller, remove_controller } from '../toolkit/widget-calls.js';
import { EventSignal } from './event-signal.js';
import { pointer_event, pointer_in, type Point } from './make-events.js';

function crossing_signal(name: 'enter' | 'leave', type: Gdk.EventType): EventSignal {
  const emit = (controller: Gtk.EventController, ...given: number[]): void => {
    const widget = controller.get_widget()!;
    const { place, state } = pointer_in(widget);
    const time = controller.get_current_event_time();
    signal.emit(widget, pointer_event(type, time, state, given.length > 0 ? (given as Point) : place));
  };
  const signal = new EventSignal(`${name}_notify_event`, (widget) => {
    const controller = new Gtk.EventControllerMotion();
    controller.connect(name, emit);
    add_controller.call(widget, controller);
    return () => remove_controller.call(widget, controller);
  });
  return signal;
}

export const CROSSING_SIGNALS = [
  crossing_signal('enter', Gdk.EventType.ENTER_NOTIFY),
  crossing_signal('leave', Gdk.EventType.LEAVE_NOTIFY),
];
