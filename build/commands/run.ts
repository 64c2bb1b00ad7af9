import type { ChildProcess } from 'node:child_process';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { bundle } from '../bundler/bundle.js';
import { start_gjs } from '../support/gjs.js';
import { ENDING_SIGNALS } from '../support/processes.js';
import { language_environment } from '../i18n/run-language.js';
import { icons_of, read_project, translating_project } from '../support/project.js';
import { in_scratch_folder } from '../support/tools.js';

/** How long a program may take to obey SIGTERM, in milliseconds. That is more than it waits for its writes. */
const PATIENCE = 15_000;

/** Within this many milliseconds, a second SIGINT is the same Ctrl+C, which npm has passed on. */
const ECHO = 1000;

/** Builds the program at `entry` and runs it. Resolves to its exit status, as a shell would give it. */
export function run(entry: string, args: string[], language?: string): Promise<number> {
  return in_scratch_folder(async (folder) => {
    const { file, env } = await prepare(entry, folder, language);
    const { child, status } = start_gjs(file, args, env);
    pass_signals_on(child);
    return status;
  });
}

// A program ends in order at these signals. One that hangs cannot hear them, and is killed.
function pass_signals_on(child: ChildProcess): void {
  const kill = (): void => {
    console.error('xfc: the program did not end, and is killed.');
    child.kill('SIGKILL');
  };
  const offer_to_kill = (): void => {
    process.once('SIGINT', kill);
    console.error('xfc: waiting for the program to end. Another Ctrl+C kills it.');
  };
  for (const signal of ENDING_SIGNALS) process.on(signal, () => child.kill(signal));
  process.once('SIGTERM', () => setTimeout(kill, PATIENCE).unref());
  process.once('SIGINT', () => setTimeout(offer_to_kill, ECHO).unref());
}

export interface Prepared {
  /** The bundle. */
  file: string;
  env: NodeJS.ProcessEnv;
  /** The files that it was made from. */
  inputs: string[];
}

/** Puts into the empty `folder` all that the program needs to run uninstalled. */
export async function prepare(
  entry: string,
  folder: string,
  language?: string,
  preludes: string[] = [],
): Promise<Prepared> {
  const project = translating_project(entry);
  // A pseudo-translation needs no po folder.
  const domain = (language === 'pseudo' ? read_project(dirname(resolve(entry))) : project)?.name;
  const file = join(folder, `${project?.entry === resolve(entry) ? project.name : program_name(entry)}.js`);
  const inputs = await bundle(entry, file, { domain, preludes, development: true });
  const env = await language_environment({ entry, project, folder }, language);
  return { file, inputs, env: { ...env, ...(project && icons_of(project)) } };
}

/** The desktop knows a program by its file's name, so `table/main.ts` and `table/src/main.ts` give `table`. */
function program_name(entry: string): string {
  const { name, dir } = parse(resolve(entry));
  if (name !== 'main' && name !== 'index') return name;
  return basename(basename(dir) === 'src' ? dirname(dir) : dir) || name;
}
