import type Gio from 'gi://Gio?version=2.0';
import type { SignalProxy } from '../object/proxies.js';
import { keep, type Reach } from '../sigc/keep.js';
import { pack, unpack } from '../object/variants.js';
import { BUS, call, connection_to, require_name, subscribe, type BusOptions } from './bus.js';
import { end_at_shutdown, Signals } from './ownership.js';

/** A request for a name on a bus, from `own_name()`. */
export interface Name {
  /** Whether this process has the name now. */
  readonly is_owned: boolean;
  signal_acquired(): SignalProxy<() => unknown>;
  /** The request was turned down or has to wait, or the name was taken away. */
  signal_lost(): SignalProxy<() => unknown>;
  /** Gives the name up before its owner ends. */
  dispose(): void;
}

/** Where a name is owned, and whether it may pass from one process to another. */
interface NameOptions extends BusOptions {
  /** Takes the name from a process that allows that. */
  replace?: boolean;
  allow_replacement?: boolean;
}

const ALLOW_REPLACEMENT = 1;
const REPLACE_EXISTING = 2;

/** The bus does not count requests, so the end of one would take the name from another. */
const requested = new Set<string>();

class Request {
  readonly signals = new Signals();
  /** Undefined until the bus has answered. */
  is_owned: boolean | undefined;

  tell(is_owned: boolean): void {
    if (is_owned === this.is_owned) return;
    this.is_owned = is_owned;
    this.signals.emit(is_owned ? 'acquired' : 'lost');
  }
}

/**
 * Asks for a name on the bus, until `owner` ends. If another process has the name, this one waits its turn.
 * Export your objects first, since calls may come as soon as the name is there.
 *
 * @example DBus.own_name(this, 'org.example.Counter').signal_lost().connect(() => print('Another has it.'));
 */
export function own_name(owner: object, name: string, options: NameOptions = {}): Name {
  require_name(name);
  const connection = connection_to(options.bus);
  if (name.startsWith(':') || !connection.get_unique_name())
    throw new RangeError(`"${name}" cannot be owned. That takes a bus, and a name with no colon.`);
  const flags =
    (options.allow_replacement ? ALLOW_REPLACEMENT : 0) | (options.replace ? REPLACE_EXISTING : 0);

  const request = new Request();
  const link = keep(owner, request, ask.bind(null, connection, name, flags));
  end_at_shutdown(owner, link);
  return {
    get is_owned() {
      return link.connected() && request.is_owned === true;
    },
    signal_acquired: () => request.signals.proxy('acquired'),
    signal_lost: () => request.signals.proxy('lost'),
    dispose: () => link.disconnect(),
  };
}

// Not Gio.bus_own_name(), which keeps a name that is given up before the bus has answered.
function ask(
  connection: Gio.DBusConnection,
  name: string,
  flags: number,
  reach: Reach<Request>,
): (() => void)[] {
  const key = `${connection.get_guid()} ${connection.get_unique_name()} ${name}`;
  if (requested.has(key))
    throw new Error(`This program has asked for "${name}" already. Ask once, with the application as owner.`);
  requested.add(key);

  // The signals that come before the answer may be about an earlier request. So the bus is asked how things stand.
  const look = async (): Promise<void> => {
    const reply = await call(connection, BUS, 'GetNameOwner', pack('(s)', [name])).catch(() => undefined);
    reach()?.tell(reply !== undefined && unpack<'(s)'>(reply)[0] === connection.get_unique_name());
  };
  const closed = connection.connect('closed', look);
  const stops = ['NameAcquired', 'NameLost'].map((signal) => subscribe(connection, BUS, signal, name, look));
  call(connection, BUS, 'RequestName', pack('(su)', [name, flags])).then(look, look);

  return [
    ...stops,
    () => {
      requested.delete(key);
      connection.disconnect(closed);
      reach()?.signals.end();
      call(connection, BUS, 'ReleaseName', pack('(s)', [name])).catch(() => undefined);
    },
  ];
}
