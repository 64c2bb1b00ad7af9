// For a name of Node's or a browser's, the compiler advises typings. Those would only hide that GJS lacks it.
import { isBuiltin } from 'node:module';
import type ts from 'typescript';
import { is_missing, OF_NODE } from './packages/missing-globals.js';

/** "Cannot find module", and "Cannot find name" with each advice that may be about such a name. */
const NOT_FOUND = [2304, 2307, 2580, 2584, 2591];

/** "Cannot find name. Did you mean…?", which is the better guess for a name such as Image. */
const MISSPELT = 2552;

const CURES = new Map([
  ['Worker', 'Use start_worker() of xfc-gjs.'],
  ['Buffer', 'Use a Uint8Array.'],
  ['process', 'Use GLib.getenv(), or the module "system".'],
  ['require', 'Use "import".'],
]);

/** Says that the program runs in GJS, if `error` is about a module or a global of another platform. */
export function about_platform(error: ts.Diagnostic): ts.Diagnostic {
  const { code, file, start = 0, length = 0 } = error;
  const text = file?.text.slice(start, start + length) ?? '';
  if (!NOT_FOUND.includes(code) && !(code === MISSPELT && CURES.has(text))) return error;
  const messageText = explain(text);
  return messageText ? { ...error, messageText, relatedInformation: undefined } : error;
}

function explain(text: string): string | undefined {
  const module = /^['"](.*)['"]$/.exec(text)?.[1];
  if (module)
    return isBuiltin(module)
      ? `"${module}" is a Node module, and this program runs in GJS. Use Gio, GLib or a package that needs no Node.`
      : undefined;
  if (!is_missing(text)) return undefined;
  const home = OF_NODE.has(text) ? 'Node' : 'A browser';
  return `Cannot find name '${text}'. ${home} has it, but this program runs in GJS. ${CURES.get(text) ?? ''}`.trimEnd();
}
