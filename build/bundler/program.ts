import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse_gi_import } from '../support/libraries.js';
import { FRAMEWORK } from '../support/paths.js';
import { decode } from '../support/text-files.js';
import type { GirFunction } from '../typings/gir-blocks.js';
import { with_version } from '../typings/gir.js';

/** Whether `file` is code, and not the framework's. */
export const is_source = (file: string): boolean =>
  /\.[cm]?[jt]sx?$/i.test(file) && !file.startsWith(FRAMEWORK);

function text_of(file: string): string {
  const bytes = readFileSync(file);
  return decode(bytes) ?? bytes.toString('latin1');
}

/** What a program names, for the code that prepares just that as it starts. */
export class Program {
  readonly #inputs: string[];
  readonly #sources: string[];
  readonly #ui_files: string[];

  /** False of a worker that has no use for it. */
  readonly has_gtk: boolean;

  /** Each NAME of its `Gtk.NAME`s, if those are known. */
  gtk_names: Set<string> | null = null;

  /**
   * @param inputs the files and libraries of its bundle
   * @param may_lack_gtk whether it is a worker that does not use `Gtk` of the framework
   */
  constructor(inputs: string[], may_lack_gtk = false) {
    this.#inputs = inputs;
    this.#sources = inputs.filter(is_source).map(text_of);
    this.#ui_files = inputs.filter((file) => /\.(ui|xml|blp)$/i.test(file) && existsSync(file)).map(text_of);
    this.has_gtk = !may_lack_gtk || this.mentions('\\bGdk\\b|gi://(G[st]k|Adw)|xfc-gjs/adw');
  }

  /** Each match of the global `pattern` in its sources, which the framework's are not among. */
  find(pattern: RegExp): Set<string> {
    return new Set(this.#sources.flatMap((source) => source.match(pattern) ?? []));
  }

  /** The name and the text of each of its sources that has a match of `pattern`. */
  sources_with(pattern: RegExp): [file: string, text: string][] {
    const files = this.#inputs.filter(is_source);
    return this.#sources.flatMap((text, index) => (pattern.test(text) ? [[files[index]!, text]] : []));
  }

  /** Whether its sources or its UI files have a match of this regular expression. */
  mentions(pattern: string, flags?: string): boolean {
    const expression = new RegExp(pattern, flags);
    return [...this.#sources, ...this.#ui_files].some((text) => expression.test(text));
  }

  /** GTK and the libraries that it imports, as in `Adw-1`. */
  libraries(): string[] {
    const imports = this.#inputs.flatMap((input) => /gi:\/\/\w.*/.exec(input) ?? []).map(parse_gi_import);
    const modules = imports.map(({ name, version }) => with_version(version ? `${name}-${version}` : name));
    // The framework's overlay of any library imports GTK, until that is taken out.
    if (!this.has_gtk) return ['Gio-2.0', ...modules.filter((module) => !/^G[dt]k-/.test(module))];
    return modules.some((module) => /^G[dt]k-3/.test(module)) ? modules : ['Gtk-4.0', ...modules];
  }
}

/** What a program must do at its start, for one kind of a library's functions. */
export interface Preparation {
  /** A piece of code for each such function in a library. */
  find(module: string, gir: Buffer): string[];
  /** The statements for all those pieces, of which there is at least one. */
  code(pieces: string[]): string[];
}

/** The statement that imports `name` from a file in src/object. */
export const import_of = (name: string, file: string): string =>
  `import { ${name} } from ${JSON.stringify(join(FRAMEWORK, 'object', file))};`;

/** The expression for the prototype, class or library that has a function. It needs `gi` imported. */
export function holder_of(module: string, { owner, is_method }: GirFunction): string {
  const library = `gi.require(...${JSON.stringify(module.split('-'))})`;
  return `${library}${owner ? `.${owner}` : ''}${is_method ? '?.prototype' : ''}`;
}
