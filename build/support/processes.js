// Plain JavaScript, since the npm scripts use it too, before any package is installed.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The signals by which a user ends a command. */
export const ENDING_SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);

/**
 * @param {string} command
 * @returns {boolean}
 */
export function is_on_path(command) {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, command)));
}

/**
 * @param {import('node:child_process').ChildProcess} leader
 * @param {NodeJS.Signals | 0} [signal] 0 only asks
 * @returns {boolean} whether a process of the group was left
 */
export function kill_group({ pid }, signal = 'SIGKILL') {
  try {
    return !!pid && process.kill(-pid, signal);
  } catch {
    return false;
  }
}
