// A module that is imported "with { type: 'worker' }" is bundled apart, and becomes an appendix of the program.
import { createHash } from 'node:crypto';
import { join, relative } from 'node:path';
import type { Metafile, OnLoadResult, Plugin } from 'esbuild';
import { FRAMEWORK } from '../support/paths.js';
import type { Appendix } from './appendices.js';
import type { Output } from './insertions.js';

export interface Bundle extends Output {
  /** The files that went in. */
  inputs: string[];
  /** The files and libraries of which something stayed. */
  contents: string[];
  metafile: Metafile;
}

/** Bundles the last of `chain`, in which each worker imports the next. */
type Maker = (chain: string[]) => Promise<Bundle>;

/** The workers of one bundle. */
export class Workers {
  readonly #root: string;
  readonly #chain: string[];
  readonly #make: Maker;
  readonly #bundles = new Map<string, Promise<Bundle>>();

  /** @param chain the workers that the bundle lies within, itself included */
  constructor(root: string, chain: string[], make: Maker) {
    [this.#root, this.#chain, this.#make] = [root, chain, make];
  }

  readonly plugin: Plugin = {
    name: 'workers',
    setup: ({ onLoad }) =>
      onLoad({ filter: /./, namespace: 'file' }, ({ path, with: { type } }) =>
        type === 'worker' ? this.#stand_in(path) : null,
      ),
  };

  /** The files of the workers that have been found. It throws the failure of any one's build. */
  async files(): Promise<Pick<Bundle, 'inputs' | 'contents'>> {
    const all = await Promise.all(this.#bundles.values());
    return { inputs: all.flatMap((each) => each.inputs), contents: all.flatMap((each) => each.contents) };
  }

  /** The workers that any of `outputs` still has a use for. */
  appendices_for(outputs: Output[]): Promise<Appendix[]> {
    const paths = [...this.#bundles.keys()].filter((path) =>
      outputs.some(({ code }) => code.includes(this.#getter(path))),
    );
    return Promise.all(
      paths.sort().map(async (path) => ({ ...(await this.#bundles.get(path)!), getter: this.#getter(path) })),
    );
  }

  #getter(path: string): string {
    return `__xfc_worker_${createHash('sha1').update(relative(this.#root, path)).digest('hex').slice(0, 8)}`;
  }

  async #stand_in(path: string): Promise<OnLoadResult> {
    const name = relative(this.#root, path);
    const refusal = (text: string, cure: string): OnLoadResult => ({
      errors: [{ text, notes: [{ text: cure }], detail: path }],
    });
    if (!/\.[cm]?[jt]sx?$/.test(path))
      return refusal(`${name} cannot be a worker`, 'A worker is a module of TypeScript or JavaScript.');
    if (this.#chain.includes(path))
      return refusal(
        `The worker ${name} imports itself as a worker`,
        'Move this import and its start_worker() to a file that the worker does not import.',
      );
    if (!this.#bundles.has(path)) this.#bundles.set(path, this.#make([...this.#chain, path]));
    const { outputs } = (await this.#bundles.get(path)!).metafile;
    const exports = Object.values(outputs).flatMap((output) => output.exports);
    if (exports.length === 0)
      return refusal(`The worker ${name} exports nothing`, 'Export the functions that the program calls.');
    if (exports.includes('then'))
      return refusal(
        `The worker ${name} exports "then", which would make it pass for a promise`,
        'Give that another name.',
      );
    const lines = [
      "import { worker_module } from './tasks/worker/module.ts';",
      `const make = /* @__PURE__ */ worker_module(${JSON.stringify([name, exports]).slice(1, -1)}, () => ${this.#getter(path)}());`,
      ...exports.map(
        (each, index) =>
          `const export_${index} = /* @__PURE__ */ make(${JSON.stringify(each)}); export { export_${index} as ${JSON.stringify(each)} };`,
      ),
    ];
    return { contents: lines.join('\n'), loader: 'js', resolveDir: FRAMEWORK };
  }
}

/** For a worker that has no use for GTK: the framework's modules that would load it give way to those in src/worker. */
export const without_gtk: Plugin = {
  name: 'without-gtk',
  setup({ onLoad }) {
    for (const name of ['namespaces.js', 'library.ts'])
      onLoad({ filter: new RegExp(`src.${name}$`), namespace: 'file' }, ({ path }) =>
        path === join(FRAMEWORK, name) ? { contents: `export * from './worker/${name}';` } : null,
      );
  },
};
