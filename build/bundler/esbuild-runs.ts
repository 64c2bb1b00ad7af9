// How esbuild is run on a program.
import { join, resolve } from 'node:path';
import { build, transform, type BuildOptions, type Message, type Metafile, type Plugin } from 'esbuild';
import { entries, FRAMEWORK } from '../support/paths.js';
import { assets } from './assets.js';
import { embedded_catalogues } from './embedded-catalogues.js';
import { gjs_imports } from './gjs-imports.js';
import type { Output } from './insertions.js';
import { FOR_BROWSERS } from './packages/resolution.js';
import type { Built } from './syntax/modules.js';

/** The engine of GJS 1.74. */
export const TARGET = 'firefox102';

export type Options = BuildOptions & { plugins: Plugin[] };

/** What all runs for one program have in common. */
export function options_for(
  entry: string,
  plugins: Plugin[],
  { domain, development }: { domain?: string | undefined; development?: boolean },
): Options {
  return {
    absWorkingDir: process.cwd(), // esbuild would keep the one from before -C
    entryPoints: [resolve(entry)],
    alias: entries,
    plugins: [...plugins, gjs_imports, embedded_catalogues, assets],
    define: {
      XFC_TEXT_DOMAIN: JSON.stringify(domain ?? ''),
      'process.env.NODE_ENV': development ? '"development"' : '"production"',
    },
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    ...FOR_BROWSERS,
    target: TARGET,
    keepNames: true, // GType names come from class names
    logLevel: 'silent',
    logOverride: { 'tsconfig.json': 'silent' }, // building must not need .xfc/tsconfig.json
  };
}

/** What goes around a program's entry. */
interface Frame {
  /** Code that runs first. Its imports are from the framework's folder. */
  prelude: string;
  /** The modules that come last. */
  after: string[];
  /** The program by itself, if that builds. */
  surveyed: Built | undefined;
}

/**
 * `options` for a bundle whose entry imports the program's, in `frame`. With `inject`, esbuild would wrap each module that
 * the prelude needs in a function, which makes a bundle larger and slower to start.
 */
export function framed(options: Options, entry: string, { prelude, after, surveyed }: Frame): Options {
  if (!prelude.trim()) return options;
  const program = JSON.stringify(resolve(entry));
  const exports = Object.values(surveyed?.metafile.outputs ?? {})[0]?.exports.map((name) =>
    JSON.stringify(name),
  );
  const modules: Record<string, string> = {
    prelude,
    entry: [
      /^#!.*/.exec(surveyed?.code ?? '')?.[0],
      'import "xfc:prelude";',
      // Unless it is used, "sideEffects" in the program's package.json could leave it out.
      `import * as program from ${program}; Object(program);`,
      `export ${exports ? `{ ${exports.join()} }` : '*'} from ${program};`,
      ...after.map((name) => `import "${name}";`),
    ].join('\n'),
  };
  const plugin: Plugin = {
    name: 'frame',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^xfc:(prelude|entry)$/ }, ({ path }) => ({
        path: path.slice(4),
        namespace: 'xfc',
      }));
      onLoad({ filter: /./, namespace: 'xfc' }, ({ path }) => ({
        contents: modules[path]!,
        resolveDir: FRAMEWORK,
      }));
    },
  };
  return { ...options, entryPoints: ['xfc:entry'], plugins: [plugin, ...options.plugins] };
}

/** Builds with a source map, which names files from `root`. */
export async function build_mapped(
  options: Options,
  root: string,
): Promise<Built & Output & { warnings: Message[] }> {
  const { outputFiles, metafile, warnings } = await build({
    ...options,
    write: false,
    metafile: true,
    sourcemap: 'external',
    sourcesContent: false,
    outfile: join(root, 'bundle.js'),
  });
  const text_of = (ending: string): string =>
    outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  return { code: text_of('.js'), map: text_of('.js.map'), metafile, warnings };
}

// As a step of its own, since the marking needs the comments between the modules.
export function minified({ code, map }: Output): Promise<Output> {
  const link = `//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`;
  const options = {
    format: 'esm',
    target: TARGET,
    minify: true,
    sourcemap: 'external',
    sourcesContent: false,
  } as const;
  return transform(`${code}\n${link}`, options);
}

/** The files and libraries that went into a build. */
export const inputs_of = (metafile: Metafile | undefined): string[] =>
  paths_of(Object.keys(metafile?.inputs ?? {}));

/** Those of which something is in its output. */
export function kept_inputs_of({ outputs }: Metafile): string[] {
  const inputs = Object.values(outputs).flatMap((output) => Object.entries(output.inputs));
  return paths_of(inputs.flatMap(([input, { bytesInOutput }]) => (bytesInOutput > 0 ? input : [])));
}

function paths_of(inputs: string[]): string[] {
  // The name of an import with attributes has those at its end.
  const own = inputs.filter((input) => !/ with \{ type: 'worker' \}$/.test(input));
  const names = own.map((input) => input.replace(/ with \{.*\}$/, ''));
  // A "browser" field may turn a file off.
  return names
    .filter((name) => !name.startsWith('(disabled):'))
    .map((name) => (name.includes('gi://') ? name : resolve(name)));
}
