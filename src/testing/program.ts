import GLib from 'gi://GLib?version=2.0';
import { launcher, type Start } from '../app/application/launcher.js';
import { Loop } from '../gtk/toolkit/loop.js';
import { PLAN_VARIABLE, SECOND_LAUNCH } from './protocol.js';

/** Whether this process is one of `second_launch()`, which runs the program and no test. */
export const is_second_launch = GLib.getenv(PLAN_VARIABLE) === SECOND_LAUNCH;

/** The `Application.launch()` of a file that the tests import is kept here, for each test to start anew. */
export const program: { start?: Start } = {};

export function keep_launch(): void {
  if (is_second_launch) return;
  launcher.take_over = (start) => !Loop.is_under_test() && ((program.start = start), true);
}
