/**
 * The failure of a command that ended with a status other than 0, or was killed. Its message says which, and has the
 * last lines that the command wrote.
 *
 * @example
 * try {
 *   await run_command(this, ['grep', '--quiet', 'nobody', '/etc/passwd']);
 * } catch (error) {
 *   if (!(error instanceof CommandError && error.status === 1)) throw error;
 * }
 */
export class CommandError extends Error {
  override readonly name = 'CommandError';
  /** The exit status, or as in a shell 128 plus the number of the signal that killed it. */
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;

  /** @internal */
  constructor(message: string, status: number, { stdout, stderr }: { stdout: string; stderr: string }) {
    super(message);
    this.status = status;
    this.stdout = stdout;
    this.stderr = stderr;
  }
}
