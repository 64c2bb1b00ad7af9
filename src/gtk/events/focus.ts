// A widget has the focus in GTK 2's sense while keys go to it: it is its window's focus, and the window is active.
// GTK's focus controller tells of an inactive window too, and misses the end of a focus that is older than itself.
import Gdk from 'gi://Gdk?version=4.0';
import type Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import type { Connection } from '../../sigc/connection.js';
import { track_obj } from '../../sigc/slot.js';
import { is_window } from '../toolkit/widget-calls.js';
import { has_other_control, is_control, widgets_below } from './controls.js';
import { EventSignal } from './event-signal.js';
import { getters } from './make-events.js';

interface Listener {
  /** How many of the two signals have slots. */
  uses: number;
  /** The handler of the widget's `root`, which finds the widget from its emitter. */
  rooting: number;
  to_window: Connection[];
}

const listeners = new Attachment<Listener>();

/** The listening widgets that have the focus: at most a window, and a widget in it. */
const focused = new Set<Gtk.Widget>();

const focus_in = new EventSignal('focus_in_event', watch);
const focus_out = new EventSignal('focus_out_event', watch);

export const FOCUS_SIGNALS = [focus_in, focus_out];

function watch(widget: Gtk.Widget): () => void {
  const listener = listeners.get(widget) ?? start(widget);
  listener.uses++;
  return () => {
    if (--listener.uses > 0) return;
    listeners.take(widget);
    widget.disconnect(listener.rooting);
    for (const connection of listener.to_window) connection.disconnect();
    focused.delete(widget);
  };
}

function start(widget: Gtk.Widget): Listener {
  const rooting = widget.connect('notify::root', on_rooted);
  if (has_focus(widget)) focused.add(widget);
  return listeners.set(widget, { uses: 0, rooting, to_window: follow_window(widget) });
}

function on_rooted(widget: Gtk.Widget): void {
  const listener = listeners.get(widget)!;
  for (const connection of listener.to_window) connection.disconnect();
  listener.to_window = follow_window(widget);
  update(widget);
}

function follow_window(widget: Gtk.Widget): Connection[] {
  const window = widget.get_root();
  if (!is_window(window)) return [];
  const slot = track_obj(() => update(widget), widget);
  return ['is-active', 'focus-widget'].map((property) => window.signal_notify(property).connect(slot));
}

function has_focus(widget: Gtk.Widget): boolean {
  const window = widget.get_root();
  if (!is_window(window) || !window.is_active) return false;
  if (is_window(widget) || widget.is_focus()) return true;
  if (!is_control(widget) || !widget.get_focus_child()) return false;
  const path = widgets_below(widget, window.get_focus());
  return path.length > 0 && !has_other_control(widget, path);
}

// One widget hears of its loss before the next hears of its gain.
function update(widget: Gtk.Widget): void {
  for (const old of [...focused]) if (!has_focus(old) && focused.delete(old)) tell(old, false);
  if (focused.has(widget) || !listeners.get(widget) || !has_focus(widget)) return;
  focused.add(widget);
  tell(widget, true);
}

function tell(widget: Gtk.Widget, is_in: boolean): void {
  const event = getters({ type: Gdk.EventType.FOCUS_CHANGE, in: is_in, out: !is_in });
  (is_in ? focus_in : focus_out).emit(widget, event);
}
