// An interface, and the other processes that the tests of D-Bus talk to.
import { DBus, Gio, GLib } from 'xfc-gjs';
import { until } from 'xfc-gjs/testing';

export const [NAME, PATH] = ['org.example.Counter', '/org/example/Counter'];

export const Counter = DBus.declare_interface(NAME, {
  methods: {
    Add: { in: ['amount: i'], out: ['total: i'] },
    Divide: { in: ['x', 'x'], out: ['x', 'x'] },
    Echo: { in: ['v'], out: ['v'] },
    Hang: {},
    Run: { in: ['s'] },
  },
  properties: { Total: 'i', Details: { id: 'o', length: 'x', title: 's' } },
  writable_properties: { Step: 'u' },
  signals: { Added: ['amount: i', 's'] },
});

const { STDOUT_PIPE, STDERR_MERGE } = Gio.SubprocessFlags;
const running = new Set();

/** Starts a process, whose `lines` grow as it prints. */
export function start(...command) {
  const process = Gio.Subprocess.new(command, STDOUT_PIPE | STDERR_MERGE);
  const stream = new Gio.DataInputStream({ base_stream: process.get_stdout_pipe() });
  const lines = [];
  const read = async () => {
    for (;;) {
      const result = await new Promise((resolve) =>
        stream.read_line_async(0, null, (_, each) => resolve(each)),
      );
      const [line] = stream.read_line_finish_utf8(result);
      if (line === null) return running.delete(started);
      lines.push(line);
    }
  };
  const started = { lines, ended: read(), stop: () => (process.force_exit(), started.ended) };
  running.add(started);
  return started;
}

export const stop_processes = () => Promise.all([...running].map(({ stop }) => stop()));

/** What `gdbus` prints. */
export async function gdbus(command, ...args) {
  const { lines, ended } = start('gdbus', command, '--session', ...args);
  await ended;
  return lines.join('\n');
}

/** Starts counter-service.js, and waits until it has its name. */
export async function start_service(...args) {
  const gjs = GLib.file_read_link('/proc/self/exe');
  const service = start(gjs, '-m', 'test/support/counter-service.js', ...args);
  await until(() => service.lines.includes('ready'));
  return service;
}

/** One more connection to the tests' bus, which that takes for another process. */
export function connect_again() {
  const { AUTHENTICATION_CLIENT, MESSAGE_BUS_CONNECTION } = Gio.DBusConnectionFlags;
  const address = GLib.getenv('DBUS_SESSION_BUS_ADDRESS');
  return Gio.DBusConnection.new_for_address_sync(
    address,
    AUTHENTICATION_CLIENT | MESSAGE_BUS_CONNECTION,
    null,
    null,
  );
}

/** The name and the message of the error that `promise` fails with. */
export const failure = (promise) =>
  promise.then(
    (value) => `no error, but ${value}`,
    ({ name, message }) => `${name}: ${message}`,
  );
