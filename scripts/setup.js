import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { give_up, root, succeeds, xfc } from './commands.js';
import { install_system_packages } from './system-packages.js';

/**
 * Makes a fresh clone ready for `purposes`: system packages, npm packages and typings.
 *
 * @param {import('./system-packages.js').Purpose[]} purposes
 * @returns {Promise<void>}
 */
export async function set_up(purposes) {
  await install_system_packages(purposes);

  const is_stale = changed_at('node_modules/.package-lock.json') < changed_at('package-lock.json');
  if (is_stale && !succeeds([...npm(), 'ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error']))
    give_up('npm could not install the packages. Its messages are above.');

  if (
    !succeeds([
      process.execPath,
      xfc,
      'types',
      'Adw-1',
      ...(purposes.includes('test') ? ['GtkSource-5', 'Soup-3.0'] : []),
    ])
  )
    process.exit(1);
}

/**
 * Debian 13 has npm 9, which applies the "overrides" of package.json to only some of the packages.
 *
 * @returns {string[]}
 */
function npm() {
  const major = parseInt(execFileSync('npm', ['--version'], { encoding: 'utf8' }));
  return major >= 10 ? ['npm'] : ['npx', '--yes', 'npm@10'];
}

/**
 * @param {string} file
 * @returns {number}
 */
function changed_at(file) {
  return statSync(join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}
