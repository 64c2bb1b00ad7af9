import { Failure } from '../support/failure.js';
import { try_tool } from '../support/tools.js';

/** A text for one of gettext's tools, and the file that its complaints are to name. */
interface Input {
  file: string;
  text: string | Buffer;
}

/** Runs a tool whose `args` have "-" for the input. There are `errors` if, and only if, it failed. */
export function try_gettext(
  command: string,
  args: string[],
  { file, text }: Input,
): { output: string; errors: string[] } {
  // In English, so that its warnings can be told from its errors.
  const env = { ...process.env, LC_ALL: 'C.UTF-8', LANGUAGE: 'C' };
  const { status, signal, stdout, stderr } = try_tool(command, args, { input: text, env });
  // A tool that writes a catalogue leaves out a byte that is not valid, and succeeds.
  if (status === 0 && !stderr.includes('multibyte sequence')) return { output: stdout, errors: [] };

  const errors = stderr
    .split('\n')
    .filter((line) => /^\S/.test(line) && !/^\S+ (warning: |found \d+ fatal)/.test(line))
    .map((line) => line.replace(/^(\w+: )?<stdin>/, () => file))
    .map((line) => (line.startsWith(file) ? line : `${file}: ${line}`));
  const silent = `${file}: ${command} ended with ${signal ?? `the status ${status}`}. ${stderr}`.trimEnd();
  return { output: '', errors: errors.length > 0 ? [...new Set(errors)] : [silent] };
}

/** Runs a tool that must succeed, and returns what it printed. */
export function gettext(command: string, args: string[], input: Input): string {
  const { output, errors } = try_gettext(command, args, input);
  if (errors.length > 0) throw new Failure(`${command} failed:\n${errors.join('\n')}`);
  return output;
}
