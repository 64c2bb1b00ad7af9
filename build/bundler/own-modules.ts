// Changes the program's own modules in a finished bundle.
import { parse, type Program } from 'acorn';
import { insert, type Insertion, type Output } from './insertions.js';

/** What to put into a module, by offsets from its start. */
export type Edit = (module: Program) => Insertion[];

/** Whether the module at `path` is the program's own. It is undefined for what is no module. */
type IsOwn = (path: string) => boolean | undefined;

/** `output` with `edits` made. Where two insert at one place, the text of the earlier comes first. */
export function edit_own_modules(output: Output, is_own: IsOwn, edits: Edit[]): Output {
  const insertions = own_parts(output.code, is_own).flatMap(([start, end]) => {
    const module = parsed(output.code.slice(start, end));
    const found = module ? edits.flatMap((edit) => edit(module)) : [];
    return found.map(({ at, text }) => ({ at: start + at, text }));
  });
  return insert(output, insertions);
}

// Parsing the framework too would double the time of a build. esbuild begins each module with a comment of its path.
function own_parts(code: string, is_own: IsOwn): [number, number][] {
  const marks = [...code.matchAll(/^\/\/ (.*)$/gm)]
    .map(({ 1: path = '', index }) => ({ own: is_own(path), index }))
    .filter(({ own }) => own !== undefined);
  return marks.flatMap(({ own, index }, next) =>
    own ? [[index, marks[next + 1]?.index ?? code.length]] : [],
  );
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
