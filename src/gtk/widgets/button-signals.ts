// The signals that XFC's buttons have and GTK 4's lack. Their handlers find the button from their emitter:
// one that held it would keep it from being collected.
'use deferred';

import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import { Relay } from '../../object/relay.js';
import type { AnyButton } from './button-members.js';

/** A signal that follows one of the pointer's crossings. */
function crossing_signal(name: 'enter' | 'leave'): Relay<AnyButton> {
  const emit = (motion: Gtk.EventController): void => relay.emit(motion.get_widget() as AnyButton);
  const relay = new Relay<AnyButton>(name, (button) => {
    const motion = new Gtk.EventControllerMotion();
    motion.connect(name, emit);
    button.add_controller(motion);
  });
  return relay;
}

/** A signal that follows the primary button or a finger. A gesture would be cancelled by the button's own. */
function press_signal(
  name: string,
  by_mouse: 'BUTTON_PRESS' | 'BUTTON_RELEASE',
  by_touch: 'TOUCH_BEGIN' | 'TOUCH_END',
): Relay<AnyButton> {
  const emit = (events: Gtk.EventController, event: Gdk.Event): boolean => {
    const type = event.get_event_type();
    const is_primary =
      type === Gdk.EventType[by_mouse] && (event as Gdk.ButtonEvent).get_button() === Gdk.BUTTON_PRIMARY;
    if (is_primary || type === Gdk.EventType[by_touch]) relay.emit(events.get_widget() as AnyButton);
    return Gdk.EVENT_PROPAGATE;
  };
  const relay = new Relay<AnyButton>(name, (button) => {
    const events = new Gtk.EventControllerLegacy({ propagation_phase: Gtk.PropagationPhase.CAPTURE });
    events.connect('event', emit);
    button.add_controller(events);
  });
  return relay;
}

export function make_pointer_signals(): Record<string, Relay<AnyButton>> {
  return {
    pressed: press_signal('pressed', 'BUTTON_PRESS', 'TOUCH_BEGIN'),
    released: press_signal('released', 'BUTTON_RELEASE', 'TOUCH_END'),
    enter: crossing_signal('enter'),
    leave: crossing_signal('leave'),
  };
}
