'use deferred';

import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';

/** A `GLib.Error` such as Gio's own, about `file`. Its type does not say that it may be thrown. */
export function failure(code: number, file: Gio.File, reason: string): Error {
  const message = `Cannot save “${file.get_parse_name()}”: ${reason}`;
  return new Gio.IOErrorEnum({ code, message }) as GLib.Error & Error;
}

export function has_code(error: unknown, code: number): boolean {
  return error instanceof GLib.Error && error.matches(Gio.io_error_quark(), code);
}

/** The result of `work`, or null if Gio fails at it. */
export function attempt<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof GLib.Error) return null;
    throw error;
  }
}

/** `error`, as a failure to save `file`. If that has damaged it, `rescue` has the new contents. */
export function naming(error: unknown, file: Gio.File, rescue?: Gio.File): unknown {
  if (!(error instanceof GLib.Error)) return error;
  // Gio's message ends in the reason. Before that, it names a hidden file or none.
  const reason = error.message.replace(/^.*: /s, '');
  return failure(
    error.code,
    file,
    rescue ? `${reason}. The new contents are in “${rescue.get_parse_name()}”` : reason,
  );
}
