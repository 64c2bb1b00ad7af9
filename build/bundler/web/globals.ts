// The bundler's way in to the supplying of the web's globals.
import { resolve } from 'node:path';
import { is_source, type Program } from '../program.js';
import { modules_in, type Built } from '../syntax/modules.js';
import { needs_of_module, needs_of_program } from './needs.js';
import type { Supply } from './supply.js';

/**
 * What to add to a bundle, if anything.
 *
 * @param own the program without the framework, which the check of its packages may have parsed already
 * @param whole the bundle, which alone shows what stays of the framework
 */
export async function web_globals_for(
  own: Built,
  whole: Built,
  program: Program,
  target: string,
): Promise<Supply | undefined> {
  const is_own = (file: string): boolean =>
    Object.hasOwn(own.metafile.inputs, file) && is_source(resolve(file));
  const others = modules_in(whole.code, whole.metafile.inputs).filter(({ file }) => !is_own(file));
  const needs = await Promise.all([
    ...others.map(({ start, end }) => needs_of_module(whole.code.slice(start, end))),
    needs_of_program(own, program),
  ]);
  if (!needs.some((each) => each.names.size > 0 || each.may_stream_text || each.may_unref_timers))
    return undefined;
  return (await import('./supply.js')).supply_web_globals(needs, target);
}

/** Code that names what a module of the framework does. */
export async function web_globals_in(code: string): Promise<string[]> {
  const { names, may_stream_text } = await needs_of_module(code);
  return [...names, ...(may_stream_text ? ['TextDecoder.decode(0, { stream: true })'] : [])];
}
