// Changes the program's own modules in a finished bundle.
import { parse, type Program } from 'acorn';
import { insert, type Insertion, type Output } from './insertions.js';
import type { Module } from './syntax/modules.js';

/** What to put into a module, by offsets from its start. */
export type Edit = (module: Program, file: string) => Insertion[];

/**
 * `output` with `edits` made in the modules `own`. Parsing the framework too would double the time of a build.
 * Where two edits insert at one place, the text of the earlier comes first.
 */
export function edit_own_modules(output: Output, own: Module[], edits: Edit[]): Output {
  const insertions = own.flatMap(({ file, start, end }) => {
    const module = parsed(output.code.slice(start, end));
    const found = module ? edits.flatMap((edit) => edit(module, file)) : [];
    return found.map(({ at, text }) => ({ at: start + at, text }));
  });
  return insert(output, insertions);
}

function parsed(code: string): Program | undefined {
  try {
    return parse(code, {
      ecmaVersion: 'latest',
      allowImportExportEverywhere: true,
      allowAwaitOutsideFunction: true,
    });
  } catch {
    return undefined; // It is nested too deeply, or has a text with a line like such a comment. GJS still logs its errors.
  }
}
