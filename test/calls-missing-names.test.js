// What lets a name pass that GJS lacks. Most of it holds for a whole program, so it cannot be shown in test/types.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { import_source } from '../scripts/import-source.js';
import { folder_with } from './support/programs.js';

const { check_missing_names } = await import_source('build/checks/missing-names.ts');
const { ask_gjs } = await import_source('build/checks/gjs-probe.ts');

/** Only a browser has it, and its typings are small. */
const USE = 'new ActiveXObject("a");';

const TYPINGS = 'node_modules/@girs/gjs/gjs.d.ts';
const GLOBALS = `declare const pkg: { initFormat(): void };
declare function _(text: string): string;
interface String { format(): string }`;

function faults_in(code, name = 'main.ts') {
  const folder = folder_with({ [name]: code, [TYPINGS]: GLOBALS });
  const file = join(folder, name);
  const options = { lib: ['lib.es5.d.ts', 'lib.scripthost.d.ts'], types: [], allowJs: true };
  const program = ts.createProgram([file, join(folder, TYPINGS)], options);
  return check_missing_names(program, [program.getSourceFile(file)], folder);
}

test('a use is refused unless the program guards it or may supply the name', () => {
  for (const code of [
    USE,
    `try { ${USE} } finally {}`,
    `try { setTimeout(() => { ${USE} }); } catch {}`,
    `import './own.js'; ${USE}`,
  ])
    assert.match(faults_in(code).join(), /main\.ts\(1,\d+\): error: ActiveXObject is in the typings/, code);
  for (const code of [
    `try { ${USE} } catch {}`,
    `if ('ActiveXObject' in globalThis) ${USE}`,
    `if (System.version >= 19000) ${USE}`,
    `globalThis.ActiveXObject ??= Own; ${USE}`,
    `Object.assign(globalThis, own); ${USE}`,
    `import 'a-polyfill'; ${USE}`,
    `imports.package.initGettext(); ${USE}`,
  ])
    assert.deepEqual(faults_in(code), [], code);
});

test('nothing is refused in plain JavaScript', () => assert.deepEqual(faults_in(USE, 'main.js'), []));

test("a launcher's globals pass in a program with a list of resources, whose bundle has them", () => {
  const refused = (code) => faults_in(code).map((line) => /error: (\S+)/.exec(line)[1]);
  const [list, uses] = ["import './a.gresource.xml';", "_('a').format();"];
  assert.deepEqual(refused(`pkg.initFormat(); ${uses}`).sort(), ['String.format', '_', 'pkg']);
  assert.deepEqual(refused(`${list} ${uses}`), ['String.format']);
  assert.deepEqual(refused(`${list} pkg.initFormat(); ${uses} ${USE}`), ['ActiveXObject']);
});

test('neither a missing library nor a name that crashes GJS 1.74 hides the later ones', () => {
  const { lacks } = ask_gjs([
    { module: 'Absent-1', path: ['name'] },
    { module: 'GLib-2.0', path: ['StrvBuilder', 'prototype', 'unref'] },
    { module: 'GLib-2.0', path: ['getenv'] },
    { module: 'GLib-2.0', path: ['no_such_function'] },
  ]);
  assert.deepEqual(lacks, [false, false, false, true]);
});

test('without a GJS to ask, nothing is refused', (context) => {
  const { PATH } = process.env;
  context.after(() => (process.env.PATH = PATH));
  process.env.PATH = folder_with();
  assert.deepEqual(faults_in(USE), []);
});
