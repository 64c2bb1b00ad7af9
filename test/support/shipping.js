// Projects to make packages of.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../scripts/commands.js';
import { commit_all, copy_of_checkout } from './installing.js';
import { folder_with, xfc } from './programs.js';

/** Each of `changes` is the contents of a file, or a function from the old text to the new. */
export function change(cwd, changes) {
  for (const [name, contents] of Object.entries(changes)) {
    const file = join(cwd, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, typeof contents === 'function' ? contents(readFileSync(file, 'utf8')) : contents);
  }
}

export function link_framework(cwd, checkout = root) {
  mkdirSync(join(cwd, 'node_modules'), { recursive: true });
  symlinkSync(checkout, join(cwd, 'node_modules/xfc-gjs'));
}

/** A committed project from "xfc new", with `changes`. */
export function new_project(id, changes = {}) {
  const cwd = join(folder_with(), 'my project');
  assert.equal(xfc(['new', cwd, '--id', id]).status, 0);
  link_framework(cwd);
  change(cwd, changes);
  commit_all(cwd);
  return cwd;
}

/** The folders of XfcApp's project and the feed reader's, in a committed copy of the checkout. */
export function example_projects() {
  const copy = copy_of_checkout('xfc-gjs');
  change(copy, { '.gitignore': (text) => `${text}/node_modules\n` });
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
  commit_all(copy);
  return { xfcapp: copy, feeds: join(copy, 'apps/feeds') };
}

/** Runs "xfc ship", which must succeed. Returns the paths that it has printed, and its remarks. */
export function ship(cwd, format, env = {}) {
  const { status, stdout, stderr } = xfc(['ship', format, '-o', join(folder_with(), 'new folder')], {
    cwd,
    env: { ...process.env, ...env },
  });
  assert.equal(status, 0, stderr);
  return { files: stdout.trim().split('\n'), remarks: stderr };
}
