// A D-Bus service in plain GJS: counter-service.js [TOTAL]. It takes its name from any other that has it.
import Gio from 'gi://Gio';
import GLib from 'gi://GLib';
import System from 'system';

const [NAME, PATH] = ['org.example.Counter', '/org/example/Counter'];
const XML = `<node><interface name="${NAME}">
  <method name="Add"><arg type="i"/><arg type="i" direction="out"/></method>
  <method name="Divide">
    <arg type="x"/><arg type="x"/><arg type="x" direction="out"/><arg type="x" direction="out"/>
  </method>
  <method name="Echo"><arg type="v"/><arg type="v" direction="out"/></method>
  <method name="Hang"/>
  <method name="Run"><arg type="s"/></method>
  <property name="Total" type="i" access="read"/>
  <property name="Details" type="a{sv}" access="read"/>
  <property name="Step" type="u" access="readwrite"/>
  <signal name="Added"><arg type="i"/><arg type="s"/></signal>
</interface></node>`;

const parse = (text) => GLib.Variant.parse(null, text, null, null);
const emit = (interface_name, signal, text) =>
  Gio.DBus.session.emit_signal(null, PATH, interface_name, signal, parse(text));
const tell = (changed, invalidated = '[]') =>
  emit(
    'org.freedesktop.DBus.Properties',
    'PropertiesChanged',
    `('${NAME}', @a{sv} ${changed}, @as ${invalidated})`,
  );

let step = 1;
const counter = {
  Total: Number(System.programArgs[0] ?? 0),
  Details: { id: parse("objectpath '/a'"), length: parse("'long'"), other: parse('[1, 2]') },
  get Step() {
    return step;
  },
  set Step(value) {
    tell(`{'Step': <uint32 ${(step = value)}>}`);
  },
  Add(amount) {
    tell(`{'Total': <${(this.Total += amount)}>}`);
    emit(NAME, 'Added', `(${amount}, 'é')`);
    return this.Total;
  },
  DivideAsync([first, second], invocation) {
    if (second === 0) invocation.return_dbus_error('org.example.Error.Zero', 'Not by zero.');
    else invocation.return_value(new GLib.Variant('(xx)', [Math.trunc(first / second), first % second]));
  },
  Echo: (value) => new GLib.Variant('(v)', [value]),
  HangAsync: () => print('hanging'),
  Run(deed) {
    if (deed === 'invalidate') {
      this.Total = 77;
      tell('{}', "['Total', 'Unknown']");
    } else if (deed === 'keep quiet') {
      this.Total = 88;
    } else {
      emit(NAME, 'Added', "('one',)");
      emit(NAME, 'Unknown', '(1,)');
      emit('org.freedesktop.DBus.Properties', 'PropertiesChanged', `('${NAME}', 1)`);
      tell("{'Step': <'one'>, 'Unknown': <1>}");
    }
  },
};

globalThis.exported = Gio.DBusExportedObject.wrapJSObject(XML, counter);
globalThis.exported.export(Gio.DBus.session, PATH);
const { ALLOW_REPLACEMENT, REPLACE } = Gio.BusNameOwnerFlags;
Gio.bus_own_name_on_connection(
  Gio.DBus.session,
  NAME,
  ALLOW_REPLACEMENT | REPLACE,
  () => print('ready'),
  null,
);
new GLib.MainLoop(null, false).run();
