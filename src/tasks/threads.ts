// GJS blocks a callback that comes from another thread, so these calls would never do their work.
// The bundler calls this in a program that names one.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { wrap_function } from '../object/wrap-function.js';

export function refuse_threads(): void {
  const calls = [
    [Gio.Task.prototype, 'Gio.Task', 'run_in_thread'],
    [Gio.Task.prototype, 'Gio.Task', 'run_in_thread_sync'],
    [Gio, 'Gio', 'io_scheduler_push_job'],
    [GLib.Thread, 'GLib.Thread', 'new'],
    [GLib.Thread, 'GLib.Thread', 'try_new'],
  ] as const;
  for (const [holder, owner, name] of calls)
    wrap_function(holder, name, () => () => {
      throw new Error(
        `${owner}.${name}() cannot work, since GJS runs JavaScript in one thread only. ` +
          "Move the work to a module of its own, and run that in a worker with start_worker() of 'xfc-gjs'.",
      );
    });
}
