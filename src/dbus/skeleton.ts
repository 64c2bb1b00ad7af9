import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { failure_reporter, report } from '../object/errors.js';
import { begin_work } from '../object/pending-work.js';
import { pack, unpack } from '../object/variants.js';
import type { Callable } from '../sigc/slot.js';
import { flush_before_exit } from './bus.js';
import { DBusError } from './error.js';
import { member_of, PROPERTIES, type Description } from './interface.js';
import { hold_service } from './service-hold.js';
import { pack_all, pack_value, unpack_all, unpack_value } from './values.js';

/** Stands between the bus and the object that implements an interface. GLib has checked each call that gets here. */
export class Skeleton {
  readonly #connection: Gio.DBusConnection;
  readonly #path: string;
  readonly #description: Description;
  readonly #object: Record<string, unknown>;
  /** The property that a peer is setting, until its change has been told. */
  #untold: string | undefined;

  constructor(connection: Gio.DBusConnection, path: string, description: Description, object: object) {
    this.#connection = connection;
    this.#path = path;
    this.#description = description;
    this.#object = object as Record<string, unknown>;
    if (Object(object) !== object)
      throw new TypeError(`${description.name} needs an object that implements it, not ${typeof object}.`);
    // Not the properties: they may be fields that a constructor has yet to set.
    for (const name of description.methods.keys())
      if (typeof this.#object[name] !== 'function')
        throw new TypeError(`The object has no method "${name}", which ${description.name} declares.`);
  }

  emit(name: string, args: unknown[]): void {
    const types = member_of(this.#description.signals, name, 'signal');
    this.#send(this.#description.name, name, pack_all(types, args, `arguments of ${name}`));
  }

  notify(names: string[]): void {
    if (names.includes(this.#untold!)) this.#untold = undefined;
    const values = Object.fromEntries(names.map((name) => [name, this.#read(name)]));
    this.#send(PROPERTIES, 'PropertiesChanged', pack('(sa{sv}as)', [this.#description.name, values, []]));
  }

  #send(interface_name: string, signal: string, body: GLib.Variant): void {
    if (this.#connection.is_closed()) return;
    this.#connection.emit_signal(null, this.#path, interface_name, signal, body);
    flush_before_exit(this.#connection);
  }

  /** Replies to a call, whatever the program does. */
  async answer(
    interface_name: string,
    method: string,
    body: GLib.Variant,
    invocation: Gio.DBusMethodInvocation,
  ): Promise<void> {
    const [end_work, release] = [begin_work(), hold_service()];
    try {
      const is_own = interface_name === this.#description.name;
      invocation.return_value(await (is_own ? this.#call(method, body) : this.#access(method, body)));
    } catch (error) {
      refuse(invocation, error);
    } finally {
      flush_before_exit(this.#connection);
      release();
      end_work();
    }
  }

  async #call(name: string, body: GLib.Variant): Promise<GLib.Variant | null> {
    const { in: inputs, out } = this.#description.methods.get(name)!;
    const result = await (this.#object[name] as Callable)(...unpack_all(inputs, body));
    return out.length === 0
      ? null
      : pack_all(out, out.length === 1 ? [result] : result, `results of ${name}`);
  }

  #access(method: string, body: GLib.Variant): GLib.Variant | null {
    if (method === 'GetAll') return pack('(a{sv})', [this.#read_all()]);
    const name = unpack<'s'>(body.get_child_value(1));
    if (method === 'Get') return pack('(v)', [this.#read(name)]);

    const value = unpack_value(
      this.#description.properties.get(name)!,
      body.get_child_value(2).get_variant(),
    );
    this.#untold = name;
    this.#object[name] = value;
    if (this.#untold) this.notify([name]);
    return null;
  }

  #read(name: string): GLib.Variant {
    const type = member_of(this.#description.properties, name, 'property');
    return pack_value(type, this.#object[name], `The property ${name}`);
  }

  /** One property that fails does not hide the others. */
  #read_all(): Record<string, GLib.Variant> {
    const entries = [...this.#description.properties.keys()].flatMap((name) => {
      try {
        return [[name, this.#read(name)] as const];
      } catch (error) {
        if (!(error instanceof DBusError)) report(error);
        return [];
      }
    });
    return Object.fromEntries(entries);
  }
}

/** A `DBus.Error` is meant for the caller. Any other is a fault of the program's, and is reported too. */
function refuse(invocation: Gio.DBusMethodInvocation, error: unknown): void {
  const { message = error } = Object(error) as { message?: unknown };
  const is_named = error instanceof DBusError && Gio.dbus_is_interface_name(error.name);
  if (error instanceof GLib.Error) invocation.return_gerror(error);
  else
    invocation.return_dbus_error(
      is_named ? error.name : 'org.freedesktop.DBus.Error.Failed',
      typeof message === 'string' ? message.replaceAll('\0', '') : 'The method failed.',
    );
  if (!is_named) failure_reporter()(error);
}
