// A program gives each library those flat constants, such as Gtk.POS_TOP, that it names. The GIR files have their values.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse_gi_import } from '../support/libraries.js';
import { FRAMEWORK } from '../support/paths.js';
import { flat_constants } from '../typings/constants.js';
import { find_gir, with_included, with_version } from '../typings/gir.js';
import { LibraryUses } from './library-uses.js';
import { is_source, type Program } from './program.js';
import { code_of, modules_in, type Built } from './syntax/modules.js';

/** What the framework lays over a library. */
const ADDITIONS = new Map([
  ['Gtk', 'gtk/index.ts'],
  ['Gdk', 'gtk/gdk.ts'],
]);

const SPECIFIER = 'gi://\\w+(\\?version=\\d+(\\.\\d+)*)?';

/** @param survey the program without the framework, in which a library has one name however it was imported */
export function prepare_constants(program: Program, { code, metafile }: Built): string {
  const modules = modules_in(code, metafile.inputs).filter(({ file }) => is_source(resolve(file)));
  const own = code_of(code, modules).replace(/^\/\/ .*$/gm, '');
  const optional = modules_of(own.match(new RegExp(`(?<=\\bimport\\(")${SPECIFIER}`, 'g')) ?? []);
  const imported = modules_of([...program.find(new RegExp(SPECIFIER, 'g'))]);
  const has_framework = program.find(/["']xfc-gjs(\/adw)?["']/g).size > 0;

  const uses = new LibraryUses(own);

  const statements: string[] = [];
  for (const module of libraries_of(program, optional)) {
    // A program in plain GJS may be one for GTK 3.
    if (!has_framework && !imported.includes(module)) continue;
    const [library = '', version] = module.split('-');
    const names = uses.of(library, optional.includes(module));
    const ours = imported.includes(module) || own.includes('imports.gi') ? [] : additions_to(library);
    // Reading a GIR file is the dear step.
    if (names && [...names].every((name) => ours.includes(name))) continue;
    const constants = flat_constants(readFileSync(find_gir(module)!)).filter(
      ({ name }) => (!names || names.has(name)) && !ours.includes(name),
    );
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

/** Not those that an optional library includes, which the program may be unable to load. */
function libraries_of(program: Program, optional: string[]): Set<string> {
  return new Set([...with_included(program.libraries().filter(find_gir)), ...optional.filter(find_gir)]);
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
