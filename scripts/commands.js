// This and setup.js run before any npm package is installed, so they use Node alone.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** The script behind the `xfc` command. */
export const xfc = join(root, 'build/xfc.js');

/**
 * Runs a command in the checkout, on this terminal.
 *
 * @param {string[]} command
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {boolean} whether it succeeded
 */
export function succeeds([file = '', ...args], env = process.env) {
  const { status, error } = spawnSync(file, args, { cwd: root, stdio: 'inherit', env });
  if (error) console.error(error.message);
  return status === 0;
}

/**
 * @param {string} message
 * @returns {never}
 */
export function give_up(message) {
  console.error(message);
  process.exit(1);
}
