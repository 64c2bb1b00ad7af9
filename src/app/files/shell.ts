import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { attempt } from './failures.js';

/**
 * Starts `script`, apart from the program's process group if it can, or gives null.
 * GJS cannot pass an argument that is not UTF-8, so each path is in the form that `printf %b` reads.
 */
export function start_shell(
  script: string,
  files: Gio.File[],
  flags: Gio.SubprocessFlags,
): Gio.Subprocess | null {
  const apart = GLib.find_program_in_path('setsid') ? ['setsid'] : [];
  const command = [...apart, '/bin/sh', '-c', script, 'save_file', ...files.map(escaped_path)];
  return attempt(() => Gio.Subprocess.new(command, flags | Gio.SubprocessFlags.STDERR_SILENCE));
}

function escaped_path(file: Gio.File): string {
  const octal = (_escape: string, hex: string): string =>
    `\\0${parseInt(hex, 16).toString(8).padStart(3, '0')}`;
  return file.get_uri().slice('file://'.length).replace(/%(..)/g, octal);
}
