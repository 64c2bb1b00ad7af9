// Talks to the desktop's session manager. Gtk.Application can too, but it lets a logout go on before the program has
// saved anything, and a program need not have one.
'use deferred';

import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { uninhibit_at_exit } from './xfce-inhibitor.js';

/** Lets a logout go on. */
type Release = () => void;

/** Ends the program, and then calls `release`. */
export type LogoutHandler = (release: Release) => void;

/** The bus name, the path and the interface of an object. */
type Target = [name: string, path: string, interface_name: string];

type Inhibit = (reason: string) => Promise<Release>;

type SignalHandler = (signal: string, path: string, values: unknown) => void;

const GNOME: Target = ['org.gnome.SessionManager', '/org/gnome/SessionManager', 'org.gnome.SessionManager'];
const XFCE: Target = ['org.xfce.SessionManager', '/org/xfce/SessionManager', 'org.xfce.Session.Manager'];
const PORTAL: Target = [
  'org.freedesktop.portal.Desktop',
  '/org/freedesktop/portal/desktop',
  'org.freedesktop.portal.Inhibit',
];

const INHIBIT_LOGOUT = 1;
const [QUERY_END, ENDING] = [2, 3]; // the portal's states of a session

let bus: Gio.DBusConnection;
let session: Promise<Inhibit | undefined> | undefined;
let on_logout: LogoutHandler = (release) => release();

/** Has `handler` called at a logout, or with null nothing. */
export function watch_logout(handler: LogoutHandler | null): void {
  on_logout = handler ?? ((release) => release());
  if (handler) void join();
}

/** Asks the desktop to hold a logout up, where it can, until the result is called. */
export function inhibit_logout(reason: string): Release {
  const granted = join()
    .then((inhibit) => inhibit?.(reason))
    .catch(ignore);
  return () => void granted.then((release) => release?.());
}

// A desktop may lack the bus, each of the managers, and any of their methods.
function ignore(): undefined {
  return undefined;
}

function join(): Promise<Inhibit | undefined> {
  return (session ??= join_any().catch(ignore));
}

async function join_any(): Promise<Inhibit> {
  bus = await connect();
  return join_manager(GNOME, 'org.gnome.SessionManager.ClientPrivate')
    .catch(() => join_manager(XFCE, 'org.xfce.Session.Client'))
    .catch(join_portal);
}

// Not the shared connection: when an application gives its name up there, Xfce takes it for gone, and waits no longer.
async function connect(): Promise<Gio.DBusConnection> {
  const address = Gio.dbus_address_get_for_bus_sync(Gio.BusType.SESSION, null);
  const { AUTHENTICATION_CLIENT, MESSAGE_BUS_CONNECTION } = Gio.DBusConnectionFlags;
  const flags = AUTHENTICATION_CLIENT | MESSAGE_BUS_CONNECTION;
  const result = await new Promise<Gio.AsyncResult>((resolve) =>
    Gio.DBusConnection.new_for_address(address, flags, null, null, (_none, result) => resolve(result)),
  );
  return Gio.DBusConnection.new_for_address_finish(result);
}

async function join_manager(manager: Target, client_interface: string): Promise<Inhibit> {
  const id = Gio.Application.get_default()?.get_application_id() ?? GLib.get_prgname() ?? '';
  // Xfce would take two processes with the same two ids for one.
  const startup_id = GLib.uuid_string_random();
  // A signal may follow the answer at once. So those of all clients are heard, and ours are picked by their path.
  subscribe(manager[0], client_interface, (signal, path) => {
    registered.then(([own]) => path === own && answer(signal, [manager[0], path, client_interface]), ignore);
  });
  const registered = call<[string]>(manager, 'RegisterClient', '(ss)', id, startup_id);
  await registered;

  return async (reason) => {
    const [cookie] = await call<[number]>(manager, 'Inhibit', '(susu)', id, 0, reason, INHIBIT_LOGOUT);
    const call_off = manager === XFCE ? uninhibit_at_exit(manager, cookie) : undefined;
    return () => {
      send(manager, 'Uninhibit', '(u)', cookie);
      bus.flush_sync(null);
      call_off?.();
    };
  };
}

function answer(signal: string, client: Target): void {
  const agree = (): void => {
    send(client, 'EndSessionResponse', '(bs)', true, '');
    bus.flush_sync(null); // the process may be about to exit
  };
  if (signal === 'QueryEndSession') agree();
  else if (signal === 'EndSession') on_logout(agree);
  else if (signal === 'Stop') on_logout(ignore);
}

async function join_portal(): Promise<Inhibit> {
  // The portal knows a program by its connection, and takes its id only as the first call.
  const id = Gio.Application.get_default()?.get_application_id();
  const registry: Target = [PORTAL[0], PORTAL[1], 'org.freedesktop.host.portal.Registry'];
  if (id) await call(registry, 'Register', '(sa{sv})', id, {}).catch(ignore);
  subscribe(PORTAL[0], PORTAL[2], (signal, _path, values) => {
    if (signal !== 'StateChanged') return;
    const [monitor, { 'session-state': state }] = values as [string, Record<string, unknown>];
    if (state === QUERY_END) send(PORTAL, 'QueryEndResponse', '(o)', monitor);
    else if (state === ENDING) on_logout(ignore);
  });
  const text = (value: string): GLib.Variant => GLib.Variant.new_string(value);
  await call(PORTAL, 'CreateMonitor', '(sa{sv})', '', { session_handle_token: text('xfc') });

  return async (reason) => {
    const options = { reason: text(reason) };
    const [request] = await call<[string]>(PORTAL, 'Inhibit', '(sua{sv})', '', INHIBIT_LOGOUT, options);
    return () => send([PORTAL[0], request, 'org.freedesktop.portal.Request'], 'Close', '()');
  };
}

async function call<T>(target: Target, method: string, types: string, ...values: unknown[]): Promise<T> {
  const [args, flags] = [new GLib.Variant(types, values), Gio.DBusCallFlags.NO_AUTO_START];
  const result = await new Promise<Gio.AsyncResult>((resolve) =>
    bus.call(...target, method, args, null, flags, -1, null, (_bus, result) => resolve(result)),
  );
  return bus.call_finish(result).deepUnpack() as T;
}

function send(...args: Parameters<typeof call>): void {
  call(...args).catch(ignore);
}

function subscribe(name: string, interface_name: string, handler: SignalHandler): void {
  bus.signal_subscribe(name, interface_name, null, null, null, Gio.DBusSignalFlags.NONE, (...args) =>
    handler(args[4], args[2], args[5].recursiveUnpack()),
  );
}
