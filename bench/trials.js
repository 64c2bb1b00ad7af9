// The ways in which one run of a program gives its figures.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { root, xfc } from '../scripts/commands.js';

/** @import { Trial } from './report.js' */

/** A program that hangs fails the benchmark after this many milliseconds. */
const PATIENCE = 120_000;

/** The clock of `GLib.get_monotonic_time()`, in milliseconds. */
const now = () => Number(process.hrtime.bigint()) / 1e6;

/**
 * Runs a program until it prints, which it does at its first frame.
 *
 * @param {string[]} command
 * @param {NodeJS.ProcessEnv} env
 * @returns {Promise<{ start: number, end: number, said: string, peak_mb: number }>}
 */
async function launch([file = '', ...args], env) {
  const start = now();
  const child = spawn(file, args, { env, stdio: ['ignore', 'pipe', 'inherit'], timeout: PATIENCE });
  const closed = once(child, 'close');
  const [said = ''] = String(await Promise.race([once(child.stdout, 'data'), closed])).split('\n');
  const end = now();
  if (child.exitCode !== null || child.signalCode) throw new Error(`${file} ended before its first frame.`);
  const peak = /^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1];
  child.kill('SIGKILL');
  await closed;
  await setTimeout(50); // for the window manager and the bus to let go of it
  return { start, end, said, peak_mb: Number(peak) / 1024 };
}

/**
 * The milliseconds from the start of a process to its first frame, and its peak memory until then in megabytes.
 *
 * @param {string[]} command
 * @param {NodeJS.ProcessEnv} env
 * @returns {Trial}
 */
export function first_frame(command, env) {
  return async () => {
    const { start, end, peak_mb } = await launch(command, env);
    return [end - start, peak_mb];
  };
}

/**
 * The time to the first frame, cut at the monotonic times that the program then prints.
 *
 * @param {string[]} command
 * @param {NodeJS.ProcessEnv} env
 * @returns {Trial}
 */
export function phases(command, env) {
  return async () => {
    const { start, end, said } = await launch(command, env);
    const marks = said.split(' ').map((mark) => Number(mark) / 1000);
    return [...marks, end].map((mark, index) => mark - (marks[index - 1] ?? start));
  };
}

/**
 * The milliseconds from the start of a process to each of the monotonic times that it prints.
 *
 * @param {string[]} command
 * @param {NodeJS.ProcessEnv} env
 * @returns {Trial}
 */
export function milestones(command, env) {
  return async () => {
    const { start, said } = await launch(command, env);
    return said.split(' ').map((mark) => Number(mark) / 1000 - start);
  };
}

/**
 * The figures that a program measures itself.
 *
 * @param {string[]} command
 * @param {NodeJS.ProcessEnv} env
 * @returns {Trial}
 */
export function printed([file = '', ...args], env) {
  return () =>
    execFileSync(file, args, { env, encoding: 'utf8', timeout: PATIENCE }).trim().split(' ').map(Number);
}

/**
 * The milliseconds from the start of a process to its end.
 *
 * @param {string[]} command
 * @returns {Trial}
 */
export function whole_run([file = '', ...args]) {
  return () => {
    const start = performance.now();
    execFileSync(file, args, { cwd: root, stdio: 'pipe', timeout: PATIENCE });
    return [performance.now() - start];
  };
}

/**
 * The milliseconds of processor time that a process takes, with the children that it waits for.
 *
 * @param {string[]} command
 * @param {number} status what it must exit with
 * @returns {Trial}
 */
export function processor_time(command, status) {
  const script = 'TIMEFORMAT="%U %S"; time "$@" >/dev/null';
  return () => {
    const env = { ...process.env, LC_ALL: 'C.UTF-8' };
    const result = spawnSync('bash', ['-c', script, 'bash', ...command], { env, encoding: 'utf8' });
    if (result.status !== status) throw new Error(result.stderr);
    const [user = NaN, system = NaN] = result.stderr.trim().split(/\s/).slice(-2).map(Number);
    return [(user + system) * 1000];
  };
}

/**
 * Starts `xfc dev`. The trial gives the milliseconds from `save` until the program has printed the mark that was saved.
 *
 * @param {import('../scripts/desktop.js').Desktop} desktop
 * @param {string} entry
 * @param {(mark: string) => void} save
 * @returns {{ trial: Trial, stop: () => Promise<unknown> }}
 */
export function restarts(desktop, entry, save) {
  save('first');
  const dev = desktop.spawn(process.execPath, [xfc, 'dev', entry], { cwd: root });
  let [said, saves] = ['', 0];
  dev.stdout.on('data', (data) => (said += String(data)));
  return {
    async trial() {
      await setTimeout(1000); // the type check of the last save is still running, as it often is
      const [start, mark] = [performance.now(), `save ${++saves}.`];
      save(mark);
      while (!said.includes(mark)) await once(dev.stdout, 'data', { signal: AbortSignal.timeout(PATIENCE) });
      return [performance.now() - start];
    },
    stop: () => (dev.kill(), once(dev, 'exit')),
  };
}
