import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';

/** The error of work that has ended with its owner. It is not reported. */
export const cancellation = (message: string): GLib.Error =>
  GLib.Error.new_literal(Gio.io_error_quark(), Gio.IOErrorEnum.CANCELLED, message);
