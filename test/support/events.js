// What the tests of events share.
import { Gtk } from 'xfc-gjs';
import { move_pointer } from '../../src/testing/x11.ts';

export function box_of(...widgets) {
  const box = new Gtk.VBox();
  for (const widget of widgets) box.add(widget);
  return box;
}

export function event_box(child) {
  const box = new Gtk.EventBox();
  box.add(child);
  return box;
}

/** Adds `name` to `log` at each `NAME_event` of `widget`, and gives `answer`. */
export function note(log, name, widget, signal, answer = false) {
  return widget[`signal_${signal}_event`]().connect(() => (log.push(name), answer));
}

/** Moves the pointer to a point in the coordinates of `widget`. */
export async function point_at(widget, x, y) {
  const [, { origin }] = widget.compute_bounds(widget.get_native());
  await move_pointer(widget, widget === widget.get_native() ? [x, y] : [origin.x + x, origin.y + y]);
}
