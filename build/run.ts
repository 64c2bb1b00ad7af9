import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { bundle } from './bundle.js';
import { Failure, is_system_error } from './failure.js';

/** Builds the program at `entry` and runs it. Resolves to its exit status, as a shell would give it. */
export async function run(entry: string, args: string[]): Promise<number> {
  return in_scratch_folder(async (folder) => {
    const file = join(folder, `${program_name(entry)}.js`);
    await bundle(entry, file);
    return run_gjs(['-m', file, ...args]);
  });
}

export async function in_scratch_folder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'xfc-run-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The desktop knows a program by its file's name, so `table/main.ts` and `table/src/main.ts` give `table`. */
function program_name(entry: string): string {
  const { name, dir } = parse(resolve(entry));
  if (name !== 'main' && name !== 'index') return name;
  return basename(basename(dir) === 'src' ? dirname(dir) : dir) || name;
}

export async function run_gjs(args: string[], env = process.env): Promise<number> {
  const gjs = spawn('gjs', args, { stdio: 'inherit', env });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => gjs.kill(signal));
  try {
    const [status, signal] = (await once(gjs, 'exit')) as [number | null, NodeJS.Signals];
    return status ?? 128 + constants.signals[signal];
  } catch (error) {
    if (!is_system_error(error) || error.code !== 'ENOENT') throw error;
    throw new Failure('gjs is not on the PATH. Install the package "gjs" with apt, dnf or pacman.');
  }
}
