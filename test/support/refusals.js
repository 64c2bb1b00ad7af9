// For tests of what the xfc command does with bad input.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder_with, xfc } from './programs.js';

const MANIFEST = '{ "name": "a", "xfc": { "id": "org.example.A", "entry": "main.ts" } }';

/** A project with `files`, and a way to run commands in it. */
export function project_with(files) {
  const cwd = folder_with({ 'package.json': MANIFEST, 'main.ts': 'print(1);', ...files });
  const command = (...args) => xfc(args, { cwd, env: { ...process.env, LC_ALL: 'C.UTF-8' } });
  /** The .pot file of the project, which must come with no complaint. */
  const template = () => {
    const { status, stderr } = command('pot');
    assert.deepEqual([status, stderr], [0, '']);
    return readFileSync(join(cwd, 'po/a.pot'), 'utf8');
  };
  return { cwd, command, template };
}

/** The command failed with `pattern`, and with no stack trace. */
export function assert_refused({ status, stderr }, pattern) {
  assert.match(stderr, pattern);
  assert.doesNotMatch(stderr, /^\s+at /m);
  assert.equal(status, 1);
}
