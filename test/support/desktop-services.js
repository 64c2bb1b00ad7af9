// Owns the bus name that it is given, as the portal or a notification server would, and prints each call that it gets.
// Further arguments are a notification server's capabilities.
import Gio from 'gi://Gio';
import GLib from 'gi://GLib';
import System from 'system';

const [bus_name, ...capabilities] = System.programArgs;
const bus = Gio.DBus.session;
const FREEDESKTOP = 'org.freedesktop.Notifications';

/** The types that each method takes, the type that it gives, and its answer. A method that lacks its answer fails. */
const INTERFACES = {
  'a.b': { End: [''], Click: ['s'] },
  'org.freedesktop.host.portal.Registry': { Register: ['s a{sv}'] },
  'org.freedesktop.portal.Inhibit': { CreateMonitor: ['s a{sv}', 'o', '/monitor'] },
  'org.freedesktop.portal.Settings': { ReadAll: ['as', 'a{sa{sv}}', {}], Read: ['s s', 'v'] },
  'org.gtk.Notifications': { AddNotification: ['s s a{sv}'], RemoveNotification: ['s s'] },
  [FREEDESKTOP]: {
    GetCapabilities: ['', 'as', capabilities],
    Notify: ['s u s s s as a{sv} i', 'u', 1],
    CloseNotification: ['u'],
  },
};

const path_of = (name) =>
  name.includes('portal') ? '/org/freedesktop/portal/desktop' : `/${name.replaceAll('.', '/')}`;

function answer(invocation) {
  const [name, method] = [invocation.get_interface_name(), invocation.get_method_name()];
  const args = invocation.get_parameters().recursiveUnpack();
  print(JSON.stringify({ sender: invocation.get_sender(), method: `${name}.${method}`, args }));
  if (method === 'Click')
    bus.emit_signal(
      null,
      path_of(FREEDESKTOP),
      FREEDESKTOP,
      'ActionInvoked',
      new GLib.Variant('(us)', [1, ...args]),
    );
  const [, type, value] = INTERFACES[name][method];
  if (type && !value) invocation.return_dbus_error('org.freedesktop.portal.Error.NotFound', 'Not found');
  else invocation.return_value(type ? new GLib.Variant(`(${type})`, [value]) : null);
}

const args = (types = '', direction) =>
  (types.match(/\S+/g) ?? []).map((type) => `<arg type="${type}" direction="${direction}"/>`).join('');

for (const [name, methods] of Object.entries(INTERFACES)) {
  const members = Object.entries(methods).map(
    ([method, [takes, gives]]) =>
      `<method name="${method}">${args(takes, 'in')}${args(gives, 'out')}</method>`,
  );
  const version = '<property name="version" type="u" access="read"/>';
  const { interfaces } = Gio.DBusNodeInfo.new_for_xml(
    `<node><interface name="${name}">${members.join('')}${version}</interface></node>`,
  );
  const register = bus.register_object_with_closures2 ?? bus.register_object;
  const get_version = () => GLib.Variant.new_uint32(2);
  register.call(bus, path_of(name), interfaces[0], (...args) => answer(args.at(-1)), get_version, null);
}

Gio.bus_own_name_on_connection(bus, bus_name, 0, () => print('ready'), null);
new GLib.MainLoop(null, false).run();
