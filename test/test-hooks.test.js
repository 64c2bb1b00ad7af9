// The hooks and the skipped tests of xfc test, from outside.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parseXml } from '@rgrove/parse-xml';
import { execute, folder_with, xfc } from './support/programs.js';

const IMPORTS = `import { GLib, Gtk } from 'xfc-gjs';
import { after_each, before_each, expect_logged, find_all, show, skip, test } from 'xfc-gjs/testing';
const pause = () => new Promise((resolve) => setTimeout(resolve, 1));
const note = (word) => GLib.spawn_command_line_sync("sh -c 'echo " + word + " >> steps'");\n`;

function run(files, ...args) {
  const sources = Object.entries(files).map(([name, body]) => [`${name}.test.ts`, IMPORTS + body]);
  const cwd = folder_with(Object.fromEntries(sources));
  return { cwd, ...xfc(['test', ...args], { cwd }) };
}

test('hooks run around each test however it ends, and one that fails fails the test', () => {
  const { cwd, status, stdout } = run({
    a: `test('passes', async () => { note('passes'); await show(new Gtk.Label('Open')); });
      before_each(async () => { await pause(); note('B1'); });
      before_each(() => note('B2'));
      after_each(async () => { await pause(); note('A1:' + find_all({ text: 'Open' }).length); });
      after_each(() => { note('A2'); for (const window of Gtk.Window.list_toplevels()) window.hide(); });
      test('throws', async () => { await show(new Gtk.Label(), { maximized: true }); throw new Error('body'); });
      test('skips', () => { skip('why'); note('never'); });
      test('hangs', () => new Promise(() => {}), { timeout: 2000 });
      test('declares a hook', () => after_each(() => {}));`,
    b: `let count = 0;
      before_each(async () => { if (++count === 1) throw new Error('set-up'); if (count === 2) skip('by a hook'); });
      after_each(() => { if (count === 3 || count === 4) throw new Error('tear-down'); if (count === 5) skip('late'); });
      after_each(() => count === 6 ? new Promise(() => {}) : undefined);
      after_each(() => note('last'));
      test('bad set-up', () => note('never'));
      test('skipped by a hook', () => note('never'));
      test('bad tear-down', () => {});
      test('skipped, with a bad tear-down', () => skip('hidden'));
      test('skipped too late', () => {});
      test('a hook hangs', () => {}, { timeout: 1000 });`,
    c: `skip('at the top');`,
    d: `test('no reason', () => skip());`,
  });
  assert.equal(
    readFileSync(join(cwd, 'steps'), 'utf8').replaceAll('\n', ' '),
    `B1 B2 passes A1:1 A2 ${'B1 B2 A1:0 A2 '.repeat(4)}${'last '.repeat(6)}`,
    stdout,
  );
  for (const pattern of [
    /✔ passes/,
    /✖ throws .*\n *Error: body/,
    /- skips \(skipped: why\)/,
    /✖ hangs .*\n *The test did not end within 2000 ms/,
    /✖ declares a hook .*\n.*after_each\(\) is called inside a test/,
    /✖ bad set-up .*\n *Error: set-up/,
    /- skipped by a hook \(skipped: by a hook\)/,
    /✖ bad tear-down .*\n *Error: tear-down/,
    /✖ skipped, with a bad tear-down .*\n *Error: tear-down/,
    /✖ skipped too late .*\n.*skip\(\) ends a running test/,
    /✖ a hook hangs .*\n *An after_each hook did not end within 1000 ms/,
    /✖ \(loading the file\)[^]*in before_each\(\) to skip them all/,
    /✖ no reason .*\n.*skip\(\) needs a reason/,
    /\n1 passed, 10 failed, 2 skipped\n/,
  ])
    assert.match(stdout, pattern);
  assert.equal(status, 1);

  // The picture of a failure is taken before the hooks close its windows.
  const folder = join(cwd, '_build/failed-tests');
  const picture = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('throws.png')),
  );
  assert.equal(execute(['identify', '-format', '%[hex:p{5,800}]', picture]).stdout, 'F6F5F4');
});

test('a skipped test fails no run, and each report has its reason as text', () => {
  const a = String.raw`test('a', () => { expect_logged(/never/); skip('no <b> & "c" # d\nnot ok'); });`;
  const tap = run({ a }, '--reporter', 'tap');
  assert.deepEqual(
    [tap.status, tap.stdout],
    [0, 'TAP version 13\nok 1 - a.test.ts: a # SKIP no <b> & "c" \\# d not ok\n1..1\n'],
  );

  const { cwd, stdout } = run({ a }, '--reporter', 'junit', '-o', 'report.xml');
  assert.equal(
    stdout,
    'a.test.ts\n  - a (skipped: no <b> & "c" # d not ok)\n\n0 passed, 0 failed, 1 skipped\n',
  );
  const { root } = parseXml(readFileSync(join(cwd, 'report.xml'), 'utf8'));
  const skipped = root.children[1].children[1].children[1];
  assert.deepEqual({ ...root.attributes }, { tests: '1', failures: '0', skipped: '1' });
  assert.equal(skipped.name, 'skipped');
  assert.match(skipped.attributes.message, /^no <b> & "c" # d\snot ok$/);
});
