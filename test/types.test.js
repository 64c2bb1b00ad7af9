import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { execute, xfc } from './support/programs.js';

const gjs_version = /\d+\.\d+/.exec(execute(['gjs', '--version']).stdout)[0];
const has_dialogs = readFileSync(join(root, '.xfc/types/classes.json'), 'utf8').includes('"AdwAlertDialog"');

const all_files = readdirSync(join(root, 'test/types')).map((file) => `test/types/${file}`);
const files = all_files.filter((file) => has_dialogs || !file.endsWith('/gtk-dialogs.ts'));
const { stdout, status } = xfc(['check', ...files]);
const errors = Array.from(
  stdout.matchAll(/^(.*?)\((\d+),\d+\): error ?(TS\d+)?: (.*)/gm),
  ([, file, line, code, message]) => ({ file, line: Number(line), code, message }),
);

/**
 * A line that the compiler must refuse ends in its codes. One that a check must refuse ends in "error: " and words of
 * the message, or in "error before GJS 1.76: " or "error since GJS 1.76: " and those.
 */
function marks_of(line) {
  const [, side, version, words] = /\/\/ error(?: (before|since) GJS ([\d.]+))?: (.*)/.exec(line) ?? [];
  if (!words) return line.match(/(?<=\/\/ .*)TS\d+/g) ?? [];
  const is_before = gjs_version.localeCompare(version, 'en', { numeric: true }) < 0;
  return !side || is_before === (side === 'before') ? [words] : [];
}

test('xfc check fails for these files, and for no other', () => {
  assert.equal(status, 1);
  assert.deepEqual(
    errors.filter(({ file }) => !files.includes(file)),
    [],
  );
});

for (const file of all_files) {
  const skip = !files.includes(file) && 'It needs libadwaita 1.5.';
  test(`${file} has just the errors that it names`, { skip }, () => {
    const named = readFileSync(join(root, file), 'utf8').split('\n').map(marks_of);
    const expected = named.flatMap((marks, index) => marks.map((mark) => `${index + 1} ${mark}`));
    const found = errors
      .filter((error) => error.file === file)
      .sort((a, b) => a.line - b.line)
      .map(({ line, code, message }) => {
        const words = named[line - 1].find((mark) => message.includes(mark));
        return `${line} ${code ?? words ?? message}`;
      });
    assert.deepEqual(found, expected, stdout);
  });
}

test('no wrong property is blamed on a StockId', () => {
  assert.match(stdout, /'lable' does not exist in type 'Partial<ConstructorProps>'/);
  assert.doesNotMatch(stdout, /does not exist in type 'StockId'/);
});

test('no typings are advised for the names of Node or of a browser, which GJS lacks', () => {
  assert.match(stdout, /"node:crypto" is a Node module, and this program runs in GJS/);
  assert.match(stdout, /'Buffer'. Node has it, but this program runs in GJS. Use a Uint8Array/);
  assert.match(stdout, /'document'. A browser has it, but this program runs in GJS/);
  assert.match(stdout, /'Worker'.* Use start_worker\(\)/);
  assert.doesNotMatch(stdout, /@types\/node|'lib' compiler option/);
});
