// Builds and runs programs from Node, the way a user does.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { root, xfc as xfc_script } from '../../scripts/commands.js';
import { import_source } from '../../scripts/import-source.js';

const scratch = mkdtempSync(join(tmpdir(), 'xfc-test-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

const { without_known_noise } = await import_source('build/testing/known-noise.ts');

/** GTK 4.24 opens EGL whatever it draws with, and Mesa then remarks that Xvfb has no GPU. */
const NO_GPU = /^(MESA-EGL:|libEGL) warning: .*DRI3.*\n/gm;

/** What a program wrote to stderr, but for the warnings that do not fail a test of `xfc test` either. */
function without_noise(stderr) {
  // GLib puts an empty line before each warning.
  const messages = stderr.replace(NO_GPU, '').match(/\n?.+\n?|\n/g) ?? [];
  const kept = new Set(without_known_noise(messages.map((message) => message.trim())));
  return messages.filter((message) => kept.has(message.trim())).join('');
}

/** A new folder outside the checkout, with `files` in it. */
export function folder_with(files = {}) {
  const folder = mkdtempSync(join(scratch, 'f'));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

export function execute([command, ...args], options = {}) {
  const result = spawnSync(command, args, { encoding: 'utf8', timeout: 300_000, ...options });
  if (result.error) throw result.error;
  return typeof result.stderr === 'string' ? { ...result, stderr: without_noise(result.stderr) } : result;
}

export function xfc(args, options = {}) {
  return execute([process.execPath, xfc_script, ...args], { cwd: root, ...options });
}

/** Returns the path of the bundle. */
export function build(entry, name = 'program') {
  const bundle = join(folder_with(), `${name}.js`);
  const { status, stderr } = xfc(['build', entry, '-o', bundle]);
  if (status !== 0 || stderr) throw new Error(stderr);
  return bundle;
}

export function build_source(source) {
  return build(join(folder_with({ 'main.ts': source }), 'main.ts'));
}

/** Starts a bundle, or a command that is given as a list. `lines` and `stderr` grow as it prints, and `exit` resolves to its status or signal. */
export function launch(bundle, env, args = [], wrapper = []) {
  const [command, ...rest] = [
    ...wrapper,
    ...(Array.isArray(bundle) ? bundle : ['gjs', '-m', bundle]),
    ...args,
  ];
  const child = spawn(command, rest, { env, cwd: '/', timeout: 300_000 });
  let [stdout, stderr] = ['', ''];
  const program = {
    exit: once(child, 'close').then(([status, signal]) => status ?? signal),
    kill: (signal) => child.kill(signal),
    get stderr() {
      return without_noise(stderr);
    },
    get lines() {
      return stdout.split('\n').slice(0, -1);
    },
  };
  child.stdout.setEncoding('utf8').on('data', (data) => (stdout += data));
  child.stderr.setEncoding('utf8').on('data', (data) => (stderr += data));
  return program;
}
