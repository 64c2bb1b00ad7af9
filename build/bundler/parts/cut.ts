// Takes the parts out of a finished bundle. Their code is evaluated in the bundle's own scope, so it goes on using the
// program's variables by the names that esbuild gave them. Each line keeps its number, and so the source map holds.
import { resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import type { Appendix } from '../appendices.js';
import { insert, type Output } from '../insertions.js';
import { is_source } from '../program.js';
import { modules_in, type Module } from '../syntax/modules.js';
import { orders_of, runs_of } from './order.js';
import { PART, type Needs } from './parts.js';
import { awaits_at_top_level, Piece } from './piece.js';

/** An import of a part, with any comments that esbuild has kept inside it. */
const IMPORT = new RegExp(String.raw`\bimport\((?:\s|/\*(?:(?!\*/)[^])*\*/|//.*\n)*"${PART}:`, 'g');

/** The program without its parts, and their pieces. Undefined if it must stay whole. */
export function cut(whole: Output, { inputs }: Metafile, needs: Needs): [Output, Appendix[]] | undefined {
  const calls = Array.from(whole.code.matchAll(IMPORT), ({ index }) => ({ at: index, text: '__xfc_' }));
  const { code, map } = insert(whole, calls);
  const modules = modules_in(code, inputs);
  const main = modules.filter(({ file }) => needs.start.has(file));
  const later = modules.filter(({ file }) => !needs.start.has(file));
  const orders = orders_of(code, later, needs, inputs);
  if (!orders) return undefined;
  const runs = runs_of(later, [...orders.values()]);
  let pieces: Piece[];
  try {
    if (may_import_too_soon(code, main, needs)) return undefined;
    pieces = runs.map((run) => new Piece(in_place(code, run)));
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    return undefined; // It is nested too deeply, or the parser does not know its syntax.
  }

  if (pieces.some((piece) => piece.replaces_shared_function(pieces))) return undefined;

  const getter = (index: number): string => `__xfc_piece_${index}`;
  const finished = pieces.map((piece) => piece.beside(pieces));
  const getters = new Map(runs.map(([first], index) => [first, getter(index)]));
  const contents = [...orders].map(
    ([name, order]) => `"${name}": [${order.flatMap((module) => getters.get(module) ?? []).join(', ')}]`,
  );
  const helpers = { file: '', start: 0, end: modules[0]!.start };
  const additions = [
    ...finished.flatMap(({ imports }) => imports),
    `var ${['__xfc_piece', ...finished.flatMap(({ shared }) => shared)].join(', ')};`,
    `function __xfc_parts() { return [{ ${contents.join(', ')} }, (__xfc_code) => eval(__xfc_code)]; }`,
  ];
  return [
    { code: `${in_place(code, [helpers, ...main])}${additions.join('\n')}\n`, map },
    finished.map((piece, index) => ({
      getter: getter(index),
      code: piece.code,
      map,
      line: line_breaks_of(code.slice(0, runs[index]![0]!.start)).length,
    })),
  ];
}

/** The code of `modules`, with empty lines for what lies between them. */
function in_place(code: string, modules: Module[]): string {
  const gap_before = (index: number): string => code.slice(modules[index - 1]!.end, modules[index]!.start);
  return modules
    .map(
      ({ start, end }, index) =>
        (index > 0 ? line_breaks_of(gap_before(index)) : '') + code.slice(start, end),
    )
    .join('');
}

const line_breaks_of = (text: string): string => text.replace(/[^\n]+/g, '');

/** While the top level of a module awaits, a part may be imported that needs a later module, which has not run yet. */
function may_import_too_soon(code: string, main: Module[], needs: Needs): boolean {
  const last = main.findLastIndex(({ file }) => [...needs.parts.values()].some((files) => files.has(file)));
  return main
    .slice(0, last)
    .filter(({ file }) => is_source(resolve(file)))
    .some(({ start, end }) => awaits_at_top_level(code.slice(start, end)));
}
