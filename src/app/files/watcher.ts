import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { attempt } from './failures.js';
import type { SideFiles } from './side-files.js';

// The input ends when the program does. The "x" keeps a line end at the end of a name.
const SCRIPT = `
  trap '' HUP INT TERM
  read -r _
  temporary=$(printf %b "$1") rescue=$(printf %b "$2") target=$(printf %bx "$3")
  rm -f "$temporary"
  [ -O "$rescue" ] && dd if="$rescue" of="\${target%x}" iflag=nofollow oflag=nofollow conv=nocreat,fsync bs=1M && rm "$rescue"`;

/**
 * Starts a shell that tidies up if the program dies before it has ended that shell. It removes the temporary
 * file, or finishes a write in place. A save is safe without it, so one that cannot be started is null.
 */
export function start_watcher(target: Gio.File, { temporary, rescue }: SideFiles): Gio.Subprocess | null {
  const { STDIN_PIPE, STDOUT_SILENCE, STDERR_SILENCE } = Gio.SubprocessFlags;
  const apart = GLib.find_program_in_path('setsid') ? ['setsid'] : []; // from a kill of the process group
  const command = [
    ...apart,
    '/bin/sh',
    '-c',
    SCRIPT,
    'save_file',
    ...[temporary, rescue, target].map(for_printf),
  ];
  return attempt(() => Gio.Subprocess.new(command, STDIN_PIPE | STDOUT_SILENCE | STDERR_SILENCE));
}

/** GJS cannot pass an argument that is not UTF-8, so a path goes with octal escapes. */
function for_printf(file: Gio.File): string {
  const octal = (_escape: string, hex: string): string =>
    `\\0${parseInt(hex, 16).toString(8).padStart(3, '0')}`;
  return file.get_uri().slice('file://'.length).replace(/%(..)/g, octal);
}
