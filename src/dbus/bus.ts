// Reaching a bus, and sending on it.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { begin_work } from '../object/pending-work.js';
import { run_soon } from '../object/run-soon.js';
import { error_of_call, standard_error } from './error.js';

/** Chooses the bus. */
export interface BusOptions {
  /** By default it is the session bus. */
  bus?: 'session' | 'system' | Gio.DBusConnection | undefined;
}

/** The bus name, the path and the interface of an object. There are no names on a connection to a single peer. */
export type Address = [name: string | null, path: string, interface_name: string];

export const BUS: Address = ['org.freedesktop.DBus', '/org/freedesktop/DBus', 'org.freedesktop.DBus'];

/** The connection that the whole process shares, and so the one on which an application has its id. */
export function connection_to(bus: BusOptions['bus'] = 'session'): Gio.DBusConnection {
  if (bus instanceof Gio.DBusConnection) return bus;
  if (bus !== 'session' && bus !== 'system')
    throw new TypeError(`The bus must be 'session', 'system' or a Gio.DBusConnection, not ${String(bus)}.`);
  try {
    return Gio.bus_get_sync(bus === 'session' ? Gio.BusType.SESSION : Gio.BusType.SYSTEM, null);
  } catch (error) {
    throw standard_error('NoServer', `The ${bus} bus cannot be reached: ${(error as Error).message}`);
  }
}

export function require_path(path: string): void {
  if (typeof path !== 'string' || !GLib.Variant.is_object_path(path))
    throw new RangeError(`"${path}" is no object path. Give one such as /org/example/Counter.`);
}

export function require_name(name: string): void {
  if (typeof name !== 'string' || !Gio.dbus_is_name(name))
    throw new RangeError(`"${name}" is no bus name. Give one such as org.example.Counter.`);
}

export interface Manner {
  timeout?: number | undefined;
  cancellable?: Gio.Cancellable | null | undefined;
  auto_start?: boolean | undefined;
}

export async function call(
  connection: Gio.DBusConnection,
  address: Address,
  method: string,
  body: GLib.Variant,
  { timeout = -1, cancellable = null, auto_start = true }: Manner = {},
): Promise<GLib.Variant> {
  const { stack } = new Error();
  const flags = auto_start ? Gio.DBusCallFlags.NONE : Gio.DBusCallFlags.NO_AUTO_START;
  const limit = Math.min(Math.ceil(timeout), GLib.MAXINT32); // which means no limit
  const result = await new Promise<Gio.AsyncResult>((resolve) => {
    connection.call(...address, method, body, null, flags, limit, cancellable, (_bus, result) =>
      resolve(result),
    );
    flush_before_exit(connection);
  });
  try {
    return connection.call_finish(result);
  } catch (error) {
    throw Object.defineProperty(error_of_call(error), 'stack', { value: stack }); // its own leads to the main loop
  }
}

/** Hears a signal, and returns the function that ends that. With `arg0`, only where that is its first argument. */
export function subscribe(
  connection: Gio.DBusConnection,
  [name, path, interface_name]: Address,
  signal: string | null,
  arg0: string | null,
  listener: (body: GLib.Variant, sender: string | null, signal: string) => void,
): () => void {
  const flags = Gio.DBusSignalFlags.NONE;
  const id = connection.signal_subscribe(name, interface_name, signal, path, arg0, flags, (...args) =>
    listener(args[5], args[1], args[4]),
  );
  return () => connection.signal_unsubscribe(id);
}

const unflushed = new Set<Gio.DBusConnection>();

/** Another thread writes the messages, so the last ones of a program would be lost. */
export function flush_before_exit(connection: Gio.DBusConnection): void {
  if (unflushed.has(connection)) return;
  unflushed.add(connection);
  const end_work = begin_work();
  run_soon(() => {
    unflushed.delete(connection);
    connection.flush(null, end_work);
  });
}
