// esbuild begins each module of a bundle with a comment of its path. So a bundle can be cut up without a parser.
import { createRequire } from 'node:module';
import type { Metafile } from 'esbuild';

/** The outcome of one run of esbuild. */
export interface Built {
  code: string;
  metafile: Metafile;
}

/** A stretch of a bundle. One file may have several. */
export interface Module {
  /** As esbuild names it. */
  file: string;
  start: number;
  end: number;
}

/** The modules of `code`, in their order. esbuild's own helpers come before the first. */
export function modules_in(code: string, inputs: Metafile['inputs']): Module[] {
  const marks = [...code.matchAll(/^\/\/ (.*)$/gm)].filter(([, file = '']) => Object.hasOwn(inputs, file));
  const modules: Module[] = [];
  for (const [at, { 1: file = '', index: start }] of marks.entries()) {
    const [last, end] = [modules.at(-1), marks[at + 1]?.index ?? code.length];
    if (last && ends_in_template(code.slice(last.start, last.end))) last.end = end;
    else modules.push({ file, start, end });
  }
  return modules;
}

/** A template may have a line like those comments. The parser is loaded only for code with an odd number of backticks. */
function ends_in_template(code: string): boolean {
  if ((code.match(/(?<!\\)`/g)?.length ?? 0) % 2 === 0) return false;
  const { tokenizer } = createRequire(import.meta.url)('acorn') as typeof import('acorn');
  try {
    Array.from(tokenizer(code, { ecmaVersion: 'latest', sourceType: 'module' }));
    return false;
  } catch (error) {
    return /^Unterminated template/.test((error as Error).message);
  }
}

export const code_of = (code: string, modules: Module[]): string =>
  modules.map(({ start, end }) => code.slice(start, end)).join('');

/** The file that the code at `offset` came from. */
export function file_at(modules: Module[], offset: number): string | undefined {
  let [low, high] = [0, modules.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (modules[middle]!.start <= offset) low = middle + 1;
    else high = middle;
  }
  return modules[low - 1]?.file;
}
