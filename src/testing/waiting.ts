import Gdk from 'gi://Gdk?version=4.0';
import GLib from 'gi://GLib?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';

/** How long a condition may take, in milliseconds. It is less than a test has, so that the better error comes first. */
export const PATIENCE = 10_000;

const POLL_INTERVAL = 5;

let pending = 0;

/** Whether something that the kit began has not ended, which is the mark of a forgotten await. */
export const is_busy = (): boolean => pending > 0;

export function counted<T>(promise: Promise<T>): Promise<T> {
  pending++;
  return promise.finally(() => pending--);
}

/** Resolves when the main loop has nothing more urgent to do, and `ms` have passed. */
export function next_turn(ms = 0): Promise<void> {
  return new Promise((resolve) =>
    GLib.timeout_add(GLib.PRIORITY_DEFAULT_IDLE, ms, () => (resolve(), GLib.SOURCE_REMOVE)),
  );
}

/** Whether `condition` came true within `timeout`. */
export function comes_true(condition: () => unknown, timeout: number): Promise<boolean> {
  const poll = async (): Promise<boolean> => {
    for (const deadline = Date.now() + timeout; !(await condition()); await next_turn(POLL_INTERVAL))
      if (Date.now() > deadline) return false;
    return true;
  };
  return counted(poll());
}

/**
 * Lets the program run until `condition` gives a true value that is no empty list, and resolves to that.
 *
 * @example await until(() => window.title === 'notes.txt');
 */
export async function until<T>(
  condition: () => T | Promise<T>,
  { timeout = PATIENCE }: { timeout?: number } = {},
): Promise<NonNullable<T>> {
  let value: T | undefined;
  const holds = async (): Promise<unknown> =>
    Array.isArray((value = await condition())) ? value.length : value;
  if (await comes_true(holds, timeout)) return value!;
  throw new Error(`This did not come true within ${timeout} ms: ${String(condition)}`);
}

/** Resolves once `widget` is laid out and drawn as it is now, or is no longer on screen. */
export async function next_frame(widget: Gtk.Widget): Promise<void> {
  const clock = widget.get_mapped() ? widget.get_frame_clock() : null;
  if (!clock) return;
  // An Adw.Dialog opens, and takes the focus, only at its second frame.
  let frames_left = visible_dialog_of(widget) ? 2 : 1;
  const connection = clock.signal_after_paint().connect(() => --frames_left > 0 && widget.queue_draw());
  widget.queue_draw();
  await comes_true(() => frames_left <= 0 || !widget.get_mapped() || is_minimized(widget), PATIENCE);
  connection.disconnect();
}

/** The Adw.Dialog that lies over the rest of the window of `widget`, if one does. */
export function visible_dialog_of(widget: Gtk.Widget): Gtk.Widget | null {
  const window = widget.get_root() as { get_visible_dialog?(): Gtk.Widget | null } | null;
  return window?.get_visible_dialog?.() ?? null;
}

/**
 * Resolves after a frame that began by handing out the motions that GDK holds back, or makes up for a layout. A frame
 * alone does not promise that: each has a timer of its own, and the frame's may be the first.
 */
export async function motions_handled(widget: Gtk.Widget): Promise<void> {
  const clock = widget.get_mapped() ? widget.get_frame_clock() : null;
  if (!clock) return;
  let [is_flushed, is_resumed] = [false, false];
  const connections = [
    clock.signal_flush_events().connect(() => (is_flushed = true)),
    clock.signal_resume_events().connect(() => (is_resumed = is_flushed)),
  ];
  clock.request_phase(Gdk.FrameClockPhase.FLUSH_EVENTS);
  widget.queue_draw();
  await comes_true(() => is_resumed || !widget.get_mapped() || is_minimized(widget), PATIENCE);
  for (const connection of connections) connection.disconnect();
}

// Such a window counts as mapped, but gets no frames.
function is_minimized(widget: Gtk.Widget): boolean {
  const surface = widget.get_root()?.get_surface() as Gdk.Toplevel | null | undefined;
  return ((surface?.state ?? 0) & Gdk.ToplevelState.MINIMIZED) !== 0;
}
