// What a piece of code needs of src/web. Each is asked in the cheapest way that gives the right answer.
import { resolve } from 'node:path';
import { remembering } from '../../support/remembering.js';
import { WEB_GLOBALS } from '../../support/web-globals.js';
import { is_source, type Program } from '../program.js';
import { free_names } from '../syntax/free-names.js';
import { code_of, modules_in, type Built } from '../syntax/modules.js';

export interface Needs {
  names: Set<string>;
  may_stream_text?: boolean;
  may_unref_timers?: boolean;
  /** Those that the program brings itself. */
  polyfilled?: Set<string>;
}

const NAMES = [...WEB_GLOBALS.keys()];

const STREAM_OPTION = /\bstream: ?(true|false|!)/;

// The framework has many a variable called `self`.
const PLAINLY = new RegExp(
  `(?<![\\w$.])(globalThis\\.)?(${NAMES.filter((name) => name !== 'self').join('|')})(?![\\w$])|${STREAM_OPTION.source}`,
);

const ANYHOW = new RegExp(`(?<!\\bG(?:io|tk|dk)\\.)\\b(${NAMES.join('|')}|decode|unref)\\b`);

/** The names of the global object, which code may pass on. */
const GLOBAL_OBJECT = ['globalThis', 'self', 'window', 'global'];

/** Other things that only a syntax tree can judge. */
const SIGNS = /\bglobalThis\b|\bFunction\(|\bunref\b/;
const STREAM_KEY = /\bstream["\]]*\s*[:,}]|[."]stream["\]]* \S*= /;

/** For the framework's code and that of its libraries, which name a global plainly. There is room for all its modules. */
export const needs_of_module = remembering(1000, async (code): Promise<Needs> => {
  if (!PLAINLY.test(code)) return { names: new Set() };
  const found = await free_names(code, [...NAMES, ...NAMES.map((name) => `globalThis.${name}`)]);
  const unpacked =
    code
      .match(/\{[^{}]*\} ?= ?globalThis\b/g)
      ?.join()
      .match(/(?<=[{,]\s*)\w+/g) ?? [];
  const names = [...found, ...unpacked].map((name) => name.replace('globalThis.', ''));
  return {
    names: new Set(names.filter((name) => WEB_GLOBALS.has(name))),
    may_stream_text: STREAM_OPTION.test(code) && code.includes('.decode('),
  };
});

/** For a program and its packages, which may reach a global in any way. */
export async function needs_of_program({ code, metafile }: Built, program: Program): Promise<Needs> {
  const modules = modules_in(code, metafile.inputs);
  const own = code_of(
    code,
    modules.filter(({ file }) => is_source(resolve(file))),
  );
  if (!ANYHOW.test(own)) return { names: new Set() };
  if (!SIGNS.test(own) && !(own.includes('decode') && STREAM_KEY.test(own))) {
    const names = await free_names(own, [...NAMES, ...GLOBAL_OBJECT]);
    if (!GLOBAL_OBJECT.some((name) => names.has(name))) return { names };
  }
  return (await import('./followed-needs.js')).followed_needs(code, modules, program);
}
