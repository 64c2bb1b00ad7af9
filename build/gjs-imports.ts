import { isBuiltin } from 'node:module';
import type { OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import { install_hint, parse_gi_import } from './libraries.js';

const GJS_MODULES = /^(cairo|console|gettext|gi|system)$|^(resource|file):\/\//;

/** Leaves GJS's own modules to GJS, loads `gi://` libraries, and refuses Node's modules. */
export const gjs_imports: Plugin = {
  name: 'gjs',
  setup(build) {
    build.onResolve({ filter: GJS_MODULES }, () => ({ external: true }));

    // A dynamic import is how a program tries an optional library, so its failure must stay catchable.
    build.onResolve({ filter: /^gi:\/\// }, ({ path, kind }) =>
      kind === 'dynamic-import' ? { external: true } : { path, namespace: 'typelib' },
    );
    build.onLoad({ filter: /./, namespace: 'typelib' }, ({ path }) => ({ contents: typelib_loader(path) }));

    build.onResolve({ filter: /^[a-z_]/ }, (args) => refuse_node_module(build, args));
  },
};

/** A module that exports the library, or ends the program with advice in place of GJS's stack trace. */
function typelib_loader(specifier: string): string {
  const { name, version } = parse_gi_import(specifier);
  const module = version ? `${name}-${version}` : name;
  const advice = `This program needs the library ${module}. ${install_hint(module, 'typelib')}`;
  return `
    import gi from 'gi';
    import System from 'system';
    let library;
    try {
      library = gi.require(${JSON.stringify(name)}, ${JSON.stringify(version)});
    } catch (error) {
      printerr(error.message + '\\n' + ${JSON.stringify(advice)});
      System.exit(1);
    }
    export default library;`;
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
