// GTK 4 has no signal for a widget's allocation. So a widget on show is looked at after each layout, before it is drawn.
import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import { CONFIGURE } from '../toolkit/event-constants.js';
import { is_window } from '../toolkit/widget-calls.js';
import { EventSignal } from './event-signal.js';
import { getters } from './make-events.js';

interface Size {
  width: number;
  height: number;
}

export const allocate_signal: EventSignal = new EventSignal(
  'size_allocate',
  (widget) => watch(widget, allocation_of, (area) => allocate_signal.emit(widget, new Gdk.Rectangle(area))),
  false,
);

export const configure_signal: EventSignal = new EventSignal('configure_event', (widget) =>
  watch(widget, size_of, (size) => configure_signal.emit(widget, getters({ type: CONFIGURE, ...size }))),
);

function size_of(widget: Gtk.Widget): Size {
  return { width: widget.get_width(), height: widget.get_height() };
}

function allocation_of(widget: Gtk.Widget): Size & { x: number; y: number } {
  const parent = is_window(widget) || widget instanceof Gtk.Popover ? null : widget.get_parent();
  const origin = parent && widget.compute_bounds(parent)[1].origin;
  return { x: Math.round(origin?.x ?? 0), y: Math.round(origin?.y ?? 0), ...size_of(widget) };
}

function watch<T extends Size>(
  widget: Gtk.Widget,
  read: (widget: Gtk.Widget) => T,
  tell: (now: T) => void,
): () => void {
  let last = widget.get_mapped() ? JSON.stringify(read(widget)) : '';
  const look = (): void => {
    const now = read(widget);
    if (JSON.stringify(now) === last) return;
    last = JSON.stringify(now);
    tell(now);
  };

  // The clock holds the widget, so this lasts only while that is on show.
  let leave_clock: (() => void) | undefined;
  const leave = (): void => {
    leave_clock?.();
    leave_clock = undefined;
  };
  const join = (): void => {
    const clock = widget.get_frame_clock()!;
    const id = clock.connect_after('layout', look);
    leave_clock = (): void => clock.disconnect(id);
    clock.request_phase(Gdk.FrameClockPhase.LAYOUT);
  };
  const connections = [widget.signal_map().connect(join), widget.signal_unmap().connect(leave)];
  if (widget.get_mapped()) join();
  return () => {
    for (const connection of connections) connection.disconnect();
    leave();
  };
}
