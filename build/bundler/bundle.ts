import { existsSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { build, transform, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { assets } from './assets.js';
import { deferred_modules } from './deferred-modules.js';
import { Failure } from '../support/failure.js';
import { gjs_imports } from './gjs-imports.js';
import { prepare_gtk_repairs } from './gtk-repairs.js';
import { embedded_catalogues } from './embedded-catalogues.js';
import type { Output } from './insertions.js';
import { describe, fail } from './messages.js';
import { require_ungarbled } from './sources.js';
import { entries, find_project, framework_entry } from '../support/paths.js';
import { read_bytes } from '../support/text-files.js';
import { write_file } from '../support/tools.js';
import { prepare_library_calls } from './library-calls.js';
import { Packages } from './packages/packages.js';
import { FOR_BROWSERS } from './packages/resolution.js';
import { Program } from './program.js';
import { Resources } from './resources.js';
import { error_marker } from './marks.js';
import { without_unreachable_naming } from './unreachable-naming.js';
import { survey, without_unused_classes } from './unused-classes.js';
import { without_gtk, Workers, type Bundle } from './workers.js';
import { prepare_web_assembly } from './web-assembly.js';
import { web_globals_for } from './web/globals.js';

export { BuildError } from './messages.js';

export interface Extras {
  /** The text domain, which the bundle binds before all else. */
  domain?: string | undefined;
  /** More of the framework's files to run before the program. */
  preludes?: string[];
  /** The folder from which stack traces name files. By default it is the project's. */
  root?: string;
  minify?: boolean | undefined;
  /** Whether packages keep their checks and their long messages, which they tie to `process.env.NODE_ENV`. */
  development?: boolean;
}

const FRAMEWORK = dirname(framework_entry);

/** The engine of GJS 1.74. */
const TARGET = 'firefox102';

/**
 * Bundles the program at `entry` into the file `output`, with its source map beside it. Both are left alone if the
 * build fails. Resolves to the files that went in.
 */
export async function bundle(entry: string, output: string, extras: Extras = {}): Promise<string[]> {
  const { root = find_project(dirname(entry)) } = extras;
  if (!statSync(entry, { throwIfNoEntry: false })?.isFile())
    throw new Failure(`${entry} is not a file. Name the program's main file, such as src/main.ts.`);
  const tsconfig = join(root, 'tsconfig.json');
  if (existsSync(tsconfig)) read_bytes(tsconfig); // esbuild would wait for ever on a pipe

  const { code, map, inputs } = await make(entry, root, extras);
  refuse_to_overwrite_input(output, inputs);
  write_file(output, code);
  write_file(`${output}.map`, with_framework_marked(map, root));
  return inputs;
}

/** @param chain for a worker, those that it lies within, and then itself */
async function make(entry: string, root: string, extras: Extras, chain: string[] = []): Promise<Bundle> {
  const { domain, minify = false, development = false, preludes = [] } = extras;
  const is_worker = chain.length > 0;
  const workers = new Workers(root, chain, (inner) =>
    make(
      inner.at(-1)!,
      root,
      { minify, development, preludes: ['namespaces.js', 'worker/prelude.ts'] },
      inner,
    ),
  );
  const resources = new Resources(root);
  const packages = new Packages(entry);
  const options = {
    absWorkingDir: process.cwd(), // esbuild would keep the one from before -C
    entryPoints: [resolve(entry)],
    alias: entries,
    plugins: [workers.plugin, resources.plugin, packages.plugin, gjs_imports, embedded_catalogues, assets],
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
  } satisfies BuildOptions;
  const deferred = deferred_modules(options.target);
  const first = await packages.choose((more) => resources.discover(() => survey({ ...options, ...more })));
  const inputs_of_workers = await workers.inputs();
  const program = new Program(inputs_of(first.metafile), is_worker && first.used?.size === 0);
  if (!program.has_gtk) options.plugins.unshift(without_gtk);
  const marker = error_marker(program);
  const files = [...(domain ? ['i18n/prelude.ts'] : []), ...preludes];
  const preparations = [
    packages.prelude,
    marker?.code,
    prepare_library_calls(program),
    prepare_gtk_repairs(program),
    prepare_web_assembly(program),
    resources.prelude(program),
  ];
  const first_code = [...files.map((file) => `import './${file}';`), ...preparations].join('\n');
  const mapping = { sourcemap: 'external', sourcesContent: false, outfile: join(root, 'bundle.js') } as const;
  const with_prelude = (code: string, ...more: Plugin[]): typeof options & { inject: string[] } => ({
    ...options,
    plugins: [...more, without_unused_classes(first.used), deferred, prelude(code), ...options.plugins],
    // As one module, since esbuild runs a second one before the imports that it shares with the first.
    inject: code.trim() ? [PRELUDE] : [],
  });
  // Only the finished bundle shows which of the web's globals are named by code that stays in it.
  const bare = await build({ ...with_prelude(first_code), ...mapping }).catch((error: Error) =>
    packages.fail(error, options),
  );
  const web = await web_globals_for(bare, program, TARGET);
  const final = web ? with_prelude(`${web.code}\n${first_code}`, web.plugin) : with_prelude(first_code);
  const { outputFiles, metafile, warnings } = web ? await build({ ...final, ...mapping }).catch(fail) : bare;

  if (warnings.length > 0) console.error(await describe(warnings, 'warning'));
  const text_of = (ending: string): string =>
    outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  const inputs = inputs_of(metafile).filter((file) => existsSync(file));
  await require_ungarbled(text_of('.js'), inputs, final);
  const plain = {
    code: without_unreachable_naming(minify ? text_of('.js') : without_idle_naming(text_of('.js'))),
    map: text_of('.js.map'),
  };
  const marked = (await marker?.mark(plain, metafile)) ?? plain;
  const whole = await workers.appended_to(minify ? await minified(marked) : marked);
  return { ...whole, metafile, inputs: [...new Set([...inputs, ...resources.files, ...inputs_of_workers])] };
}

// As a step of its own, since the marking needs the comments between the modules.
function minified({ code, map }: Output): Promise<Output> {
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

// With keepNames, esbuild names each function and class again, which takes time at every start. Only one that it has
// renamed needs that. The empty lines stay, for the source map.
function without_idle_naming(code: string): string {
  return code
    .replace(/\n\}\n__name\((\w+), "\1"\);$/gm, '\n}\n')
    .replace(
      /^(var (\w+) = class (?:extends .* )?\{\n) {2}static \{\n {4}__name\(this, "\2"\);\n {2}\}$/gm,
      '$1\n\n',
    );
}

function inputs_of(metafile: Metafile | undefined): string[] {
  // The name of an import with attributes has those at its end.
  const own = Object.keys(metafile?.inputs ?? {}).filter(
    (input) => !/ with \{ type: 'worker' \}$/.test(input),
  );
  const names = own.map((input) => input.replace(/ with \{.*\}$/, ''));
  // A "browser" field may turn a file off.
  return names
    .filter((name) => !name.startsWith('(disabled):'))
    .map((name) => (name.includes('gi://') ? name : resolve(name)));
}

const PRELUDE = 'xfc:prelude';

function prelude(contents: string): Plugin {
  return {
    name: 'prelude',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^xfc:prelude$/ }, () => ({ path: 'prelude', namespace: 'xfc' }));
      onLoad({ filter: /./, namespace: 'xfc' }, () => ({ contents, resolveDir: FRAMEWORK }));
    },
  };
}

/** A stack trace leaves out the framework's frames. They are named from its package, wherever that lay. */
function with_framework_marked(text: string, root: string): string {
  const map = JSON.parse(text) as { sources: string[] };
  const ignoreList: number[] = [];
  const sources = map.sources.map((url, index) => {
    const source = decodeURIComponent(url.replace(/%(?![\da-f]{2})/gi, '%25'));
    const inside = relative(FRAMEWORK, resolve(root, source));
    if (inside.startsWith('..')) return source;
    ignoreList.push(index);
    return `xfc-gjs/src/${inside}`;
  });
  return JSON.stringify({ ...map, sources, ignoreList });
}

function refuse_to_overwrite_input(output: string, inputs: string[]): void {
  const identity = (path: string): string | undefined => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && `${stats.dev}:${stats.ino}`;
  };
  const target = identity(output);
  if (target && inputs.some((input) => identity(input) === target))
    throw new Failure(`${output} is one of the program's own files. Give -o another name.`);
}
