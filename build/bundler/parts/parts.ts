// A module that the program reaches only by import() is compiled when that is called. esbuild's own splitting would make
// several files, and without it esbuild wraps all that such a module imports, the framework too, in functions. So esbuild
// gets each part as a plain import after the program's entry, and cut.ts takes its code out of the finished bundle.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Metafile, Plugin } from 'esbuild';
import { find_project, FRAMEWORK } from '../../support/paths.js';

type Inputs = Metafile['inputs'];
type Import = Inputs[string]['imports'][number];

/** The namespace of the module that stands for a part, and how the part's name begins. */
export const PART = 'xfc-part';

/** One `import()` in the program. */
interface Use {
  importer: string;
  specifier: string;
  part: string;
}

/** Which files the start needs, and which each part does, by its name. Each is in the order of their running. */
export interface Needs {
  start: Set<string>;
  parts: Map<string, Set<string>>;
}

/** The parts of one bundle. */
export class Parts {
  /** The file of each, by its name. */
  readonly #files = new Map<string, string>();
  readonly #uses: Use[] = [];

  /** @param survey that of the program without the framework. With none, there are no parts. */
  constructor(survey?: Metafile) {
    const { entryPoint, inputs: kept = {} } = Object.values(survey?.outputs ?? {})[0] ?? {};
    if (!survey || !entryPoint) return;
    const at_start = reached_from(entryPoint, survey.inputs, (each) => !may_split(each));
    const names = new Map<string, string>();
    for (const [file, { imports }] of Object.entries(survey.inputs))
      for (const each of imports.filter(may_split)) {
        if (at_start.has(each.path) || !kept[each.path] || !kept[file]) continue;
        const importer = resolve(file);
        const extension = has_node_rules(importer) ? 'mjs' : 'js';
        const key = `${extension} ${each.path}`;
        const part = names.get(key) ?? `${PART}:${names.size}.${extension}`;
        names.set(key, part);
        this.#files.set(part, resolve(each.path));
        this.#uses.push({ importer, specifier: each.original ?? each.path, part });
      }
  }

  /** Each is also how the entry imports that part. */
  get names(): string[] {
    return [...this.#files.keys()];
  }

  /** What the program runs first. The names are those that cut.ts and piece.ts write. */
  get prelude(): string {
    if (this.#files.size === 0) return '';
    return `import { part_importer } from './parts.ts';
      var __xfc_import = part_importer(__xfc_parts), __xfc_meta_ = Object(import.meta);`;
  }

  /** @param metafile that of the bundle */
  needs({ inputs, outputs }: Metafile): Needs {
    const entry = Object.values(outputs).find(({ entryPoint }) => entryPoint)!.entryPoint!;
    return {
      start: reached_from(entry, inputs, ({ path }) => !this.#files.has(path)),
      parts: new Map(this.names.map((name) => [name, reached_from(name, inputs, () => true)])),
    };
  }

  readonly plugin: Plugin = {
    name: 'parts',
    setup: ({ onResolve, onLoad }) => {
      const uses = this.#uses;
      if (uses.length === 0) return;
      const specifiers = new Set(
        uses.map(({ specifier }) => specifier.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')),
      );
      onResolve({ filter: new RegExp(`^(${[...specifiers].join('|')})$`) }, (args) => {
        if (args.kind !== 'dynamic-import' || args.with['type']) return null;
        const use = uses.find(
          ({ importer, specifier }) => importer === args.importer && specifier === args.path,
        );
        return use && { path: use.part, external: true };
      });
      onResolve({ filter: new RegExp(`^${PART}:`) }, ({ path }) => ({
        path: path.slice(PART.length + 1),
        namespace: PART,
      }));
      onLoad({ filter: /./, namespace: PART }, ({ path }) => {
        const [name, loader] = [`${PART}:${path}`, join(FRAMEWORK, 'parts.ts')];
        const contents = `
          import * as namespace from ${JSON.stringify(this.#files.get(name))};
          import { provide_part } from ${JSON.stringify(loader)};
          provide_part("${name}", namespace);`;
        return { contents, resolveDir: FRAMEWORK };
      });
    },
  };
}

/** The files that `file` needs by the imports that are `followed`, each after its own imports, and then itself. */
function reached_from(file: string, inputs: Inputs, followed: (link: Import) => boolean): Set<string> {
  const [begun, files] = [new Set<string>(), new Set<string>()];
  const visit = (each: string): void => {
    if (begun.has(each)) return;
    begun.add(each);
    for (const link of inputs[each]?.imports ?? [])
      if (followed(link)) targets_of(link, each, inputs).forEach(visit);
    files.add(each);
  };
  visit(file);
  return files;
}

/** Of an import with a computed name, the metafile has only a pattern, such as `./words/*.js`. */
function targets_of({ path, external }: Import, importer: string, inputs: Inputs): string[] {
  if (!external) return [path];
  const [, start, end = ''] = /^(\.[^*]*)\*.*?([^*]*)$/.exec(path) ?? [];
  if (start === undefined) return [];
  const prefix = resolve(dirname(importer), start);
  return Object.keys(inputs).filter((file) => resolve(file).startsWith(prefix) && file.endsWith(end));
}

/** An import with attributes, such as a worker's, is left to esbuild, and so is one of the framework. */
function may_split({ kind, external, path, with: attributes }: Import): boolean {
  const is_file = (): boolean => existsSync(path) && !resolve(path).startsWith(FRAMEWORK);
  return kind === 'dynamic-import' && !external && !attributes && is_file();
}

/** Whether `importer` gets all the exports of a CommonJS module as its default, as in Node. esbuild goes by this. */
function has_node_rules(importer: string): boolean {
  if (/\.[cm][jt]s$/.test(importer)) return /\.m[jt]s$/.test(importer);
  const manifest = join(find_project(dirname(importer)), 'package.json');
  return existsSync(manifest) && /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'));
}
