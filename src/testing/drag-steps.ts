// The steps of a drag. Whoever calls press_on() must call release(), in a `finally`.
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { with_owner_held } from '../gtk/toolkit/internal-parts.js';
import { DragWatch } from './drag-watch.js';
import { after_last_press, send_press } from './presses.js';
import { middle_of } from './reach.js';
import { comes_true, counted, next_turn, PATIENCE } from './waiting.js';
import { move_pointer, send_input, settle } from './x11.js';

/** The side of the target at which a drag ends. */
export type Edge = 'top' | 'bottom' | 'left' | 'right';

/** In the coordinates of a window or popover. */
type Point = [x: number, y: number];

// GTK's timer for this is older and more urgent than ours, so it comes first however late both are.
/** The longest that GTK keeps a motion back, in milliseconds. A drag has a frame clock of its own. */
const FRAME = 17;

/** How far inside an edge a drop is, in pixels. */
const INSET = 2;

let watch: DragWatch | undefined;

/** Presses the button in the middle of `widget`, and moves just far enough for a drag to begin, and back. */
export async function press_on(widget: Gtk.Widget): Promise<void> {
  await after_last_press();
  const [x, y] = point_in(widget);
  const native = widget.get_native()!; // the drag may take `widget` out of it
  await move_pointer(native, [x, y]);
  watch = new DragWatch();
  await press_button();
  await after_last_press(); // until then, a drag source ignores motion
  await step(native, [x + Gtk.Settings.get_default()!.gtk_dnd_drag_threshold + 2, y]);
  await step(native, [x, y]);
}

/** Moves to the middle of `widget` or to just inside an edge, and resolves once what is there has answered. */
export async function move_to(widget: Gtk.Widget, at?: Edge): Promise<void> {
  const [native, [x, y]] = [widget.get_native()!, point_in((at && row_around(widget)) ?? widget, at)];
  await step(native, [x - 1, y]); // the first motion may only tell a target that the drag has come
  await step(native, [x, y]);
  await settle();
}

/** The row of a list view or a grid view that `widget` is in. Its padding would keep a label far from its edge. */
function row_around(widget: Gtk.Widget): Gtk.Widget | undefined {
  const parent = with_owner_held(widget.get_parent());
  return parent instanceof Gtk.ListBase ? widget : parent ? row_around(parent) : undefined;
}

/** Releases the button, and resolves once the drag has ended, if there is one. */
export async function release(): Promise<void> {
  const depth = GLib.main_depth();
  const is_over = (): boolean => !watch?.is_dragging() || GLib.main_depth() > depth; // a slot may be in Dialog.run()
  try {
    await send_input('mouseup', 1);
    if (!(await comes_true(is_over, PATIENCE)))
      throw new Error(`The drop was not finished within ${PATIENCE} ms. Its target must call drop.finish().`);
  } finally {
    watch?.stop();
    watch = undefined;
  }
  await settle();
}

// However slowly the steps come, this is neither half of a double click nor a long press.
async function press_button(): Promise<void> {
  const settings = Gtk.Settings.get_default()!;
  const long_press_time = settings.gtk_long_press_time;
  settings.gtk_double_click_time = 0;
  settings.gtk_long_press_time = 10 * PATIENCE;
  try {
    await send_press('mousedown', 1);
    await settle();
  } finally {
    settings.gtk_long_press_time = long_press_time;
  }
}

async function step(native: Gtk.Widget, point: Point): Promise<void> {
  if (!native.get_mapped()) return;
  await move_pointer(native, point);
  await counted(next_turn(FRAME));
}

function point_in(widget: Gtk.Widget, at?: Edge): Point {
  const native = widget.get_native()!;
  const [x, y] = middle_of(widget, native);
  const [, { size }] = widget.compute_bounds(native);
  const [across, down] = [Math.max(size.width / 2 - INSET, 0), Math.max(size.height / 2 - INSET, 0)];
  const points: Record<Edge, Point> = {
    top: [x, y - down],
    bottom: [x, y + down],
    left: [x - across, y],
    right: [x + across, y],
  };
  return at ? points[at] : [x, y];
}
