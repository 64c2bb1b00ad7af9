// An imported .gresource.xml is compiled into the bundle, and registered before any of the program's modules runs.
import { dirname, posix } from 'node:path';
import type { OnLoadResult, OnResolveArgs, OnResolveResult, Plugin } from 'esbuild';
import { Failure } from '../support/failure.js';
import { read_project } from '../support/project.js';
import { read_input } from '../support/text-files.js';
import { compile_resources } from '../ui-files/compile-resources.js';
import { read_resources, RESOURCE_LIST, type Resource } from '../ui-files/resources.js';
import type { Program } from './program.js';

const CODE = /\.m?[jt]s$/;

/** The resources of one build. */
export class Resources {
  readonly #root: string;
  readonly #lists = new Map<string, Resource[]>();
  readonly #compiled = new Map<string, Promise<Buffer>>();

  constructor(root: string) {
    this.#root = root;
  }

  /** The files that they are made from. */
  get files(): string[] {
    return this.#all().map(({ file }) => file);
  }

  /** The code that a list has is bundled too, and may import another list. So `build` is done until none is new. */
  async discover<T>(build: () => Promise<T>): Promise<T> {
    const known = this.#code().length;
    const result = await build();
    return this.#code().length > known ? this.discover(build) : result;
  }

  /** What the program runs first. */
  prelude(program: Program): string {
    if (this.#lists.size === 0) return '';
    const imports = [...this.#lists.keys()].sort().map((list) => `import ${JSON.stringify(list)};`);
    const calls = [
      program.find(/(?<![\w.])[CN]?_\(/g).size > 0 && 'provide_gettext();',
      program.find(/\bpkg\.|\bimports\.package\b/g).size > 0 && this.#package_call(),
    ].filter(Boolean);
    if (calls.length > 0)
      imports.push("import { provide_gettext, provide_package } from './gtk/builder/gjs-package.ts';");
    return [...imports, ...calls].join('\n');
  }

  readonly plugin: Plugin = {
    name: 'resources',
    setup: ({ onResolve, onLoad }) => {
      onResolve({ filter: /^(resource:\/\/\/|\.\.?\/).*\.m?js$/ }, (args) => this.#resolve(args));
      onLoad({ filter: CODE, namespace: 'file' }, ({ path }) => this.#with_own_url(path));
      onLoad({ filter: RESOURCE_LIST, namespace: 'file' }, async ({ path, with: { type } }) => {
        try {
          return type ? null : await this.#load(path);
        } catch (error) {
          if (!(error instanceof Failure)) throw error;
          return { errors: [{ text: error.message, detail: path }] };
        }
      });
    },
  };

  #package_call(): string {
    const { id, name, version } = read_project(this.#root);
    return `provide_package(${JSON.stringify({ name: id ?? name, version })}, XFC_TEXT_DOMAIN !== '');`;
  }

  #all(): Resource[] {
    return [...this.#lists.values()].flat();
  }

  #code(): Resource[] {
    return this.#all().filter(({ file }) => CODE.test(file));
  }

  /** A relative import counts from the importer's place among the resources, which an alias may have changed. */
  #resolve({ path, importer }: OnResolveArgs): OnResolveResult | null {
    const code = this.#code();
    const home = code.find(({ file }) => file === importer)?.path;
    const wanted = path.startsWith('.')
      ? home && posix.join(home, '..', path)
      : path.slice('resource://'.length);
    const found = code.find((resource) => resource.path === wanted);
    return found ? { path: found.file } : null;
  }

  /** A module among the resources finds its template from its own URL. */
  #with_own_url(path: string): OnLoadResult | null {
    const resource = this.#code().find(({ file }) => file === path);
    const text = resource && read_input(path);
    if (!text?.includes('import.meta.url')) return null;
    // It shares the first line of code, so that no line moves.
    const url = `const xfc_module_url_ = ${JSON.stringify(`resource://${resource!.path}`)};`;
    return {
      contents: text
        .replace(/^(#!.*\n)?/, (start) => start + url)
        .replaceAll('import.meta.url', 'xfc_module_url_'),
      loader: path.endsWith('ts') ? 'ts' : 'js',
    };
  }

  async #load(list: string): Promise<OnLoadResult> {
    if (!this.#lists.has(list)) this.#lists.set(list, read_resources(list, this.#root));
    if (!this.#compiled.has(list)) this.#compiled.set(list, compile_resources(this.#lists.get(list)!));
    const data = (await this.#compiled.get(list)!).toString('base64');
    const contents = `
      import gi from 'gi';
      const [Gio, GLib] = [gi.require('Gio', '2.0'), gi.require('GLib', '2.0')];
      Gio.resources_register(Gio.Resource.new_from_data(GLib.base64_decode("${data}")));
      export default ${JSON.stringify(read_input(list))};`;
    return { contents, loader: 'js', resolveDir: dirname(list) };
  }
}
