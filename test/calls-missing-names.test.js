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

function faults_in(code) {
  const folder = folder_with({ 'main.ts': code });
  const file = join(folder, 'main.ts');
  const program = ts.createProgram([file], { lib: ['lib.es5.d.ts', 'lib.scripthost.d.ts'], types: [] });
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
