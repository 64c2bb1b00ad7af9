// The D-Bus side of a session manager: "gnome", "xfce", "old-xfce" or "portal". It prints each call that it gets, as
// JSON. Each line of its input is a step of a logout: "query" or "end".
import Gio from 'gi://Gio';
import GLib from 'gi://GLib';
import System from 'system';

const [kind] = System.programArgs;
const CLIENT = '/client/1';

const method = (name, takes, gives = []) => {
  const args = (types, way) => types.map((type) => `<arg type="${type}" direction="${way}"/>`).join('');
  return `<method name="${name}">${args(takes, 'in')}${args(gives, 'out')}</method>`;
};

const REGISTER = method('RegisterClient', ['s', 's'], ['o']);
const INHIBIT = method('Inhibit', ['s', 'u', 's', 'u'], ['u']) + method('Uninhibit', ['u']);
const RESPONSE = method('EndSessionResponse', ['b', 's']);

/** The bus name, and the path, interface and methods of two objects. */
const [name, ...objects] = {
  gnome: [
    'org.gnome.SessionManager',
    ['/org/gnome/SessionManager', 'org.gnome.SessionManager', REGISTER + INHIBIT],
    [CLIENT, 'org.gnome.SessionManager.ClientPrivate', RESPONSE],
  ],
  xfce: [
    'org.xfce.SessionManager',
    ['/org/xfce/SessionManager', 'org.xfce.Session.Manager', REGISTER + (kind === 'xfce' ? INHIBIT : '')],
    [CLIENT, 'org.xfce.Session.Client', RESPONSE],
  ],
  portal: [
    'org.freedesktop.portal.Desktop',
    [
      '/org/freedesktop/portal/desktop',
      'org.freedesktop.portal.Inhibit',
      method('CreateMonitor', ['s', 'a{sv}'], ['o']) +
        method('Inhibit', ['s', 'u', 'a{sv}'], ['o']) +
        method('QueryEndResponse', ['o']),
    ],
    [CLIENT, 'org.freedesktop.portal.Request', method('Close', [])],
  ],
}[kind.replace('old-', '')];

const bus = Gio.DBus.session;
let cookies = 0;
let client;

// Xfce's waits no longer for a client whose connection has lost any name.
bus.signal_subscribe(null, 'org.freedesktop.DBus', 'NameOwnerChanged', null, null, 0, (...args) => {
  const [, old_owner] = args[5].recursiveUnpack();
  if (old_owner === client) print('["gone"]');
});

function answer(invocation) {
  print(JSON.stringify([invocation.get_method_name(), ...invocation.get_parameters().recursiveUnpack()]));
  client = invocation.get_sender();
  const [{ signature } = {}] = invocation.get_method_info().out_args;
  invocation.return_value(
    signature ? new GLib.Variant(`(${signature})`, [signature === 'u' ? ++cookies : CLIENT]) : null,
  );
}

for (const [path, face, methods] of objects) {
  const { interfaces } = Gio.DBusNodeInfo.new_for_xml(
    `<node><interface name="${face}">${methods}</interface></node>`,
  );
  const register = bus.register_object_with_closures2 ?? bus.register_object;
  register.call(bus, path, interfaces[0], (...args) => answer(args.at(-1)), null, null);
}

function announce(step) {
  const state = { 'session-state': new GLib.Variant('u', step === 'query' ? 2 : 3) };
  const [[path, face], signal, values] =
    kind === 'portal'
      ? [objects[0], 'StateChanged', new GLib.Variant('(oa{sv})', [CLIENT, state])]
      : [objects[1], step === 'query' ? 'QueryEndSession' : 'EndSession', new GLib.Variant('(u)', [0])];
  bus.emit_signal(null, path, face, signal, values);
}

const loop = new GLib.MainLoop(null, false);
const input = GLib.IOChannel.unix_new(0);
GLib.io_add_watch(input, 0, GLib.IOCondition.IN | GLib.IOCondition.HUP, () => {
  const [status, line] = input.read_line();
  if (status === GLib.IOStatus.NORMAL) announce(line.trim());
  else loop.quit();
  return status === GLib.IOStatus.NORMAL;
});
Gio.bus_own_name_on_connection(bus, name, 0, () => print('["ready"]'), null);
loop.run();
