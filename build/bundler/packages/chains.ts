// How a file came into a bundle.
import { readFileSync } from 'node:fs';

/** The imports of each file, as in esbuild's metafile. */
export type Imports = Record<string, { imports: { path: string; original?: string }[] }>;

export class Chains {
  /** For each file, the last import on the shortest way to it. */
  readonly #last = new Map<string, { importer: string; specifier: string } | undefined>();

  constructor(entry: string, files: Imports) {
    this.#last.set(entry, undefined);
    for (const importer of this.#last.keys())
      for (const { path, original = path } of files[importer]?.imports ?? [])
        if (!this.#last.has(path)) this.#last.set(path, { importer, specifier: original });
  }

  /** The files from the program's entry to `file`. */
  way_to(file: string): string[] {
    const importer = this.#last.get(file)?.importer;
    return importer ? [...this.way_to(importer), file] : [file];
  }

  /** A line for each import on that way. */
  describe(file: string): string[] {
    return this.way_to(file)
      .flatMap((each) => this.#last.get(each) ?? [])
      .map(({ importer, specifier }) => {
        const line = find_import(specifier, lines_of(importer)) + 1;
        return `${importer}${line > 0 ? `:${line}` : ''} imports "${specifier}"`;
      });
  }

  /** The line above the last import on that way, which may itself have several. */
  line_above_import(file: string): string {
    const last = this.#last.get(file);
    if (!last) return '';
    const lines = lines_of(last.importer);
    let index = find_import(last.specifier, lines);
    while (index > 0 && !/\b(import|export|require)\b/.test(lines[index]!)) index--;
    return lines[index - 1] ?? '';
  }
}

/** The index of its line, which esbuild does not record. */
function find_import(specifier: string, lines: string[]): number {
  const quoted = specifier.replace(/\W/g, '\\$&');
  const statement = new RegExp(String.raw`^(?!\s*(//|\*|import type\b)).*['"\x60]${quoted}['"\x60]`);
  return lines.findIndex((line) => line.includes(specifier) && statement.test(line));
}

function lines_of(file: string): string[] {
  try {
    return readFileSync(file, 'utf8').split('\n');
  } catch {
    return []; // a module that a plugin has made
  }
}
