// A child process that never outlives the program.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';

// Its input ends when the program does, however that comes about, and a second line dismisses it. The child leads a group
// of processes, unless it has only just started or the system has no setsid. They get two seconds to obey.
const GUARD = `
  trap '' HUP INT TERM
  read -r child || exit
  read -r _ && exit
  signal() { kill -s "$1" -- "-$child" || kill -s "$1" "$child"; }
  signal TERM
  for _ in 1 2 3 4 5 6 7 8 9 10; do sleep 0.2; signal 0 || exit; done
  signal KILL`;

export interface ChildProcess {
  readonly process: Gio.Subprocess;
  /** Resolves when the process has ended. It then tells how. */
  readonly ended: Promise<void>;
  /** Ends it and all that it has started, with SIGTERM and then SIGKILL. */
  readonly end: () => void;
}

/** Starts `command` in a session of its own, which the terminal's Ctrl+C does not reach. */
export function start_child(launcher: Gio.SubprocessLauncher, command: readonly string[]): ChildProcess {
  void Gio.Socket.$gtype; // GIO then ignores SIGPIPE, by which a write to a child that has ended would end the program

  const setsid = GLib.find_program_in_path('setsid');
  const apart = setsid ? [setsid, '--'] : [];
  const { STDIN_PIPE, STDOUT_SILENCE, STDERR_SILENCE } = Gio.SubprocessFlags;
  const guard = Gio.Subprocess.new(
    [...apart, '/bin/sh', '-c', GUARD, 'guard'],
    STDIN_PIPE | STDOUT_SILENCE | STDERR_SILENCE,
  );
  const lifeline = guard.get_stdin_pipe()!;
  const end = (): void => void lifeline.close(null);
  const tell = (line: string): void => {
    try {
      lifeline.write_all(`${line}\n`, null);
    } catch {
      // The guard has done its work already, or was killed.
    }
  };
  try {
    const process = launcher.spawnv([...apart, ...command]);
    const id = process.get_identifier();
    if (id) tell(id);
    else end();

    // What a child leaves running when it ends by itself, as xdg-open leaves a browser, is not the program's to end.
    const ended = new Promise<void>((resolve) =>
      process.wait_async(null, () => {
        tell('ended');
        end();
        resolve();
      }),
    );
    return { process, ended, end };
  } catch (error) {
    end();
    throw error;
  }
}

/** How a process has ended, as in "ended with status 2". */
export function describe_end(process: Gio.Subprocess): string {
  return process.get_if_signaled()
    ? `was killed by signal ${process.get_term_sig()} (${GLib.strsignal(process.get_term_sig())})`
    : `ended with status ${process.get_exit_status()}`;
}
