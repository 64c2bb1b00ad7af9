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
      .map(({ importer, specifier }) => `${importer}${line_of(specifier, importer)} imports "${specifier}"`);
  }
}

/** esbuild does not record where an import is. */
function line_of(specifier: string, file: string): string {
  const quoted = specifier.replace(/\W/g, '\\$&');
  const statement = new RegExp(String.raw`^(?!\s*(//|\*|import type\b)).*['"\x60]${quoted}['"\x60]`);
  try {
    const index = readFileSync(file, 'utf8')
      .split('\n')
      .findIndex((line) => line.includes(specifier) && statement.test(line));
    return index < 0 ? '' : `:${index + 1}`;
  } catch {
    return ''; // a module that a plugin has made
  }
}
