import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { xfc } from './support/programs.js';

const files = readdirSync(join(root, 'test/types')).map((file) => `test/types/${file}`);
const { stdout, status } = xfc(['check', ...files]);
const errors = [...stdout.matchAll(/^(.*)\((\d+),\d+\): error (TS\d+)/gm)];

test('xfc check fails for these files, and for no other', () => {
  assert.equal(status, 1);
  assert.deepEqual(
    errors.filter(([, file]) => !files.includes(file)),
    [],
  );
});

for (const file of files)
  test(`${file} has just the errors that it names`, () => {
    const lines = readFileSync(join(root, file), 'utf8').split('\n');
    const expected = lines.flatMap(
      (line, index) => line.match(/(?<=\/\/ .*)TS\d+/g)?.map((code) => `${index + 1} ${code}`) ?? [],
    );
    const found = errors.filter((error) => error[1] === file).map(([, , line, code]) => `${line} ${code}`);
    assert.deepEqual(found, expected, stdout);
  });
