import type Gio from 'gi://Gio?version=2.0';
import { keep } from '../../sigc/keep.js';
import { cancellation } from '../cancellation.js';
import { describe_end } from '../child-process.js';
import { CommandError } from './error.js';
import { require_command, type CommandOptions } from './options.js';
import { decode } from './output.js';
import { Run } from './run.js';
import { start_command } from './start.js';

const ORPHANED = "The command's owner has ended.";

/** What a command wrote, but for what went to `on_line` or `on_error_line`. */
export interface CommandResult {
  readonly stdout: string;
  readonly stderr: string;
  /** The standard output as it was written, for what is not UTF-8 text. */
  readonly bytes: Uint8Array;
}

/**
 * Runs a program with its arguments, through no shell, and resolves to what it wrote. It rejects with a
 * `CommandError` if that fails. The command is ended when `owner` ends, and the call is then cancelled.
 *
 * @example
 * const { stdout } = await run_command(this, ['uname', '--kernel-release']);
 * print(stdout.trim());
 */
export async function run_command(
  owner: object,
  command: readonly string[],
  options: CommandOptions = {},
): Promise<CommandResult> {
  require_command(command, options);
  const { signal } = options;
  const run = new Run(options);
  const abort = (): void => run.stop(signal?.reason);
  const link = keep(owner, null, () => [() => run.stop(cancellation(ORPHANED))]);
  try {
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- a GLib.Error is no Error
    if (!link.connected()) throw cancellation(ORPHANED);
    if (signal?.aborted) throw signal.reason;
    signal?.addEventListener('abort', abort);
    const child = start_command(command, options);
    await run.follow(child);

    const result = result_of(run.stdout.finish(), decode(run.stderr.finish()));
    if (child.process.get_successful()) return result;
    const last_lines = run.stderr.last_lines() || run.stdout.last_lines();
    const message = `${command[0]} ${describe_end(child.process)}${last_lines ? `:\n${last_lines}` : '.'}`;
    throw new CommandError(message, status_of(child.process), result);
  } finally {
    signal?.removeEventListener('abort', abort);
    link.disconnect();
  }
}

const status_of = (process: Gio.Subprocess): number =>
  process.get_if_signaled() ? 128 + process.get_term_sig() : process.get_exit_status();

// Output that is no text is slow to decode, and only `bytes` is asked for then.
function result_of(bytes: Uint8Array, stderr: string): CommandResult {
  let text: string | undefined;
  return {
    get stdout(): string {
      return (text ??= decode(bytes));
    },
    stderr,
    bytes,
  };
}
