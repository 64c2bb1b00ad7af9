// Real meson, real locales, and a PATH without Node.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/commands.js';
import { execute, folder_with } from './programs.js';

/** Runs a command that must succeed, and returns what it printed. */
export function succeed(command, options) {
  const { status, stdout, stderr } = execute(command, options);
  assert.equal(status, 0, `${command.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

export const files_in = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => join(entry.parentPath ?? entry.path, entry.name).slice(folder.length + 1))
    .sort();

/** A copy of the checkout as it is now, without what git ignores. */
export function copy_of_checkout(name) {
  const copy = join(folder_with(), name);
  const files = succeed(['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: root,
  });
  for (const file of files.split('\0').filter((file) => file && existsSync(join(root, file))))
    cpSync(join(root, file), join(copy, file), { verbatimSymlinks: true });
  return copy;
}

export function commit_all(cwd) {
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.org',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
    [...identity, 'commit', '-qm', 'All'],
  ])
    succeed(['git', ...args], { cwd });
}

/** A PATH with all of the system's commands but those that match. */
export function path_without(pattern) {
  const folder = folder_with();
  for (const name of readdirSync('/usr/bin'))
    if (!pattern.test(name)) symlinkSync(`/usr/bin/${name}`, join(folder, name));
  return folder;
}

export const NODE = /^(node|nodejs|npm|npx)$/;

const locales = join(folder_with(), 'locales');

/** The environment of a user of `locale`, such as de_DE. */
export function speaking(locale) {
  const name = `${locale}.UTF-8`;
  mkdirSync(locales, { recursive: true });
  if (!existsSync(join(locales, name)))
    succeed(['localedef', '-i', locale, '-f', 'UTF-8', join(locales, name)]);
  return { LOCPATH: locales, LANG: name };
}

/** Root may read and write anywhere, unless it gives that up. */
export const UNPRIVILEGED =
  process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override,-dac_read_search'] : [];
