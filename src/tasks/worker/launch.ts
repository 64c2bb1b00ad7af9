// Starts the process of a worker. Its code goes to its standard input, so no file is needed, and its output is the program's.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { text_domain_and_dir } from '../../i18n/domain.js';
import { source_of } from '../../object/appendix.js';
import { start_child, type ChildProcess } from '../child-process.js';
import { feed } from '../pipes.js';
import { CHANNEL_FD } from './messages.js';
import type { WorkerModule } from './module.js';

// The loop begins here: inside a promise job it would starve all promises. There, GJS's own exit() only stops the
// promises too, so it is moved to a callback. That is done before any module can import it.
const SCRIPT = `const { gi: { GLib }, system } = imports, { exit } = system;
system.exit = (status) => {
  GLib.idle_add(GLib.MININT32, () => exit(status));
  for (;;) GLib.MainContext.default().iteration(true);
};
const module = import('file:///dev/stdin');
module.catch((error) => globalThis.__xfc_serve ?? (logError(error), system.exit(1))).then(() => __xfc_serve(module));
new GLib.MainLoop(null, false).run();`;

export function launch(module: WorkerModule): [child: ChildProcess, socket: Gio.Socket] {
  const [ours, theirs] = socket_pair();
  const launcher = new Gio.SubprocessLauncher({ flags: Gio.SubprocessFlags.STDIN_PIPE });
  try {
    launcher.take_fd(duplicate(theirs.get_fd()), CHANNEL_FD);
    // A block, so that its names are no globals.
    const child = start_child(launcher, [
      own_gjs(),
      '-c',
      `{${SCRIPT}}`,
      module.name,
      ...text_domain_and_dir(),
    ]);
    feed(child.process.get_stdin_pipe()!, new TextEncoder().encode(source_of(module.code)));
    ours.set_blocking(false);
    return [child, ours];
  } catch (error) {
    ours.close();
    throw error;
  } finally {
    launcher.close();
    theirs.close();
  }
}

function own_gjs(): string {
  const path = GLib.file_read_link('/proc/self/exe');
  // After an upgrade, only this link still leads to the GJS that is running.
  return GLib.file_test(path, GLib.FileTest.EXISTS) ? path : `/proc/${GLib.file_read_link('/proc/self')}/exe`;
}

// GIO has no socketpair().
function socket_pair(): [Gio.Socket, Gio.Socket] {
  const make = (): Gio.Socket =>
    Gio.Socket.new(Gio.SocketFamily.UNIX, Gio.SocketType.STREAM, Gio.SocketProtocol.DEFAULT);
  const [listener, ours] = [make(), make()];
  try {
    const name = new TextEncoder().encode(`xfc-worker-${GLib.uuid_string_random()}`);
    const address = Gio.UnixSocketAddress.new_with_type([...name], Gio.UnixSocketAddressType.ABSTRACT);
    listener.bind(address, false);
    listener.listen();
    ours.connect(address, null);
    // For this moment any process could have connected.
    for (const pid = new Gio.Credentials().get_unix_pid(); ;) {
      const theirs = listener.accept(null);
      if (theirs.get_credentials().to_string().includes(`pid=${pid},`)) return [ours, theirs];
      theirs.close();
    }
  } finally {
    listener.close();
  }
}

function duplicate(descriptor: number): number {
  const list = new Gio.UnixFDList();
  list.append(descriptor);
  return list.steal_fds()[0]!;
}
