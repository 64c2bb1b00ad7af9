// What the toolchain makes of a faulty package.json or tsconfig.json, and of an id that another tool would refuse.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { execute, folder_with, xfc } from './support/programs.js';
import { assert_refused, project_with } from './support/refusals.js';

const with_manifest = (manifest) => project_with({ 'package.json': JSON.stringify(manifest) });

test('a field of the wrong type is named', () => {
  const values = {
    'a list': ['main.ts'],
    'a number': 1,
    'an object': {},
    true: true,
    'a text with a NUL': 'a\0',
  };
  for (const [kind, value] of Object.entries(values)) {
    for (const field of ['id', 'name', 'entry', 'settings'])
      assert_refused(
        with_manifest({ xfc: { entry: 'main.ts', [field]: value } }).command('run'),
        new RegExp(`package\\.json, "${field}" of "xfc" is ${kind}\\. Give a string`),
      );
    assert_refused(with_manifest({ name: value }).command('run'), new RegExp(`"name" is ${kind}`));
  }
  assert_refused(with_manifest({ name: '..' }).command('run'), /"name" "\.\." cannot name a file/);
});

test('the file and its "xfc" must be objects', () => {
  for (const value of [null, [], 'a', 1])
    assert_refused(with_manifest(value).command('run'), /must be an object/);
  for (const xfc of [[], 'a', false])
    assert_refused(with_manifest({ xfc }).command('run'), /"xfc" is .* must be an object/);
});

test('null is an absent field, and one that is not used gets a warning', () => {
  assert_refused(with_manifest({ xfc: null }).command('run'), /needs "xfc": \{ "entry"/);
  const xfc = { entry: 'main.ts', id: null, setings: 'a.ts', '//': 'a comment' };
  const { status, stdout, stderr } = with_manifest({ name: null, version: 1, xfc }).command('run');
  assert.deepEqual([status, stdout], [0, '1\n']);
  assert.match(stderr, /^.*"setings" of "xfc" is ignored.*\n.*"version" is a number.*\n$/);
});

test('a package.json that does not parse is named, also by the xfc in its own node_modules', () => {
  const { cwd, command } = project_with({ 'package.json': '{ "name": "a", }' });
  assert_refused(command('run'), /^xfc: .*package\.json is not valid JSON/);

  const installed = join(cwd, 'node_modules/xfc-gjs');
  for (const part of ['build', 'src', 'package.json'])
    cpSync(join(root, part), join(installed, part), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(installed, 'node_modules'));
  const result = execute([process.execPath, join(installed, 'build/xfc.js'), 'run'], { cwd });
  assert_refused(result, new RegExp(`^xfc: ${cwd}/package\\.json is not valid JSON`));
});

test('a package.json that is a link to nowhere does not pass for none', () => {
  const { cwd, command } = project_with({});
  rmSync(join(cwd, 'package.json'));
  symlinkSync('nowhere', join(cwd, 'package.json'));
  assert_refused(command('run', 'main.ts'), /package\.json cannot be read: no such file/);
});

test('a tsconfig.json that the compiler cannot take is named', () => {
  for (const [contents, cause] of [
    ['{ "compilerOptions": { "paths": { "a": [1] } } }', /tsconfig\.json, "a" of "paths" must be a list/],
    ['['.repeat(20_000), /tsconfig\.json is nested too deeply/],
    [Buffer.from('{}', 'utf16le'), /^xfc: tsconfig\.json is not UTF-8 text: .* UTF-8\.\n$/],
  ])
    assert_refused(
      project_with({ 'tsconfig.json': contents, 'main.ts': "import 'a';" }).command('pot'),
      cause,
    );
});

test('no package is made for an id that GApplication refuses', () => {
  const ids = ['notes', '../a.b', 'org.9a.Notes', 'org..Notes', 'org.example.Nötes', `a.${'b'.repeat(254)}`];
  const ask = `print(${JSON.stringify(ids)}.some(imports.gi.Gio.Application.id_is_valid))`;
  assert.equal(execute(['gjs', '-c', ask]).stdout, 'false\n');
  for (const id of ids)
    assert_refused(
      with_manifest({ xfc: { id, entry: 'main.ts' } }).command('package', '-o', 'out'),
      /the "id" .* is no application id/,
    );
});

test('xfc new refuses a name that meson keeps, and does not call a launcher "gjs"', () => {
  const cwd = folder_with();
  for (const id of ['org.example.Meson', 'org.example.meson-ui'])
    assert_refused(xfc(['new', 'a', '--id', id], { cwd }), /meson keeps those for itself/);
  assert.equal(xfc(['new', 'a', '--id', 'org.example.Gjs'], { cwd }).status, 0);
  assert.match(readFileSync(join(cwd, 'a/meson.build'), 'utf8'), /^project\('gjs-app'/);
});
