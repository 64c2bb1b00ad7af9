// Presses of the pointer's buttons, at a pace that GTK is made for.
import GLib from 'gi://GLib?version=2.0';
import { counted, next_turn } from './waiting.js';
import { send_input } from './x11.js';

/** For how long after a press a Gtk.DragSource ignores motion, in milliseconds. */
const DRAG_DELAY = 100;

const now = (): number => GLib.get_monotonic_time() / 1000;

let last_press = -Infinity;

/** Like `send_input()`, for a command that presses a button. Call `after_last_press()` before aiming. */
export async function send_press(...command: (string | number)[]): Promise<void> {
  await send_input(...command);
  last_press = now();
}

/**
 * Resolves once the timer has run that a drag source starts at a press. The source remembers only its newest timer,
 * so after two quick presses the other one writes to freed memory if the widget goes meanwhile.
 */
export function after_last_press(): Promise<void> {
  // GTK's timer is the older and the more urgent, so it comes first however late both are.
  return counted(next_turn(Math.ceil(Math.max(last_press + DRAG_DELAY - now(), 0))));
}
