'use deferred';

import GLib from 'gi://GLib?version=2.0';
import { run_promise_jobs } from '../gtk/toolkit/loop.js';
import { error_signal, report_fatal } from '../object/errors.js';
import { pending_work } from '../object/pending-work.js';
import { describe_error } from '../object/stack.js';
import type { Connection } from '../sigc/connection.js';

/** How long the end of a program waits for its writes and its handlers, in seconds. */
const LIMIT = 10;

/** How long it waits for calls that only read, in the hope that a write follows. */
const GRACE = 1;

const now = (): number => GLib.get_monotonic_time() / 1e6;

let started = 0;

/** The last slot of `error_signal`, from when there is something to wait for. */
let listener: Connection | undefined;
let has_failed = false;

const needed_work = (): Error[] => [...pending_work].flatMap(({ origin }) => origin ?? []);

/** The program is ending. If it has work to wait for, any error from now on fails it. */
export function hear_failures(): void {
  // The slot returns false, as a hook's dialog would never be seen.
  if (needed_work().length > 0) listener ??= error_signal.connect(() => ((has_failed = true), false));
}

/** The program goes on after all, in another loop. What is pending after that gets its own time. */
export function run_meanwhile(loop: () => void): void {
  listener?.block();
  loop();
  listener?.unblock();
  started = now();
}

/** Handles events until no work is pending. False if it gave up, or something failed. Either is logged. */
export function finish_work(): boolean {
  const unfinished = wait();
  listener?.disconnect();
  listener = undefined;
  if (unfinished.length === 0) return !has_failed;

  const list = [...new Set(unfinished.map((origin) => describe_error(origin)))].join('\n');
  const error = new Error(`The program waited ${LIMIT} seconds to end, and gave up on:\n${list}`);
  report_fatal(Object.assign(error, { stack: '' }));
  return false;
}

/** Returns the origins of the work that is left at the limit. */
function wait(): Error[] {
  started = now();
  const clock = GLib.timeout_add(GLib.PRIORITY_DEFAULT, 100, () => GLib.SOURCE_CONTINUE);
  let needed: Error[] = [];
  hear_failures();
  // What follows an "await" may begin more work.
  for (let last_needed = started; run_promise_jobs() && pending_work.size > 0;) {
    needed = needed_work();
    if (needed.length > 0 ? now() > started + LIMIT : now() > last_needed + GRACE) break;
    hear_failures();
    GLib.MainContext.default().iteration(true);
    if (needed.splice(0).length > 0) last_needed = now();
  }
  GLib.source_remove(clock);
  return needed;
}
