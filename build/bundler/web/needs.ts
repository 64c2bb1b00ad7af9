// What a bundle needs of src/web.
import { WEB_GLOBALS } from '../../support/web-globals.js';
import type { Program } from '../program.js';
import { Mentions } from './mentions.js';
import { find_polyfills } from './polyfills.js';

export interface Needs {
  names: Set<string>;
  may_stream_text: boolean;
  may_unref_timers: boolean;
  /** Those that the program brings itself. */
  polyfilled: Set<string>;
}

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

/** @param program is for the bundle of a program, and not for one of the framework's modules */
export function needs_of(code: string, program?: Program): Needs {
  try {
    const mentions = new Mentions(code);
    const polyfilled = new Set(program && polyfills_of(code, mentions, program));
    return {
      names: mentions.all(),
      may_stream_text: mentions.may_stream_text(),
      may_unref_timers: mentions.may_unref_timers(),
      polyfilled,
    };
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    // It is nested too deeply for the parser, or is not strict code. GJS may still run it.
    const names = [...WEB_GLOBALS.keys()].filter((name) => new RegExp(`\\b${name}\\b`).test(code));
    return {
      names: new Set(names),
      may_stream_text: /\bstream\b/.test(code),
      may_unref_timers: true,
      polyfilled: new Set(),
    };
  }
}

// What a package patches in passing, such as a `crypto` made of Math.random(), is not the program's choice.
function polyfills_of(code: string, mentions: Mentions, program: Program): string[] {
  const modules = [...code.matchAll(/^\/\/ (.*)$/gm)];
  const for_effect = [...program.find(/(?<=\bimport\s*['"])(@[\w.-]+\/)?\w[\w.-]*/g)];
  const is_chosen = (path = ''): boolean =>
    !path.includes('node_modules/') ||
    /node_modules\/.*(polyfill|shim)/i.test(path) ||
    for_effect.some((name) => path.includes(`node_modules/${name}/`));

  const found = find_polyfills(mentions).filter(({ at }) =>
    is_chosen(modules.filter(({ index }) => index < at).at(-1)?.[1]),
  );
  const of_core_js = CORE_JS.filter(([, file]) =>
    modules.some(([line]) => line.endsWith(`/core-js/modules/web.${file}.js`)),
  );
  return [...found.map(({ name }) => name), ...of_core_js.map(([name]) => name)];
}
