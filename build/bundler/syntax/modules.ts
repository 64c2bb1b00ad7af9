// esbuild begins each module of a bundle with a comment of its path. So a bundle can be cut up without a parser.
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
  return marks.map(({ 1: file = '', index: start }, at) => ({
    file,
    start,
    end: marks[at + 1]?.index ?? code.length,
  }));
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
