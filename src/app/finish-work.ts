'use deferred';

import GLib from 'gi://GLib?version=2.0';
import { run_promise_jobs } from '../gtk/toolkit/loop.js';
import { pending_work } from '../object/pending-work.js';
import { describe_error } from '../object/stack.js';

/** How long the end of a program waits for its writes and its handlers, in seconds. */
const LIMIT = 10;

/** How long it waits for calls that only read, in the hope that a write follows. */
const GRACE = 1;

const now = (): number => GLib.get_monotonic_time() / 1e6;

let started = 0;

/** The program has gone on after all, in another loop. What is pending after that gets its own time. */
export function restart_limit(): void {
  started = now();
}

/** Handles events until no work is pending. At the limit, it returns an error that says what is. */
export function finish_work(): Error | undefined {
  restart_limit();
  const clock = GLib.timeout_add(GLib.PRIORITY_DEFAULT, 100, () => GLib.SOURCE_CONTINUE);
  let needed: Error[] = [];
  // What follows an "await" may begin more work.
  for (let last_needed = started; run_promise_jobs() && pending_work.size > 0;) {
    needed = [...pending_work].flatMap(({ origin }) => origin ?? []);
    if (needed.length > 0 ? now() > started + LIMIT : now() > last_needed + GRACE) break;
    GLib.MainContext.default().iteration(true);
    if (needed.splice(0).length > 0) last_needed = now();
  }
  GLib.source_remove(clock);
  if (needed.length === 0) return undefined;

  const list = [...new Set(needed.map((origin) => describe_error(origin)))].join('\n');
  const error = new Error(`The program waited ${LIMIT} seconds to end, and gave up on:\n${list}`);
  return Object.assign(error, { stack: '' });
}
