import { existsSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { prepare_constants } from './constants.js';
import { prepare_constructors } from './constructors.js';
import { deferred_modules } from './deferred-modules.js';
import {
  build_mapped,
  framed,
  inputs_of,
  kept_inputs_of,
  options_for,
  TARGET,
  type Options,
} from './esbuild-runs.js';
import { Failure } from '../support/failure.js';
import { finish } from './finish.js';
import { prepare_gtk_repairs } from './gtk-repairs.js';
import { describe, fail } from './messages.js';
import { require_ungarbled } from './sources.js';
import { find_project, FRAMEWORK } from '../support/paths.js';
import { read_bytes } from '../support/text-files.js';
import { write_file } from '../support/tools.js';
import { prepare_library_calls } from './library-calls.js';
import { Owners } from './packages/owners.js';
import { Packages } from './packages/packages.js';
import { Parts } from './parts/parts.js';
import { with_portable_paths } from './portable-paths.js';
import { Program } from './program.js';
import { prepare_property_proxies } from './property-proxies.js';
import { Resources } from './resources.js';
import { error_marker } from './marks.js';
import { prepare_string_format } from './string-format.js';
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
  /** Whether it is for other machines, and must not tell where its packages lay on this one. */
  portable?: boolean;
}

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
  const made = { code, map: with_framework_marked(map, root) };
  const written = extras.portable ? with_portable_paths(made, inputs, new Owners(entry, root), root) : made;
  write_file(output, written.code);
  write_file(`${output}.map`, written.map);
  return inputs;
}

/** The code of the program at `entry`, and the files and libraries that have a part in it. Nothing is written. */
export async function contents_of(entry: string, extras: Extras): Promise<{ code: string; files: string[] }> {
  const { code, contents } = await make(entry, find_project(dirname(entry)), extras);
  return { code, files: [...new Set(contents)] };
}

/** @param chain for a worker, those that it lies within, and then itself */
async function make(entry: string, root: string, extras: Extras, chain: string[] = []): Promise<Bundle> {
  const { minify = false, development = false } = extras;
  const of_workers = { minify, development, preludes: ['namespaces.js', 'worker/prelude.ts'] };
  const workers = new Workers(root, chain, (inner) => make(inner.at(-1)!, root, of_workers, inner));
  const resources = new Resources(root);
  const packages = new Packages(entry, root);
  const options = options_for(entry, [workers.plugin, resources.plugin, packages.plugin], extras);
  const deferred = deferred_modules(TARGET);

  // What the program has, without the framework.
  const first = await packages.choose((more) => resources.discover(() => survey({ ...options, ...more })));
  const of_its_workers = await workers.files();
  const program = new Program(inputs_of(first.metafile), chain.length > 0 && first.used.Gtk?.size === 0);
  program.gtk_names = first.used.Gtk;
  if (!program.has_gtk) options.plugins.unshift(without_gtk);

  // The program with the framework, and then with the web's globals that are named by what stays of the two.
  const marker = error_marker(program);
  const surveyed = first.code && first.metafile ? { code: first.code, metafile: first.metafile } : undefined;
  const preparations = [
    packages.prelude,
    marker?.code,
    surveyed && prepare_constants(program, surveyed),
    ...preparations_for(program),
    surveyed && prepare_constructors(program, surveyed),
    resources.prelude(program),
  ];
  const first_code = [...imports_of_preludes(extras), ...preparations].join('\n');
  const plugins = [without_unused_classes(first.used), deferred, ...options.plugins];

  const attempt = async (parts: Parts): Promise<Bundle> => {
    const options_with = (prelude: string, ...more: Plugin[]): Options =>
      framed({ ...options, plugins: [...more, parts.plugin, ...plugins] }, entry, {
        prelude: `${prelude}\n${parts.prelude}`,
        after: parts.names,
        surveyed,
      });
    let final = options_with(first_code);
    let built = await build_mapped(final, root).catch((error: Error) => packages.fail(error, options));
    const web = await web_globals_for(surveyed ?? built, built, program, TARGET);
    if (web) {
      final = options_with(`${web.code}\n${first_code}`, web.plugin);
      built = await build_mapped(final, root).catch(fail);
    }
    const whole = await finish(built, { marker, parts, minify, workers });
    if (!whole) return attempt(new Parts());

    const { metafile, warnings } = built;
    if (warnings.length > 0) console.error(await describe(warnings, 'warning'));
    const inputs = inputs_of(metafile).filter((file) => existsSync(file));
    await require_ungarbled(built.code, inputs, final);
    return {
      ...whole,
      metafile,
      inputs: [...new Set([...inputs, ...resources.files, ...of_its_workers.inputs])],
      contents: [
        ...kept_inputs_of(metafile),
        ...resources.files,
        ...(web?.files ?? []),
        ...of_its_workers.contents,
      ],
    };
  };
  return attempt(new Parts(first.metafile));
}

function imports_of_preludes({ domain, preludes = [] }: Extras): string[] {
  return [...(domain ? ['i18n/prelude.ts'] : []), ...preludes].map((file) => `import './${file}';`);
}

function preparations_for(program: Program): (string | undefined)[] {
  return [
    prepare_library_calls(program),
    prepare_gtk_repairs(program),
    prepare_property_proxies(program),
    prepare_string_format(program),
    prepare_web_assembly(program),
  ];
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
