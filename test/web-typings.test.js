// A program that has its own typings for the web's globals still passes xfc check.
import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { root } from '../scripts/commands.js';
import { import_source } from '../scripts/import-source.js';
import { folder_with, xfc } from './support/programs.js';

const { yielding_web_typings } = await import_source('build/checks/own-web-typings.ts');
const { compiler_host } = await import_source('build/support/compiler-host.ts');
const { web_typings } = await import_source('build/support/paths.ts');

function assert_passes(files) {
  const tsconfig = { extends: './.xfc/tsconfig.json', include: ['*.ts'] };
  const cwd = folder_with({ 'package.json': '{}', 'tsconfig.json': JSON.stringify(tsconfig), ...files });
  cpSync(join(root, '.xfc/types'), join(cwd, '.xfc/types'), { recursive: true });
  writeFileSync(join(cwd, '.xfc/web.d.ts'), '/// <reference path="where/the/package/once/was.d.ts" />');
  const { status, stdout, stderr } = xfc(['check'], { cwd });
  assert.deepEqual([stdout, status], ['', 0], stderr);
}

test("the program's own declarations win, and a package's additions are merged", () =>
  assert_passes({
    'globals.d.ts': `
      declare const URL: { new (text: string): { own: 1 } };
      declare class AbortController { own: 1 }
      type Headers = Record<string, string>;
      interface Event { own: 1 }`,
    'node_modules/adds/index.d.ts': 'declare global { interface AbortSignal { added: 1 } } export {};',
    'main.ts': `
      import 'adds';
      declare global { function fetch(own: 1): 1; var performance: { own: 1 }; }
      declare const crypto: { own: 1 };
      class Response { own = 1 as const; }
      export const event: Event = { own: 1 };
      export const headers: Headers = { a: 'b' };
      export const all: 1[] = [new URL('a').own, new AbortController().own, fetch(1), performance.own, crypto.own, new Response().own];
      print(AbortSignal.abort().added, AbortSignal.abort().aborted, new URLSearchParams().size);
      // @ts-expect-error -- from when it had no typings
      print(structuredClone(1));`,
  }));

/** The compiler's errors with the typings of the web alone, which is quicker than with those of GTK. */
function errors_with(options, code) {
  const main = join(folder_with({ 'main.ts': `${code} export {};` }), 'main.ts');
  const settings = { lib: ['lib.es2022.d.ts'], types: [], strict: true, skipLibCheck: true, ...options };
  const create = (texts) => ts.createProgram([web_typings, main], settings, compiler_host(settings, texts));
  const program = create(yielding_web_typings(create()));
  return ts.getPreEmitDiagnostics(program, program.getSourceFile(main)).map(({ messageText }) => messageText);
}

test("the DOM's typings win", () => {
  const code = 'const init: RequestInit = { window: null }; URL.createObjectURL(new Blob());';
  assert.deepEqual(errors_with({ lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'] }, code), []);
});

test("Node's typings win", () => {
  const code = `const url: import('node:url').URL = new URL('a:'); URL.revokeObjectURL(''); performance.toJSON();`;
  assert.deepEqual(
    errors_with({ types: ['node'], typeRoots: [join(root, 'node_modules/@types')] }, code),
    [],
  );
});
