// What the framework's own tests need beyond xfc-gjs/testing.
import { GLib } from 'xfc-gjs';

export { probe, survivors } from '../../src/testing/freed.ts';
export { next_frame, next_turn as sleep } from '../../src/testing/waiting.ts';

/** Calls `work` from the main loop, outside any promise job. */
export function later(ms, work) {
  GLib.timeout_add(GLib.PRIORITY_DEFAULT_IDLE, ms, () => (work(), GLib.SOURCE_REMOVE));
}

/** Does `work` on `value`, and gives `value`. */
export const tap = (value, work) => (work(value), value);

/** A list, with `log.slot(entry, result)` to make a function that appends to it, and `log.take()` to empty it. */
export function make_log() {
  const log = [];
  return Object.defineProperties(log, {
    slot: { value: (entry, result) => () => (log.push(entry), result) },
    take: { value: () => log.splice(0) },
  });
}
