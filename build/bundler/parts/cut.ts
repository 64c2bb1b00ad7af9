// Takes the parts out of a finished bundle. Their code is evaluated in the bundle's own scope, so it goes on using the
// program's variables by the names that esbuild gave them.
import { resolve } from 'node:path';
import { decode, encode, type SourceMapMappings } from '@jridgewell/sourcemap-codec';
import type { Metafile } from 'esbuild';
import type { Appendix } from '../appendices.js';
import { insert, type Output } from '../insertions.js';
import { is_source } from '../program.js';
import { modules_in, type Module } from '../syntax/modules.js';
import { PART, type Needs } from './parts.js';
import { awaits_at_top_level, Piece } from './piece.js';

/** Modules that follow each other, and that the same parts need. */
interface Run {
  parts: string[];
  modules: Module[];
}

/** An import of a part, with any comments that esbuild has kept inside it. */
const IMPORT = new RegExp(String.raw`\bimport\((?:\s|/\*(?:(?!\*/)[^])*\*/|//.*\n)*"${PART}:`, 'g');

/** The program without its parts, and their pieces. Undefined if it must stay whole. */
export function cut(whole: Output, { inputs }: Metafile, needs: Needs): [Output, Appendix[]] | undefined {
  const calls = Array.from(whole.code.matchAll(IMPORT), ({ index }) => ({ at: index, text: '__xfc_' }));
  const bundle = new Bundle(insert(whole, calls));
  const modules = modules_in(bundle.code, inputs);
  const [main, runs] = [modules.filter(({ file }) => needs.start.has(file)), runs_of(modules, needs)];
  let pieces: Piece[];
  try {
    if (may_import_too_soon(bundle, main, needs)) return undefined;
    pieces = runs.map((run) => new Piece(bundle.code_of(run.modules)));
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    return undefined; // It is nested too deeply, or has a text with a line like a module's comment.
  }

  const getter = (index: number): string => `__xfc_piece_${index}`;
  const finished = pieces.map((piece) => piece.beside(pieces));
  const contents = [...needs.parts.keys()].map((name) => {
    const getters = runs.flatMap(({ parts }, index) => (parts.includes(name) ? getter(index) : []));
    return `"${name}": [${getters.join(', ')}]`;
  });
  const program = [{ file: '', start: 0, end: modules[0]!.start }, ...main];
  const additions = [
    ...finished.flatMap(({ imports }) => imports),
    `var ${['__xfc_piece', ...finished.flatMap(({ shared }) => shared)].join(', ')};`,
    `function __xfc_parts() { return [{ ${contents.join(', ')} }, (__xfc_code) => eval(__xfc_code)]; }`,
  ];
  return [
    { code: `${bundle.code_of(program)}${additions.join('\n')}\n`, map: bundle.map_of(program) },
    finished.map(({ code }, index) => ({
      getter: getter(index),
      code,
      map: bundle.map_of(runs[index]!.modules, 1),
    })),
  ];
}

function runs_of(modules: Module[], needs: Needs): Run[] {
  const runs: Run[] = [];
  for (const module of modules.filter(({ file }) => !needs.start.has(file))) {
    const parts = [...needs.parts].filter(([, files]) => files.has(module.file)).map(([name]) => name);
    if (runs.at(-1)?.parts.join() !== parts.join()) runs.push({ parts, modules: [] });
    runs.at(-1)!.modules.push(module);
  }
  return runs;
}

/** While the top level of a module awaits, a part may be imported that needs a later module, which has not run yet. */
function may_import_too_soon(bundle: Bundle, main: Module[], needs: Needs): boolean {
  const last = main.findLastIndex(({ file }) => [...needs.parts.values()].some((files) => files.has(file)));
  return main
    .slice(0, last)
    .filter(({ file }) => is_source(resolve(file)))
    .some((module) => awaits_at_top_level(bundle.code_of([module])));
}

/** A bundle, from which modules are taken with their lines of the source map. */
class Bundle {
  readonly code: string;
  readonly #map: { mappings: string };
  readonly #mappings: SourceMapMappings;
  /** The index of each line, by the offset of its start. */
  readonly #lines = new Map([[0, 0]]);

  constructor({ code, map }: Output) {
    this.code = code;
    this.#map = JSON.parse(map) as { mappings: string };
    this.#mappings = decode(this.#map.mappings);
    for (const { index } of code.matchAll(/\n/g)) this.#lines.set(index + 1, this.#lines.size);
  }

  code_of(modules: Module[]): string {
    return modules.map(({ start, end }) => this.code.slice(start, end)).join('');
  }

  /** @param blanks how many other lines come first */
  map_of(modules: Module[], blanks = 0): string {
    const lines: SourceMapMappings = Array.from({ length: blanks }, () => []);
    for (const { start, end } of modules)
      for (let line = this.#lines.get(start)!; line < this.#lines.get(end)!; line++)
        lines.push(this.#mappings[line] ?? []);
    return JSON.stringify({ ...this.#map, mappings: encode(lines) });
  }
}
