// Which files of a package get into a bundle.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { context, type BuildOptions, type OnResolveArgs, type Plugin, type PluginBuild } from 'esbuild';
import { PACKAGE_CONDITIONS } from '../../support/package-conditions.js';
import type { Owners, Package } from './owners.js';

export const FOR_BROWSERS = {
  platform: 'browser',
  conditions: PACKAGE_CONDITIONS,
  supported: { 'inline-script': false },
} satisfies BuildOptions;

const NEUTRAL = {
  platform: 'neutral',
  conditions: ['gjs'],
  mainFields: ['module', 'main'],
} satisfies BuildOptions;

/** The namespace of what stands for a module of Node in a package. */
export const NODE_MODULE = 'node-module';

export interface Exceptions {
  /** The packages that do not get their browser build. */
  neutral: Set<Package>;
  /** The files that must not see `window` and `self`, which are only other names for `globalThis`. */
  windowless: Set<string>;
}

export function resolution(owners: Owners, exceptions: Exceptions): Plugin {
  return {
    name: 'packages',
    async setup(build) {
      stand_in_for_node(build, owners);
      if (exceptions.neutral.size > 0) await resolve_neutrally(build, owners, exceptions.neutral);
      build.onLoad({ filter: /./, namespace: 'file' }, async ({ path, with: { type } }) => {
        const owner = owners.of(path);
        // esbuild asks too for what a "browser" field has turned off, by the name in the import.
        if (owner && !existsSync(path)) return { contents: '' };
        if (type || !exceptions.windowless.has(path)) return null;
        // Each gets an undefined value of its own length, so that the source map holds.
        const contents = (await readFile(path, 'latin1')).replace(
          /(?<=\btypeof[ (]+)(window|self)(?![\w$]|\s*[.[]|\?\.)/g,
          (name) => (name === 'self' ? '[].a' : 'void 0'),
        );
        return { contents: Buffer.from(contents, 'latin1'), loader: 'js' };
      });
    },
  };
}

/** Many packages try one of Node's modules, and do without it. So it fails only as it is loaded, as a missing one does in Node. */
function stand_in_for_node(build: PluginBuild, owners: Owners): void {
  build.onResolve({ filter: /^[a-z_]/ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
    if (pluginData || !isBuiltin(path) || !owners.of(importer)) return null;
    // A package of that name may be installed, or the "browser" field may replace it.
    const { errors } = await build.resolve(path, { kind, importer, resolveDir, pluginData: true });
    return errors.length > 0 ? { path, namespace: NODE_MODULE } : null;
  });
  build.onLoad({ filter: /./, namespace: NODE_MODULE }, ({ path }) => {
    const message = JSON.stringify(`"${path}" is a Node module, and this program runs in GJS`);
    return {
      contents: `module.exports = {}; throw Object.assign(new Error(${message}), { code: 'MODULE_NOT_FOUND' });`,
    };
  });
}

/** esbuild has one platform for a whole build, so a second one is asked about these packages. */
async function resolve_neutrally(build: PluginBuild, owners: Owners, packages: Set<Package>): Promise<void> {
  let other: PluginBuild;
  const { absWorkingDir = process.cwd() } = build.initialOptions;
  const plugins = [{ name: 'resolver', setup: (given: PluginBuild) => void (other = given) }];
  const resolver = await context({ ...NEUTRAL, absWorkingDir, bundle: true, logLevel: 'silent', plugins });
  build.onDispose(() => void resolver.dispose());

  const concerns = ({ path, importer }: OnResolveArgs): boolean => {
    if ([...packages].some(({ name }) => `${path}/`.startsWith(`${name}/`))) return true;
    const owner = owners.of(importer);
    if (!owner || !packages.has(owner)) return false;
    return /^[.#]/.test(path) || Object.hasOwn(Object(owner.manifest.browser) as object, path);
  };
  build.onResolve({ filter: /./, namespace: 'file' }, async (args) => {
    if (args.pluginData || !concerns(args)) return null;
    const options = { kind: args.kind, importer: args.importer, resolveDir: args.resolveDir };
    const [neutral, usual] = await Promise.all([
      other.resolve(args.path, options),
      build.resolve(args.path, { ...options, pluginData: true }),
    ]);
    const meant = [neutral.path, args.importer]
      .map((file) => owners.of(file))
      .filter((each) => each && packages.has(each));
    if (neutral.errors.length > 0 || meant.length === 0) return null;
    // Where it can, esbuild finds the file itself: only then does it heed "type" in the package's manifest.
    // Its answer does not show that a file is turned off.
    const may_be_off = meant.some((each) =>
      Object.values(Object(each?.manifest.browser) as object).includes(false),
    );
    return neutral.path === usual.path && !may_be_off
      ? null
      : { path: neutral.path, sideEffects: neutral.sideEffects };
  });
}
