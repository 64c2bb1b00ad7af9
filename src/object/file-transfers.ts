// The bundler calls this for a program that names copy_async() or move_async(), whose progress functions GJS mishandles.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { wrap_function } from './wrap-function.js';

/** The place of the progress function among the arguments. */
const PROGRESS = 4;

export function mend_progress(name: 'copy_async' | 'move_async'): void {
  // Before 2.82, GLib tells GJS to free the function as soon as the call returns, and then calls it.
  const is_freed = name === 'move_async' && GLib.check_version(2, 82, 0) !== null;
  wrap_function(
    Gio.File.prototype,
    name,
    (start) =>
      function (this: unknown, ...args: unknown[]): unknown {
        if (args[PROGRESS] && is_freed) args[PROGRESS] = null;
        // Whenever no thread owns the context, as between two turns of a top-level await, GIO's worker would call it.
        if (args[PROGRESS] && !GLib.MainContext.default().is_owner()) GLib.MainContext.default().acquire();
        return start.apply(this, args);
      },
  );
}
