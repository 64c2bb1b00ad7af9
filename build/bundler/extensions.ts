// The members that src/gtk/extensions gives to GTK's classes. A program carries a file of those only if it names one.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FRAMEWORK } from '../support/paths.js';
import type { Program } from './program.js';

const EXTENSIONS = join(FRAMEWORK, 'gtk/extensions');

/** As in widget[`signal_${name}`](), which may be any signal. */
const COMPUTED_SIGNAL = '\\bsignal_\\w*(\\$\\{|[\'"]\\s*\\+)';

/** The statements that define the members which `program` names. */
export function prepare_extensions(program: Program): string[] {
  const words = program.find(/\w+/g);
  const makes_names = program.mentions(COMPUTED_SIGNAL);
  const is_used = (name: string): boolean => words.has(name) || (makes_names && name.startsWith('signal_'));
  return readdirSync(EXTENSIONS)
    .filter((file) => !file.endsWith('.d.ts'))
    .map((file) => join(EXTENSIONS, file))
    .filter((path) => {
      const source = readFileSync(path, 'utf8');
      const is_named = names_in(source).some(is_used);
      return is_named && may_be_meant(source, program) && !comes_anyway(source, program);
    })
    .map(
      (path, index) =>
        `import { extend as extend_${index} } from ${JSON.stringify(path)}; extend_${index}();`,
    );
}

/** Members with common names count only where the program has a match of this expression too, in any case. */
function may_be_meant(source: string, program: Program): boolean {
  const sign = /^\/\/ Only beside: (.*)/m.exec(source)?.[1];
  return !sign || program.mentions(sign, 'i');
}

/** Whether a class that the program uses defines the members. */
function comes_anyway(source: string, program: Program): boolean {
  const classes = /^\/\/ Also defined by: (.*)/m.exec(source)?.[1]?.match(/\w+/g) ?? [];
  return classes.some((name) => program.gtk_names?.has(name));
}

/** The methods that `source` declares. */
function names_in(source: string): string[] {
  const declarations = source.match(/^declare module [^]*?^\}/gm)?.join('\n') ?? '';
  return declarations.match(/(?<=^ +)\w+(?=\??[(<])/gm) ?? [];
}
