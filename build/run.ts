import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { bundle } from './bundle.js';
import { Failure, is_system_error } from './failure.js';
import { language_environment } from './i18n/run-language.js';
import { read_project, translating_project, type Project } from './project.js';
import { in_scratch_folder } from './tools.js';

/** Builds the program at `entry` and runs it. Resolves to its exit status, as a shell would give it. */
export function run(entry: string, args: string[], language?: string): Promise<number> {
  return in_scratch_folder(async (folder) => {
    const project = translating_project(entry);
    // A pseudo-translation needs no po folder.
    const domain = (language === 'pseudo' ? read_project(dirname(resolve(entry))) : project)?.name;
    const file = join(folder, `${project?.entry === resolve(entry) ? project.name : program_name(entry)}.js`);
    await bundle(entry, file, domain);
    const env = await language_environment({ entry, project, folder }, language);
    return run_gjs(['-m', file, ...args], { ...env, ...(project && icons_of(project)) });
  });
}

function icons_of({ root }: Project): NodeJS.ProcessEnv {
  return {
    XDG_DATA_DIRS: `${process.env.XDG_DATA_DIRS || '/usr/local/share:/usr/share'}:${join(root, 'data')}`,
  };
}

/** The desktop knows a program by its file's name, so `table/main.ts` and `table/src/main.ts` give `table`. */
function program_name(entry: string): string {
  const { name, dir } = parse(resolve(entry));
  if (name !== 'main' && name !== 'index') return name;
  return basename(basename(dir) === 'src' ? dirname(dir) : dir) || name;
}

export async function run_gjs(args: string[], more: NodeJS.ProcessEnv = {}): Promise<number> {
  const gjs = spawn('gjs', args, { stdio: 'inherit', env: { ...process.env, ...more } });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => gjs.kill(signal));
  try {
    const [status, signal] = (await once(gjs, 'exit')) as [number | null, NodeJS.Signals];
    return status ?? 128 + constants.signals[signal];
  } catch (error) {
    if (!is_system_error(error) || error.code !== 'ENOENT') throw error;
    throw new Failure('gjs is not on the PATH. Install the package "gjs" with apt, dnf or pacman.');
  }
}
