// Whether a bundle may name any of the web's globals. Most do not, and are spared the loading of a parser and its work.
import type { BuildResult } from 'esbuild';
import { WEB_GLOBALS } from '../../support/web-globals.js';
import type { Program } from '../program.js';
import type { Supply } from './supply.js';

const NAMES = [...WEB_GLOBALS.keys()];

/** The framework never means the global by `self`, and names the others bare. */
const IN_FRAMEWORK = new RegExp(
  `(?<![\\w$.])(${NAMES.filter((name) => name !== 'self').join('|')})(?![\\w$])|\\bstream: `,
);
const IN_PROGRAM = new RegExp(`(?<!\\bG\\w+\\.)\\b(${NAMES.join('|')}|TextDecoder|unref)\\b`, 'g');

/** What to add to `bundle`, if anything. */
export async function web_globals_for(
  bundle: BuildResult,
  program: Program,
  target: string,
): Promise<Supply | undefined> {
  const code = bundle.outputFiles?.find(({ path }) => path.endsWith('.js'))?.text ?? '';
  if (!IN_FRAMEWORK.test(code) && program.find(IN_PROGRAM).size === 0) return undefined;
  return (await import('./supply.js')).supply_web_globals(code, program, target);
}

/** Code that names what a module of the framework does. */
export async function web_globals_in(code: string): Promise<string[]> {
  if (!IN_FRAMEWORK.test(code) && !/\bstream:/.test(code)) return [];
  const { names, may_stream_text } = (await import('./needs.js')).needs_of(code);
  return [...names, ...(may_stream_text ? ['TextDecoder.decode(0, { stream: true })'] : [])];
}
