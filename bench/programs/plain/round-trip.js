// Prints the microseconds of a D-Bus call to another GJS process, which is this program with an argument.
import Gio from 'gi://Gio';
import GLib from 'gi://GLib';
import System from 'system';

const [NAME, PATH, CALLS] = ['org.example.Adder', '/org/example/Adder', 2000];
const XML = `<node><interface name="${NAME}"><method name="Add">
  <arg type="i" direction="in"/><arg type="i" direction="in"/><arg type="i" direction="out"/>
</method></interface></node>`;

const loop = new GLib.MainLoop(null, false);

function serve() {
  globalThis.adder = Gio.DBusExportedObject.wrapJSObject(XML, { Add: (a, b) => a + b });
  globalThis.adder.export(Gio.DBus.session, PATH);
  Gio.DBus.session.own_name(NAME, Gio.BusNameOwnerFlags.NONE, null, null);
}

async function measure(owner) {
  const add = (a, b) =>
    new Promise((resolve) =>
      Gio.DBus.session.call(
        owner,
        PATH,
        NAME,
        'Add',
        new GLib.Variant('(ii)', [a, b]),
        null,
        0,
        -1,
        null,
        (bus, result) => resolve(bus.call_finish(result).deepUnpack()[0]),
      ),
    );
  let [sum, start] = [0, 0];
  while (sum < 2 * CALLS) {
    if (sum === CALLS) start = GLib.get_monotonic_time();
    sum = await add(sum, 1);
  }
  print((GLib.get_monotonic_time() - start) / CALLS);
}

if (System.programArgs[0] === 'serve') {
  serve();
} else {
  const service = Gio.Subprocess.new(['gjs', '-m', System.programPath, 'serve'], Gio.SubprocessFlags.NONE);
  const stop = () => (service.force_exit(), service.wait(null), loop.quit());
  const start = (_bus, _name, owner) => void measure(owner).finally(stop);
  Gio.DBus.session.watch_name(NAME, Gio.BusNameWatcherFlags.NONE, start, null);
}
loop.run();
