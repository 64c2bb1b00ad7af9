import { relative } from 'node:path';
import ts from 'typescript';
import { within_stack } from './compiler-host.js';
import { Failure } from './failure.js';
import { is_wide, read_bytes, read_input } from './text-files.js';

/**
 * Reads a tsconfig.json, and those that it extends. Its "errors" are left to the caller.
 *
 * @param system what to use in place of the compiler's own calls
 */
export function read_tsconfig(
  file: string,
  options: ts.CompilerOptions,
  system: Partial<ts.System> = {},
): ts.ParsedCommandLine {
  const name = relative('.', file);
  const host: ts.ParseConfigFileHost = {
    ...ts.sys,
    ...system,
    readFile: text_of,
    // The compiler catches what text_of() throws, and gives its message in this way.
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Failure(
        ts.flattenDiagnosticMessageText(messageText, ' ').replace(/^Cannot read file '.*?': |\.$/g, ''),
      );
    },
  };
  const config = within_stack(file, () => ts.getParsedCommandLineOfConfigFile(file, options, host))!;
  // The compiler follows these before it checks them.
  for (const [alias, places] of Object.entries<unknown>(config.options.paths ?? {}))
    if (!Array.isArray(places) || places.some((place) => typeof place !== 'string'))
      throw new Failure(`in ${name}, "${alias}" of "paths" must be a list of strings.`);
  return config;
}

/** Latin-1 passes, as it does in the bundler: here it is all but surely in a comment. */
function text_of(file: string): string {
  const bytes = read_bytes(file);
  return is_wide(bytes) ? read_input(file) : new TextDecoder().decode(bytes);
}
