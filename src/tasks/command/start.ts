import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { start_child, type ChildProcess } from '../child-process.js';
import type { CommandOptions } from './options.js';

/** Starts `command` with three pipes, or throws a `GLib.Error` that says why it cannot. */
export function start_command(command: readonly string[], { cwd, env = {} }: CommandOptions): ChildProcess {
  const { STDIN_PIPE, STDOUT_PIPE, STDERR_PIPE, SEARCH_PATH_FROM_ENVP } = Gio.SubprocessFlags;
  const launcher = Gio.SubprocessLauncher.new(STDIN_PIPE | STDOUT_PIPE | STDERR_PIPE | SEARCH_PATH_FROM_ENVP);
  launcher.set_environ(GLib.get_environ());
  for (const [name, value] of Object.entries(env))
    if (value === null) launcher.unsetenv(name);
    else launcher.setenv(name, value, true);
  if (cwd !== undefined) launcher.set_cwd(cwd);

  const folder = GLib.canonicalize_filename(cwd ?? '.', null);
  // GLib itself names a folder that is missing.
  if (GLib.file_test(folder, GLib.FileTest.IS_DIR))
    require_program(command[0] ?? '', folder, launcher.getenv('PATH') ?? '/bin:/usr/bin');
  return start_child(launcher, command);
}

// Since setsid starts it, a missing program would look like one that ended with status 127.
function require_program(name: string, folder: string, path: string): void {
  const places = name.includes('/') ? [name] : path.split(':').map((entry) => `${entry || '.'}/${name}`);
  const files = places
    .map((place) => (place.startsWith('/') ? place : `${folder}/${place}`))
    .filter((file) => GLib.file_test(file, GLib.FileTest.IS_REGULAR));
  if (files.some((file) => GLib.file_test(file, GLib.FileTest.IS_EXECUTABLE))) return;
  const [code, message] = files[0]
    ? [GLib.SpawnError.ACCES, `${files[0]} is not executable.`]
    : [GLib.SpawnError.NOENT, `The program ${JSON.stringify(name)} was not found.`];
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- a GLib.Error is no Error
  throw GLib.Error.new_literal(GLib.spawn_error_quark(), code, message);
}
