import { Gio, GLib } from 'xfc-gjs';

/** Whether `error` is one of Gio's, with that `Gio.IOErrorEnum`. */
export function has_code(error: unknown, code: number): boolean {
  return error instanceof GLib.Error && error.matches(Gio.io_error_quark(), code);
}
