import type cairo from 'cairo';
import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import { describe } from '../../object/reflection.js';
import { EXPOSE } from '../toolkit/event-constants.js';
import { Context } from './cairo-context.js';
import { EventSignal } from './event-signal.js';
import { getters } from './make-events.js';

/** The areas that are being drawn. */
const contexts = new Map<Gtk.DrawingArea, cairo.Context>();

/** The methods of a context after its event. GJS's own would do nothing, in silence. */
const SPENT = Object.create(Context.prototype as object) as Record<string, unknown>;
for (const name of Object.getOwnPropertyNames(Context.prototype))
  if (name !== 'constructor' && name !== '$dispose') SPENT[name] = refuse_late_drawing;

function refuse_late_drawing(): never {
  throw new Error(
    'The expose event of this cairo context is over. Keep what is to be drawn, and call queue_draw().',
  );
}

export const expose_signal = new EventSignal('expose_event', (area) => {
  if (!(area instanceof Gtk.DrawingArea))
    throw new TypeError(
      `${describe(area)} gets no expose events. Draw in a Gtk.DrawingArea, or extend that.`,
    );
  area.set_draw_func(draw);
  return () => area.set_draw_func(null);
});

function draw(area: Gtk.DrawingArea, context: cairo.Context, width: number, height: number): void {
  const event = getters({ type: EXPOSE, area: new Gdk.Rectangle({ x: 0, y: 0, width, height }), count: 0 });
  contexts.set(area, context);
  // Each slot begins with a fresh state, as it would with a context of its own.
  expose_signal.emit(area, event, (call) => {
    context.save();
    try {
      return call();
    } finally {
      context.newPath();
      context.restore();
    }
  });
  contexts.delete(area);
  context.$dispose(); // or its pixels would stay until the next collection
  Object.setPrototypeOf(context, SPENT);
}

export function get_cairo_context(area: Gtk.DrawingArea): Context {
  const context = contexts.get(area);
  if (context instanceof Context) return context;
  throw new Error(
    `This ${describe(area)} can be drawn on only in on_expose_event() or a slot of signal_expose_event(). ` +
      'Keep what is to be drawn, and call queue_draw().',
  );
}
