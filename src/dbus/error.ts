import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';

/**
 * An error with a D-Bus name. A method throws one to send it, and a proxy's call rejects with one.
 *
 * @example throw new DBus.Error('org.example.Counter.Error.Full', 'The counter is full.');
 */
export class DBusError extends Error {
  constructor(name: string, message: string) {
    if (typeof name !== 'string' || !Gio.dbus_is_interface_name(name))
      throw new RangeError(`"${name}" is no D-Bus error name. Give one such as org.example.Error.Full.`);
    super(message);
    this.name = name;
  }
}

/** One of the errors that the specification of D-Bus names. */
export function standard_error(name: string, message: string): DBusError {
  return new DBusError(`org.freedesktop.DBus.Error.${name}`, message);
}

export function is_io_error(error: unknown, code: number): boolean {
  return error instanceof GLib.Error && error.matches(Gio.io_error_quark(), code);
}

/** What a failed call rejects with. A cancellation stays as it is, so that it is not reported. */
export function error_of_call(error: unknown): unknown {
  if (!(error instanceof GLib.Error) || is_io_error(error, Gio.IOErrorEnum.CANCELLED)) return error;
  const name = Gio.DBusError.is_remote_error(error) && Gio.DBusError.get_remote_error(error);
  if (name) return new DBusError(name, error.message.replace(`GDBus.Error:${name}: `, ''));
  if (is_io_error(error, Gio.IOErrorEnum.TIMED_OUT)) return standard_error('Timeout', error.message);
  return standard_error(
    is_io_error(error, Gio.IOErrorEnum.CLOSED) ? 'Disconnected' : 'Failed',
    error.message,
  );
}
