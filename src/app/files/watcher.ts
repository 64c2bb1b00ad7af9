import Gio from 'gi://Gio?version=2.0';
import { start_shell } from './shell.js';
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
  const { STDIN_PIPE, STDOUT_SILENCE } = Gio.SubprocessFlags;
  return start_shell(SCRIPT, [temporary, rescue, target], STDIN_PIPE | STDOUT_SILENCE);
}
