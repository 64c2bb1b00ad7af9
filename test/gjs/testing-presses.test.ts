// A drag source starts a timer of 100 ms at each press, and stops only the newest one when it is freed.
import { GLib, Gtk } from 'xfc-gjs';
import { click, drag, equal, show, test } from 'xfc-gjs/testing';
import { leaf } from '../support/screen.js';

test("no press comes while a drag source's timer for the last one is running", async () => {
  const [widget, source, clicks] = [leaf(100, 100), new Gtk.DragSource(), new Gtk.GestureClick()];
  const [running_at_press, counts] = [[], []];
  let running = 0;
  source.signal_begin().connect(() => {
    running_at_press.push(running++);
    GLib.timeout_add(GLib.PRIORITY_DEFAULT, 100, () => (running--, GLib.SOURCE_REMOVE));
  });
  clicks.signal_pressed().connect((count) => void counts.push(count));
  widget.add_controller(source);
  widget.add_controller(clicks);
  await show(widget);

  await click(widget, { count: 3 });
  await click(widget);
  await drag(widget, widget, { at: 'top' });
  await click(widget);
  equal(running_at_press, [0, 0, 0, 0, 0, 0]);
  equal(counts, [1, 2, 3, 1, 1, 1]);
});
