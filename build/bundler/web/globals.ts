// The bundler's way in. Most programs name none of the web's globals, and are spared the loading of a parser.
import type { BuildResult } from 'esbuild';
import type { Program } from '../program.js';
import { IN_PROGRAM, may_name_globals } from './first-look.js';
import type { Supply } from './supply.js';

/** What to add to `bundle`, if anything. */
export async function web_globals_for(
  bundle: BuildResult,
  program: Program,
  target: string,
): Promise<Supply | undefined> {
  const code = bundle.outputFiles?.find(({ path }) => path.endsWith('.js'))?.text ?? '';
  if (!may_name_globals(code) && program.find(IN_PROGRAM).size === 0) return undefined;
  return (await import('./supply.js')).supply_web_globals(code, program, target);
}

/** Code that names what a module of the framework does. */
export async function web_globals_in(code: string): Promise<string[]> {
  if (!may_name_globals(code)) return [];
  const { names, may_stream_text } = (await import('./needs.js')).needs_of(code);
  return [...names, ...(may_stream_text ? ['TextDecoder.decode(0, { stream: true })'] : [])];
}
