// What a program needs of src/web, where only its syntax tree can tell.
import { remembering } from '../../support/remembering.js';
import { WEB_GLOBALS } from '../../support/web-globals.js';
import type { Program } from '../program.js';
import { file_at, type Module } from '../syntax/modules.js';
import { tree_of } from '../syntax/tree.js';
import { Mentions } from './mentions.js';
import type { Needs } from './needs.js';
import { find_polyfills } from './polyfills.js';

/** core-js sets its globals through layers of its own helpers, so it is known by its files. */
const CORE_JS = Object.entries({
  atob: 'atob',
  btoa: 'btoa',
  DOMException: 'dom-exception.constructor',
  queueMicrotask: 'queue-microtask',
  structuredClone: 'structured-clone',
  URL: 'url.constructor',
  URLSearchParams: 'url-search-params.constructor',
});

// A save seldom changes both a program and its workers.
const mentions_in = remembering(4, (code) => new Mentions(tree_of(code)));

export function followed_needs(code: string, modules: Module[], program: Program): Needs {
  try {
    const mentions = mentions_in(code);
    return {
      names: mentions.all(),
      may_stream_text: mentions.may_stream_text(),
      may_unref_timers: mentions.may_unref_timers(),
      polyfilled: new Set(polyfills_of(modules, mentions, program)),
    };
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    // It is nested too deeply for the parser, or is not strict code. GJS may still run it.
    const names = [...WEB_GLOBALS.keys()].filter((name) => new RegExp(`\\b${name}\\b`).test(code));
    return {
      names: new Set(names),
      may_stream_text: /\bstream\b/.test(code),
      may_unref_timers: true,
    };
  }
}

// What a package patches in passing, such as a `crypto` made of Math.random(), is not the program's choice.
function polyfills_of(modules: Module[], mentions: Mentions, program: Program): string[] {
  const for_effect = [...program.find(/(?<=\bimport\s*['"])(@[\w.-]+\/)?\w[\w.-]*/g)];
  const is_chosen = (path = ''): boolean =>
    !path.includes('node_modules/') ||
    /node_modules\/.*(polyfill|shim)/i.test(path) ||
    for_effect.some((name) => path.includes(`node_modules/${name}/`));

  const found = find_polyfills(mentions).filter(({ at }) => is_chosen(file_at(modules, at)));
  const of_core_js = CORE_JS.filter(([, name]) =>
    modules.some(({ file }) => file.endsWith(`/core-js/modules/web.${name}.js`)),
  );
  return [...found.map(({ name }) => name), ...of_core_js.map(([name]) => name)];
}
