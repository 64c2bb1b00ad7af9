import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { BYTES_EXTENSIONS, TEXT_EXTENSIONS } from '../support/asset-types.js';
import { constant_declarations } from './constant-declarations.js';
import { read_girs } from './gir.js';
import { IMPLEMENTING } from './interfaces.js';
import { Library } from './library.js';
import { declarations_of } from './locations.js';
import { type_properties } from './properties.js';
import { PropertyMembers } from './property-members.js';
import { signal_members } from './signals.js';

/** Writes into `folder` what xfc-gjs adds to the `@girs` packages of `modules`, with index.d.ts at its head. */
export function write_declarations(folder: string, packages: string, modules: string[]): void {
  const libraries = modules.map((module) => {
    const file = declarations_of(packages, module);
    return new Library(
      module,
      ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true),
    );
  });

  const write = (file: string, lines: string[]): void =>
    writeFileSync(join(folder, file), ['// Made by "xfc types".', ...lines, ''].join('\n'));

  for (const library of libraries) write(`${library.module}.d.ts`, signal_members(library, libraries));
  const girs = read_girs(modules);
  const properties = new PropertyMembers(libraries, type_properties(girs));
  for (const library of libraries) {
    const { module, name } = library;
    const constants = constant_declarations(library, girs.get(module)!);
    library.exports.push(...constants.keys());
    write(`properties-${module}.d.ts`, properties.of(library));
    write(`constants-${module}.d.ts`, [
      `export {}; declare module '@girs/${module.toLowerCase()}/${module.toLowerCase()}' { namespace ${name} {`,
      ...constants.values(),
      '} }',
    ]);
  }
  write('ambient.d.ts', [...libraries.flatMap(flat_module), ...asset_modules()]);
  write('index.d.ts', [
    '/// <reference path="./ambient.d.ts" />',
    '/// <reference path="../web.d.ts" />',
    "import '@girs/gjs';",
    "import '@girs/gjs/dom';",
    ...libraries.flatMap(({ module }) => [
      `import '@girs/${module.toLowerCase()}';`,
      `import './${module}.js';`,
      `import './constants-${module}.js';`,
      `import './properties-${module}.js';`,
    ]),
    IMPLEMENTING,
  ]);
}

/** TypeScript can lay names over a module (`export *`) but not over a namespace, so this makes one of the other. */
function flat_module({ module, exports, types }: Library): string[] {
  // Of the libraries that 'xfc-gjs' does not export, only UI files need anything, which is classes.
  const names = /^(G[dt]k|Gio|GLib|GObject)-/.test(module) ? exports : [...types.keys()];
  return [
    `declare module 'xfc:${module}' {`,
    `  import Native from '@girs/${module.toLowerCase()}';`,
    // The first form is half the compiler's work, but cannot have a name such as "true".
    ...names.map((member) =>
      /[A-Z_]/.test(member) && member !== 'Native'
        ? `  export import ${member} = Native.${member};`
        : `  import $${member} = Native.${member}; export { $${member} as ${member} };`,
    ),
    '}',
  ];
}

function asset_modules(): string[] {
  const declare = (type: string) => (extension: string) =>
    [extension, extension.toUpperCase()].map(
      (ending) => `declare module '*.${ending}' { const contents: ${type}; export default contents; }`,
    );
  return [
    ...BYTES_EXTENSIONS.flatMap(declare('Uint8Array')),
    ...[...TEXT_EXTENSIONS, 'blp', 'po'].flatMap(declare('string')),
  ];
}
