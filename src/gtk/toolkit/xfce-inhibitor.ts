// Xfce keeps an inhibitor after its process has gone, and its Log Out button then stays grey for the whole session.
'use deferred';

import Gio from 'gi://Gio?version=2.0';

const SCRIPT = `trap '' HUP INT TERM; read -r _
exec dbus-send --session --type=method_call --dest="$1" "$2" "$3.Uninhibit" "uint32:$4"`;

/** Starts a shell that ends the inhibitor when this process ends, in whatever way. The result calls that off. */
export function uninhibit_at_exit(manager: string[], cookie: number): () => void {
  const { STDIN_PIPE, STDOUT_SILENCE, STDERR_SILENCE } = Gio.SubprocessFlags;
  const command = ['/bin/sh', '-c', SCRIPT, 'sh', ...manager, String(cookie)];
  const shell = Gio.Subprocess.new(command, STDIN_PIPE | STDOUT_SILENCE | STDERR_SILENCE);
  return () => shell.force_exit();
}
