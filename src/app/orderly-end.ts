// How a program ends, whether its last window closes, it quits, it gets a signal or the user logs out.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import System from 'system';
import { dispose_all_windows } from '../gtk/lifetime/windows.js';
import { die_of, on_ending_signals } from '../gtk/toolkit/ending-signals.js';
import { Loop } from '../gtk/toolkit/loop.js';
import { watch_logout } from '../gtk/toolkit/session.js';
import { run_before_exit } from '../object/run-soon.js';
import { finish_work, hear_failures, run_meanwhile } from './finish-work.js';

/** The session manager is greeted after this many milliseconds, so as not to delay the first frame. */
const SESSION_DELAY = 500;

/** How long the loops get to return, in milliseconds. One that C code or the program itself began inside them may not. */
const RETURN_DELAY = 500;

const native_exit = System.exit;
const sources = new Set<number>();
let phase: 'outside' | 'running' | 'winding up' = 'outside';

/** Ends the process. It is set once a signal or a logout has asked for that. */
let leave: (() => void) | undefined;

/** Calls `run`, which is a main loop. The outermost one hears of signals and of a logout, and waits for pending work. */
export function run_in_order(run: () => void): void {
  if (phase !== 'outside' || Loop.is_under_test()) return run_meanwhile(run);
  phase = 'running';
  if (!leave) listen();
  try {
    run();
    wind_up();
  } finally {
    phase = 'outside';
    // Not at once: what follows the loop in the program may have something to save too.
    if (leave) run_before_exit(wind_up_and_leave);
    else stop_listening();
  }
}

/** An application's `run()` handles more events after its shutdown, and those are part of its end. */
export function note_shutdown(): void {
  if (phase === 'running') hear_failures();
}

function listen(): void {
  System.exit = exit_at_once;
  // Once the loop turns, the program has started, and has any signal handlers of its own.
  after(0, () => {
    const handler = (signal: number): void => ask_to_end(() => (stop_listening(), die_of(signal)));
    for (const id of on_ending_signals(handler)) sources.add(id);
  });
  after(SESSION_DELAY, () => watch_logout((release) => ask_to_end(() => (release(), System.exit(0)))));
}

function after(ms: number, work: () => void): void {
  const id = GLib.timeout_add(GLib.PRIORITY_HIGH, ms, () => (sources.delete(id), work(), GLib.SOURCE_REMOVE));
  sources.add(id);
}

function stop_listening(): void {
  System.exit = native_exit;
  for (const id of sources) GLib.source_remove(id);
  sources.clear();
}

// A second request changes nothing: a terminal, "timeout" and systemd each send more than one signal.
function ask_to_end(how: () => void): void {
  if (leave) return;
  leave = how;
  Loop.quit_all();
  after(RETURN_DELAY, () => phase === 'winding up' || wind_up_and_leave());
}

function wind_up(): void {
  phase = 'winding up';
  if (leave) dispose_all_windows();
  const is_done = finish_work();
  Gio.Settings.sync(); // they are written in the background
  if (!is_done) System.exit(1);
}

function wind_up_and_leave(): void {
  wind_up();
  leave?.();
}

// After an "await", GJS's own only stops all promises, and leaves the loop running. From a callback it works.
function exit_at_once(status: number): never {
  GLib.idle_add(GLib.MININT32, () => native_exit(status));
  for (;;) GLib.MainContext.default().iteration(true);
}
