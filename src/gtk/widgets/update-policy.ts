// As in GTK 2, the slider and get_value() follow the user at once, and it is the signals that wait.
// The handlers find the range from their emitter: one that held it would keep it from being collected.
import Gdk from 'gi://Gdk?version=4.0';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { require_constant } from '../toolkit/arguments.js';
import { parts_of } from '../toolkit/internal-parts.js';
import { UPDATE_CONTINUOUS, UPDATE_DELAYED } from '../toolkit/widget-constants.js';
import { HeldValue } from './held-value.js';

type Range = Gtk.Range | Gtk.Scrollbar;

/** For how long the slider must rest under `UPDATE_DELAYED`, in milliseconds. */
const DELAY = 300;

interface State {
  policy: number;
  /** Whether a button or a finger is down. */
  is_pressed?: boolean;
  held?: HeldValue | undefined;
  timer?: number;
}

const states = new Attachment<State>();

export function get_update_policy(range: Range): number {
  return states.get(range)?.policy ?? UPDATE_CONTINUOUS;
}

export function set_update_policy(range: Range, policy: number): void {
  require_constant('The update policy', policy, 'UPDATE', UPDATE_DELAYED);
  if (policy === get_update_policy(range)) return;
  if (states.get(range)) let_go(range);
  else {
    const events = new Gtk.EventControllerLegacy({ propagation_phase: Gtk.PropagationPhase.CAPTURE });
    events.connect('event', on_event);
    range.add_controller(events);
    // In these cases no release will come.
    (range as Gtk.Widget).connect('unmap', let_go);
    (range as Gtk.Widget).connect('state-flags-changed', on_state_changed);
  }
  states.set(range, { policy });
}

function on_event(events: Gtk.EventController, event: Gdk.Event): boolean {
  const range = events.get_widget() as Range;
  const state = states.get(range)!;
  const types = Gdk.EventType;
  const type = event.get_event_type();
  if (state.policy === UPDATE_CONTINUOUS) return Gdk.EVENT_PROPAGATE;

  if (type === types.BUTTON_PRESS || type === types.TOUCH_BEGIN) {
    state.is_pressed = true;
    stop_timer(state);
    hold(range, state);
  } else if ([types.BUTTON_RELEASE, types.TOUCH_END, types.TOUCH_CANCEL, types.GRAB_BROKEN].includes(type)) {
    state.is_pressed = false;
    tell_in(0, range, state); // the range has yet to see this event
  } else if (state.policy === UPDATE_DELAYED && (type === types.KEY_PRESS || type === types.SCROLL)) {
    // If the event leaves the value alone, nothing is to be waited for.
    if (!state.held) tell_in(0, range, state);
    hold(range, state);
  }
  return Gdk.EVENT_PROPAGATE;
}

function on_state_changed(range: Gtk.Widget): void {
  if (!range.is_sensitive()) let_go(range);
}

function hold(range: Range, state: State): void {
  state.held ??= new HeldValue(range.get_adjustment(), () => {
    show_value(range);
    if (state.policy === UPDATE_DELAYED) tell_in(DELAY, range, state);
  });
}

/** GTK's own handler, which does this, is among those that are held back. */
function show_value(range: Range): void {
  for (const part of parts_of(range)) for (const each of [part, ...parts_of(part)]) each.queue_allocate();
  if (range instanceof Gtk.Scale) Gtk.Scale.prototype.vfunc_value_changed.call(range);
}

function tell_in(milliseconds: number, range: Range, state: State): void {
  stop_timer(state);
  state.timer = GLib.timeout_add(GLib.PRIORITY_DEFAULT, milliseconds, () => {
    state.timer = 0;
    tell(state);
    if (state.is_pressed) hold(range, state);
    return GLib.SOURCE_REMOVE;
  });
}

function stop_timer(state: State): void {
  if (state.timer) GLib.source_remove(state.timer);
  state.timer = 0;
}

function tell(state: State): void {
  const { held } = state;
  state.held = undefined;
  held?.release();
}

function let_go(range: Gtk.Widget): void {
  const state = states.get(range)!;
  state.is_pressed = false;
  stop_timer(state);
  tell(state);
}
