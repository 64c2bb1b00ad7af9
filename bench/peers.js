// Builds the programs of bench/programs, and says how to start each.
import { execFileSync } from 'node:child_process';
import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { give_up, root, succeeds, xfc } from '../scripts/commands.js';

export const PROGRAMS = join(root, 'bench/programs');
export const OUTPUT = join(root, '_build/bench');
mkdirSync(OUTPUT, { recursive: true });

/** @typedef {(program: string) => string[]} Peer gives the command that starts its version of a program */

/** @type {Peer} */
export const plain = (program) => ['gjs', '-m', join(PROGRAMS, 'plain', `${program}.js`)];

/** @type {Peer} */
export function ours(program) {
  const bundle = join(OUTPUT, `${program}.js`);
  must([process.execPath, xfc, 'build', join(PROGRAMS, 'xfc', `${program}.ts`), '-o', bundle]);
  return ['gjs', '-m', bundle];
}

/** @type {Peer} */
function gtkmm(program) {
  const [source, binary] = [join(PROGRAMS, 'gtkmm', `${program}.cc`), join(OUTPUT, program)];
  if ((statSync(binary, { throwIfNoEntry: false })?.mtimeMs ?? 0) < statSync(source).mtimeMs) {
    const flags = execFileSync('pkg-config', ['--cflags', '--libs', 'gtkmm-4.0'], { encoding: 'utf8' });
    must(['g++', '-std=c++17', '-O2', '-Wall', source, '-o', binary, ...flags.trim().split(' ')]);
  }
  return [binary];
}

/** @type {Record<string, Peer>} */
export const PEERS = {
  'plain GJS': plain,
  'xfc-gjs': ours,
  // The system's Python, since another on the PATH would lack PyGObject.
  PyGObject: (program) => ['/usr/bin/python3', join(PROGRAMS, 'python', `${program}.py`)],
  gtkmm,
};

/**
 * Compiles a program's schema, as an installation would.
 *
 * @param {string} name
 * @param {string} module the one with its settings
 * @returns {string} its folder
 */
export function install_schema(name = 'xfcapp', module = 'apps/xfcapp/settings.ts') {
  must([process.execPath, xfc, 'schema', module, '-o', join(OUTPUT, `${name}.gschema.xml`)]);
  must(['glib-compile-schemas', OUTPUT]);
  return OUTPUT;
}

/**
 * @param {string[]} command
 * @returns {void}
 */
function must(command) {
  if (!succeeds(command)) give_up(`This failed: ${command.join(' ')}`);
}
