/** How `run_command()` runs a command. */
export interface CommandOptions {
  /** The path of the folder that it runs in. */
  cwd?: string | undefined;
  /** Changes to the program's environment. Null removes a variable. */
  env?: Readonly<Record<string, string | null>> | undefined;
  /** Its standard input, which is otherwise empty. */
  input?: string | Uint8Array | undefined;
  /** Ends the command. The call then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Gets each line of the standard output as it comes. That is then not kept. */
  on_line?: ((line: string) => unknown) | undefined;
  /** The same for the standard error. */
  on_error_line?: ((line: string) => unknown) | undefined;
}

// C would cut a string off at a NUL.
const is_text = (value: unknown): value is string => typeof value === 'string' && !value.includes('\0');
const is_function = (value: unknown): boolean => typeof value === 'function';

const is_environment = (env: unknown): boolean =>
  env instanceof Object &&
  Object.entries(env).every(([name, value]) => /^[^=\0]+$/.test(name) && (value === null || is_text(value)));

const OPTIONS: Record<keyof CommandOptions, [kind: string, fits: (value: unknown) => boolean]> = {
  cwd: ['a path', is_text],
  env: ['an object of strings or null, with no "=" in a name', is_environment],
  input: ['a string or a Uint8Array', (input) => typeof input === 'string' || input instanceof Uint8Array],
  signal: ['a signal that can abort', (signal) => 'aborted' in Object(signal)],
  on_line: ['a function', is_function],
  on_error_line: ['a function', is_function],
};

export function require_command(command: unknown, options: CommandOptions): void {
  if (!Array.isArray(command) || !command[0])
    throw new TypeError(
      "run_command() takes its owner, and then a list of a program and its arguments, as in ['ls', '-l']. It uses no shell.",
    );
  const odd = command.findIndex((word) => !is_text(word));
  if (odd >= 0) throw new TypeError(`Word ${odd} of the command must be a string with no NUL in it.`);

  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTIONS, name))
      throw new TypeError(
        `run_command() has no option "${name}". It has ${Object.keys(OPTIONS).join(', ')}.`,
      );
    const [kind, fits] = OPTIONS[name as keyof CommandOptions];
    if (value !== undefined && !fits(value))
      throw new TypeError(`The option "${name}" of run_command() must be ${kind}.`);
  }
}
