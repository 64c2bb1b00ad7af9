// Tells which npm package a file belongs to.
import { readFileSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { find_project, FRAMEWORK } from '../../support/paths.js';

interface Manifest {
  name?: unknown;
  type?: unknown;
  module?: unknown;
  browser?: unknown;
  exports?: unknown;
  imports?: unknown;
}

export interface Package {
  name: string;
  folder: string;
  manifest: Manifest;
  /** Whether a browser may get other files of it than a platform that it does not know. */
  has_two_builds: boolean;
}

export class Owners {
  readonly #own: string[];
  readonly #by_folder = new Map<string, Package | undefined>();

  /** @param root the project's folder, in which the entry of a test does not lie */
  constructor(entry: string, root: string) {
    this.#own = [realpathSync(entry), join(realpathSync(root), sep)];
  }

  /** Each package that `of()` has given. */
  get known(): Package[] {
    return [...new Set(this.#by_folder.values())].filter((each) => each !== undefined);
  }

  /** Undefined for a file of the program or of the framework. */
  of(file: string): Package | undefined {
    return isAbsolute(file) && !file.startsWith(FRAMEWORK + sep) ? this.#in(dirname(file)) : undefined;
  }

  /** The same for a name in esbuild's metafile. */
  of_input(input: string): Package | undefined {
    return /^[^/]*:/.test(input) ? undefined : this.of(resolve(input));
  }

  #in(folder: string): Package | undefined {
    if (!this.#by_folder.has(folder)) {
      // A linked package, as of a workspace, is known by its real path.
      const top = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(folder)?.[0] ?? find_project(folder);
      this.#by_folder.set(folder, top === folder ? this.#read(top) : this.#in(top));
    }
    return this.#by_folder.get(folder);
  }

  #read(folder: string): Package | undefined {
    if (this.#own.some((path) => path.startsWith(join(folder, sep)))) return undefined;
    const manifest = manifest_in(folder);
    const is_installed = folder.includes('/node_modules/');
    if (!is_installed && typeof manifest.name !== 'string')
      return folder === dirname(folder) ? undefined : this.#in(dirname(folder));
    const conditions = JSON.stringify([manifest.exports, manifest.imports]);
    return {
      name: is_installed ? folder.replace(/.*\/node_modules\//, '') : (manifest.name as string),
      folder,
      manifest,
      has_two_builds:
        (manifest.exports
          ? typeof manifest.browser === 'object'
          : Boolean(manifest.browser ?? manifest.module)) || /"(browser|worker)":/.test(conditions),
    };
  }
}

function manifest_in(folder: string): Manifest {
  try {
    return { ...(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest) };
  } catch {
    return {}; // esbuild names a manifest that does not parse
  }
}
