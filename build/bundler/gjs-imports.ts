import { isBuiltin } from 'node:module';
import { isAbsolute, join, sep } from 'node:path';
import type { OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import { install_hint, parse_gi_import } from '../support/libraries.js';
import { FRAMEWORK } from '../support/paths.js';

const GJS_MODULES = /^(cairo|console|gettext|gi|system)$|^(resource|file):\/\//;

/** Leaves GJS's own modules to GJS, loads `gi://` libraries, and refuses Node's modules. */
export const gjs_imports: Plugin = {
  name: 'gjs',
  setup(build) {
    build.onResolve({ filter: GJS_MODULES }, () => ({ external: true }));

    // A dynamic import is how a program tries an optional library, so its failure must stay catchable.
    build.onResolve({ filter: /^gi:\/\// }, ({ path, kind, importer }) =>
      kind === 'dynamic-import'
        ? { external: true }
        : (refuse_old_gtk(path) ?? { path, namespace: is_overlaid(path, importer) ? 'overlay' : 'typelib' }),
    );
    build.onLoad({ filter: /./, namespace: 'typelib' }, ({ path }) => ({
      contents: path === 'gi://' ? LOADER : library_module(path),
    }));

    build.onLoad({ filter: /./, namespace: 'overlay' }, ({ path }) => ({
      resolveDir: FRAMEWORK,
      contents: `
        import native from ${JSON.stringify(path)};
        import { overlay_library } from './library.ts';
        export default overlay_library(${JSON.stringify(parse_gi_import(path).name)}, native);`,
    }));

    build.onResolve({ filter: /^[a-z_]/ }, (args) => refuse_node_module(build, args));
  },
};

/** A program's own imports get a plain `extends`. The framework has its own overlays, and npm packages expect GJS's rules. */
function is_overlaid(specifier: string, importer: string): boolean {
  if (importer === join(FRAMEWORK, 'adw.ts')) return true;
  const is_programs =
    isAbsolute(importer) && !importer.startsWith(FRAMEWORK + sep) && !importer.includes('/node_modules/');
  return is_programs && !/^(Gtk|Gdk|Gio|GLib|GObject)$/.test(parse_gi_import(specifier).name);
}

/** Loads a library, or ends the program with advice in place of GJS's stack trace. */
const LOADER = `
  import gi from 'gi';
  export function require_library(name, version, advice) {
    try {
      return gi.require(name, version ?? undefined);
    } catch (error) {
      printerr(error.message + '\\n' + advice);
      imports.system.exit(1);
    }
  }`;

function library_module(specifier: string): string {
  // GJS would choose among those that are installed, with a warning.
  const { name, version = /^G[tds]k$/.test(name) ? '4.0' : undefined } = parse_gi_import(specifier);
  const module = version ? `${name}-${version}` : name;
  const advice = `This program needs the library ${module}. ${install_hint(module, 'typelib')}`;
  return `
    import { require_library } from 'gi://';
    export default require_library(${JSON.stringify([name, version, advice]).slice(1, -1)});`;
}

function refuse_old_gtk(specifier: string): OnResolveResult | undefined {
  const { name, version = '4.0' } = parse_gi_import(specifier);
  if (!/^G[td]k$/.test(name) || version === '4.0') return undefined;
  const text = `${name} ${version} cannot share a program with GTK 4`;
  return { errors: [{ text, notes: [{ text: `Import { ${name} } from 'xfc-gjs'.` }] }] };
}

async function refuse_node_module(build: PluginBuild, args: OnResolveArgs): Promise<OnResolveResult | null> {
  const { path, kind, resolveDir } = args;
  if (!isBuiltin(path) || args.pluginData) return null;

  // Some npm packages, such as "events", bear the name of a Node module and run anywhere.
  const installed = await build.resolve(path, { kind, resolveDir, pluginData: true });
  if (installed.errors.length === 0 && !installed.external) return null;

  return {
    errors: [
      {
        text: `"${path}" is a Node module, and this program runs in GJS`,
        notes: [{ text: "For files, processes and the network, use Gio and GLib from 'xfc-gjs'." }],
      },
    ],
  };
}
