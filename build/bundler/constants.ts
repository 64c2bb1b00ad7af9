// A program gives each library those flat constants, such as Gtk.POS_TOP, that it names. The GIR files have their values.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse_gi_import } from '../support/libraries.js';
import { FRAMEWORK } from '../support/paths.js';
import { flat_constants } from '../typings/constants.js';
import { find_gir, peek_at_girs, with_version } from '../typings/gir.js';
import { is_source, type Program } from './program.js';
import { code_of, modules_in, type Built } from './syntax/modules.js';

/** What the framework lays over a library. */
const ADDITIONS = new Map([
  ['Gtk', 'gtk/index.ts'],
  ['Gdk', 'gtk/gdk.ts'],
]);

/** @param survey the program without the framework, in which a library has one name however it was imported */
export function prepare_constants(program: Program, { code, metafile }: Built): string {
  const modules = modules_in(code, metafile.inputs).filter(({ file }) => is_source(resolve(file)));
  const own = code_of(code, modules).replace(/^\/\/ .*$/gm, '');
  const optional = modules_of(own.match(/(?<=\bimport\(")gi:\/\/[^"]+/g) ?? []);
  const imported = modules_of([...program.find(/gi:\/\/[\w?=.]+/g)]);
  const has_framework = program.find(/["']xfc-gjs(\/adw)?["']/g).size > 0;

  const statements: string[] = [];
  for (const [module, gir] of peek_at_girs([...program.libraries(), ...optional].filter(find_gir))) {
    // A program in plain GJS may be one for GTK 3.
    if (!has_framework && !imported.includes(module)) continue;
    const [library = '', version] = module.split('-');
    const is_wanted = wanted_of(library, own);
    if (!is_wanted) continue;
    const ours = imported.includes(module) || own.includes('imports.gi') ? [] : additions_to(library);
    const constants = flat_constants(gir).filter(({ name }) => is_wanted(name) && !ours.includes(name));
    if (constants.length === 0) continue;

    const values = `{ ${constants.map(({ name, value }) => `${name}: ${value}`).join()} }`;
    const variable = `${library}_library`;
    statements.push(
      optional.includes(module)
        ? `try { add_constants(constants_gi.require('${library}', '${version}'), ${values}); } catch {}`
        : `import ${variable} from 'gi://${library}?version=${version}'; add_constants(${variable}, ${values});`,
    );
  }
  return statements.length > 0 ? [ADD_CONSTANTS, ...statements].join('\n') : '';
}

// GJS gives a library some names that its GIR file lacks.
const ADD_CONSTANTS = `import constants_gi from 'gi';
  function add_constants(library, values) { for (const name in values) library[name] ??= values[name]; }`;

const modules_of = (specifiers: string[]): string[] =>
  specifiers
    .map(parse_gi_import)
    .map(({ name, version }) => (version ? `${name}-${version}` : with_version(name)));

function additions_to(library: string): string[] {
  const file = ADDITIONS.get(library);
  return (file ? readFileSync(join(FRAMEWORK, file), 'utf8').match(/\w+/g) : null) ?? [];
}

/** Tells which constants `code` may take from `library`. There is nothing to tell if it can take none. */
function wanted_of(library: string, code: string): ((name: string) => boolean) | undefined {
  // As esbuild names it.
  const variable = `\\b(?:xfc_gjs_${library}_mark|${library}(?:_(?:version_\\w+_)?default)?\\d*)\\b`;
  if (!new RegExp(variable).test(code)) return undefined;

  const bare = code
    .replace(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g, '""')
    .replace(/\b(?:const|let|var) \{[^{}]*\} = [\w.]+;?/g, '');
  const is_handed_on = new RegExp(
    `(?<!"" in |\\bgi\\.)${variable}(?=[,;)\\]\\n]| \\}|\\[(?!""\\])| (?:\\?|:|\\|\\|))`,
  );
  if (is_handed_on.test(bare)) return () => true;

  // Not the last word of Gtk.StockId.DELETE.
  const words = new Set(
    code
      .replace(/\b(?:xfc_gjs_\w+_mark|\w+_default\d*|Gio|GLib|GObject)\.[A-Z][a-z]\w*\.\w+/g, '')
      .match(/\b[A-Z][A-Z\d_]\w*/g),
  );
  return words.size > 0 ? (name) => words.has(name) : undefined;
}
