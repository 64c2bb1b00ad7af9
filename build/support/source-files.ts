// What the bundler and the compiler both ask of a program's TypeScript, JavaScript and JSON files.
import { extname } from 'node:path';
import { Failure } from './failure.js';

export const SOURCE = /\.([cm]?[jt]sx?|json)$/i;

/** How many levels of its syntax may lie inside each other. The compiler, and GJS, recurse on them. */
export const SOURCE_LEVELS = 500;

/** The compiler takes `a.TS` for no source at all, so its types would go unchecked and its messages untranslated. */
export function require_plain_extension(name: string): void {
  const extension = extname(name);
  if (SOURCE.test(name) && extension !== extension.toLowerCase())
    throw new Failure(
      `${name} has an extension in upper case. Rename it to end in ${extension.toLowerCase()}.`,
    );
}
