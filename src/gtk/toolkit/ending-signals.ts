// SIGHUP, SIGINT and SIGTERM: the signals by which a user, a terminal or the system asks a program to end.
import gi from 'gi';
import GLib from 'gi://GLib?version=2.0';
import System from 'system';

const ENDING_SIGNALS = [1, 2, 15];

type AddSource = (priority: number, signal: number, handler: () => boolean) => number;

/** Calls `handler` at each of them, and returns the ids of the sources. */
export function on_ending_signals(handler: (signal: number) => void): number[] {
  const [add_source, taken] = [signal_add(), taken_signals()];
  return ENDING_SIGNALS.filter((signal) => !(taken & (1 << (signal - 1)))).map((signal) =>
    add_source(GLib.PRIORITY_HIGH, signal, () => (handler(signal), GLib.SOURCE_CONTINUE)),
  );
}

/** Ends the process as `signal` would have, so that a shell stops its script, and systemd sees no failure. */
export function die_of(signal: number): never {
  // GLib has no kill() for bindings.
  GLib.spawn_sync(null, ['/bin/sh', '-c', `kill -${signal} $PPID`], null, GLib.SpawnFlags.DEFAULT, null);
  return System.exit(128 + signal); // the first process of a container is immune
}

// GLib 2.80 moved the function to a library of its own, and a later one renamed it.
function signal_add(): AddSource {
  if (GLib.MINOR_VERSION < 80)
    return (gi.require('GLib', '2.0') as { unix_signal_add: AddSource }).unix_signal_add;
  const unix = gi.require('GLibUnix', '2.0') as { signal_add?: AddSource; signal_add_full: AddSource };
  return unix.signal_add ?? unix.signal_add_full;
}

/** The mask of those that are ignored, as under nohup, or that the program handles itself. */
function taken_signals(): number {
  if (!GLib.file_test('/proc/self/status', GLib.FileTest.EXISTS)) return 0;
  const status = new TextDecoder().decode(GLib.file_get_contents('/proc/self/status')[1]);
  const masks = status.matchAll(/^Sig(?:Ign|Cgt):\s*\w*(\w{4})$/gm);
  return [...masks].reduce((taken, [, mask = '']) => taken | parseInt(mask, 16), 0);
}
