import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  build,
  formatMessages,
  type BuildFailure,
  type BuildOptions,
  type Message,
  type Metafile,
} from 'esbuild';
import { assets } from './assets.js';
import { deferred_modules } from './deferred-modules.js';
import { Failure } from './failure.js';
import { gjs_imports } from './gjs-imports.js';
import { embedded_catalogues } from './i18n/embedded-catalogues.js';
import { framework_entry } from './paths.js';
import { write_file } from './tools.js';
import { without_unused_classes } from './unused-classes.js';

/**
 * Bundles the program at `entry` into the file `output`, which is left alone if the build fails.
 * The bundle binds `domain`, if given, before all else. Resolves to the files that went in.
 */
export async function bundle(entry: string, output: string, domain?: string): Promise<string[]> {
  if (!statSync(entry, { throwIfNoEntry: false })?.isFile())
    throw new Failure(`${entry} is not a file. Name the program's main file, such as src/main.ts.`);

  const options = {
    entryPoints: [resolve(entry)],
    alias: { 'xfc-gjs': framework_entry },
    plugins: [gjs_imports, embedded_catalogues, assets],
    inject: domain ? [join(dirname(framework_entry), 'i18n/prelude.ts')] : [],
    define: { XFC_TEXT_DOMAIN: JSON.stringify(domain ?? '') },
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    platform: 'neutral',
    mainFields: ['module', 'main'],
    target: 'firefox102', // the engine of GJS 1.74
    keepNames: true, // GType names come from class names
    logLevel: 'silent',
    logOverride: { 'tsconfig.json': 'silent' }, // building must not need .xfc/tsconfig.json
  } satisfies BuildOptions;
  const plugins = [await without_unused_classes(options), deferred_modules, ...options.plugins];
  const { outputFiles, metafile, warnings } = await build({ ...options, plugins }).catch(fail);

  if (warnings.length > 0) console.error(await describe(warnings, 'warning'));
  refuse_to_overwrite_input(output, metafile);
  write_file(output, outputFiles.map((file) => file.text).join(''));
  // The name of an import with attributes has those at its end.
  return Object.keys(metafile.inputs)
    .map((input) => resolve(input.replace(/ with \{.*\}$/, '')))
    .filter((file) => existsSync(file));
}

async function fail(error: Error & Partial<BuildFailure>): Promise<never> {
  if (!error.errors) throw error;
  throw new Failure(
    `the build failed. Correct this and try again:\n\n${await describe(error.errors, 'error')}`,
  );
}

async function describe(messages: Message[], kind: 'error' | 'warning'): Promise<string> {
  // esbuild's advice is about options of its own, which xfc does not offer.
  const cured = messages.map((message) => {
    const cure = CURES.find(([cause]) => cause.test(message.text))?.[1];
    return cure ? { ...message, notes: [{ text: cure }] } : message;
  });
  return (await formatMessages(cured, { kind, color: process.stderr.isTTY })).join('').trimEnd();
}

const CURES: [cause: RegExp, cure: string][] = [
  [/^Could not resolve "[./]/, 'No such file. The path is relative to the file that imports it.'],
  [/^Could not resolve "xfc"/, 'This package is called "xfc-gjs".'],
  [/^Could not resolve/, 'Check the name, or add the package with "npm install".'],
  [/^No loader is configured/, `Add "with { type: 'bytes' }" or "with { type: 'text' }" to the import.`],
];

function refuse_to_overwrite_input(output: string, { inputs }: Metafile): void {
  const identity = (path: string): string | undefined => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && `${stats.dev}:${stats.ino}`;
  };
  const target = identity(output);
  if (target && Object.keys(inputs).some((input) => identity(input) === target))
    throw new Failure(`${output} is one of the program's own files. Give -o another name.`);
}
