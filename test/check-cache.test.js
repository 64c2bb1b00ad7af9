// "xfc check" repeats its last verdict while nothing has changed, and never after something has.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { root } from '../scripts/commands.js';
import { import_source } from '../scripts/import-source.js';
import { execute, folder_with } from './support/programs.js';

const { find_gir } = await import_source('build/typings/gir.ts');

const ui = (id, property = 'label') =>
  `<interface><template class="Form" parent="GtkWindow"><child><object class="GtkButton" id="${id}">
  <property name="${property}">Go</property></object></child></template></interface>`;

const FILES = {
  'package.json': '{ "name": "a", "version": "1" }',
  'tsconfig.json': '{ "extends": "./.xfc/tsconfig.json" }',
  'main.ts': `import { Gtk, load_ui } from 'xfc-gjs';
    import { size } from 'measures';
    import { version } from './package.json';
    import { count } from './count.js';
    import file from './form.ui';
    export class Form extends Gtk.Window {
      readonly ui = load_ui(this, file);
      fill(unused: string): void { this.ui.go.set_label(version); this.ui.go.set_size_request(size, count); }
    }`,
  'count.ts': 'export const count = 123;',
  'form.ui': ui('go'),
  'store/one/index.d.ts': 'export const size: number;',
  'store/two/index.d.ts': 'export const size: string;',
};

// The project has a copy of the framework, so that a test can change that too.
const cwd = folder_with(FILES);
const at = (file) => join(cwd, file);
const FRAMEWORK = 'node_modules/xfc-gjs';
for (const part of ['build', 'src', 'docs/differences.md', 'package.json'])
  fs.cpSync(join(root, part), at(`${FRAMEWORK}/${part}`), { recursive: true });
fs.symlinkSync(join(root, 'node_modules'), at(`${FRAMEWORK}/node_modules`));
fs.symlinkSync('../store/one', at('node_modules/measures'));
fs.cpSync(join(root, '.xfc/types'), at('.xfc/types'), { recursive: true });

const spy = folder_with({
  'spy.cjs': `process.on('exit', () => {
    if (Object.keys(require.cache).some((file) => file.endsWith('/typescript.js'))) console.error('compiled');
  });`,
});
const CHECK = ['--require', join(spy, 'spy.cjs'), at(`${FRAMEWORK}/build/xfc.js`), 'check'];

/** The exit status with what was printed, and whether the compiler was loaded. */
function check(args = [], options = {}) {
  const { status, stdout, stderr } = execute([process.execPath, ...CHECK, ...args], { cwd, ...options });
  return { said: `${status} ${stdout}`.trim(), compiled: stderr.endsWith('compiled\n') };
}

const [PASSED, PASSED_AGAIN] = [true, false].map((compiled) => ({ said: '0', compiled }));

/** The verdict on the project as it was made, as the cache has it. */
let kept;
const CACHE = at('.xfc/cache/project');
const COMPILER = at('.xfc/cache/compiler');
const declaration = at('.xfc/ui/form.d.ui.ts');

/** Changes a file with its times kept, or removes it, for the length of test `t`. The kept verdict then holds again. */
function change(t, file, edit) {
  const old = fs.existsSync(at(file)) ? fs.readFileSync(at(file), 'utf8') : undefined;
  t.after(() => (old === undefined ? fs.rmSync(at(file)) : fs.writeFileSync(at(file), old)));
  if (!edit) return fs.rmSync(at(file));
  if (old !== undefined) execute(['touch', '-r', at(file), join(spy, 'times')]);
  fs.mkdirSync(dirname(at(file)), { recursive: true });
  fs.writeFileSync(at(file), edit(old));
  if (old !== undefined) execute(['touch', '-r', join(spy, 'times'), at(file)]);
}

/** A test that begins with the kept verdict in force. */
function after_a_check(name, work) {
  test(name, (t) => {
    fs.rmSync(dirname(CACHE), { recursive: true });
    fs.mkdirSync(dirname(CACHE));
    for (const [file, contents] of kept) fs.writeFileSync(file, contents);
    assert.deepEqual(check(), PASSED_AGAIN);
    return work(t);
  });
}

test('the second check of a project does without the compiler', () => {
  assert.deepEqual(check(), PASSED);
  assert.deepEqual(check(), PASSED_AGAIN);
  kept = [CACHE, COMPILER, declaration].map((file) => [file, fs.readFileSync(file)]);
});

after_a_check('errors of both kinds are reported again, after edits that keep size and time', (t) => {
  change(t, 'count.ts', (text) => text.replace('123', "'2'"));
  change(t, 'form.ui', () => ui('go', 'lable'));
  const { said } = check();
  assert.match(said, /^1 main\.ts.*TS2345.*\nform\.ui.*lable/);
  assert.deepEqual(check(), { said, compiled: false });
});

const swap = (old, text) => (source) => source.replace(old, text);

const CHANGES = [
  ['a new file', 'new.ts', () => 'export const a: string = 1;', /new\.ts.*TS2322/],
  ['a deleted file', 'count.ts', undefined, /TS2307.*count/],
  ['a new id in a UI file', 'form.ui', () => ui('no'), /TS2339.*'go'/],
  [
    'tsconfig.json',
    'tsconfig.json',
    swap('}', ', "compilerOptions": { "noUnusedParameters": true } }'),
    /TS6133/,
  ],
  ['package.json', 'package.json', swap('"1"', '100'), /TS2345/],
  ['a package that comes before another', 'node_modules/measures.d.ts', () => 'export {};', /TS2305.*size/],
  [
    'the typings',
    '.xfc/types/@girs/gtk-4.0/gtk-4.0.d.ts',
    swap(/set_size_request\(/g, 'set_size_requesx('),
    /TS2551/,
  ],
  ['the framework', `${FRAMEWORK}/src/index.ts`, () => 'export {};', /TS2305.*load_ui/],
  [
    'the toolchain',
    `${FRAMEWORK}/build/commands/full-check.ts`,
    swap('noEmit: true', 'noUnusedParameters: true, $&'),
    /TS6133/,
  ],
];

for (const [what, file, edit, error] of CHANGES)
  after_a_check(`a change is seen: ${what}`, (t) => {
    change(t, file, edit);
    assert.match(check().said, error);
  });

after_a_check('a package whose link leads elsewhere is seen', (t) => {
  const link = (target) => {
    fs.unlinkSync(at('node_modules/measures'));
    fs.symlinkSync(target, at('node_modules/measures'));
  };
  t.after(() => link('../store/one'));
  link('../store/two');
  assert.match(check().said, /TS2345/);
});

after_a_check('GJS is asked again, and so is missed when it is gone', () => {
  const env = { ...process.env, PATH: folder_with() };
  assert.deepEqual(check([], { env }), { said: '1', compiled: true });
});

after_a_check('the files that are named, and the folder, are part of the question', (t) => {
  assert.deepEqual(check(['count.ts']), PASSED);
  assert.deepEqual(check(), PASSED_AGAIN);
  change(t, 'new.ts', () => 'export const a: string = 1;');
  assert.match(check(['new.ts']).said, /^1 new\.ts/);
  assert.match(check().said, /^1 new\.ts/);
  assert.match(check([], { cwd: at('store') }).said, /^1 \.\.\/new\.ts/);
});

after_a_check('a cache that is damaged, of another version or cannot be written is passed over', () => {
  for (const damage of [swap('"is_clean":true', '"is_clean":null'), swap('cache 1', 'cache 2')]) {
    fs.writeFileSync(CACHE, damage(fs.readFileSync(CACHE, 'utf8')));
    assert.deepEqual(check(), PASSED);
    fs.writeFileSync(COMPILER, fs.readFileSync(COMPILER).fill(7, 1000));
  }
  // Permissions would not stop root.
  fs.rmSync(dirname(CACHE), { recursive: true });
  fs.writeFileSync(dirname(CACHE), '');
  assert.deepEqual(check(), PASSED);
});

after_a_check('two checks at once both see a changed GIR file', async () => {
  const gir = fs.readFileSync(find_gir('Gtk-4.0'), 'utf8');
  const folder = folder_with({ 'Gtk-4.0.gir': gir.replace('"set_size_request"', '"set_size_requesx"') });
  const env = { ...process.env, GI_GIR_PATH: [folder, process.env.GI_GIR_PATH ?? []].flat().join(delimiter) };
  const start = () => promisify(execFile)(process.execPath, CHECK, { cwd, env }).catch((error) => error);
  const results = await Promise.all([start(), start()]);
  const { said, compiled } = check([], { env });
  assert.match(said, /^1 main\.ts.*TS2551/);
  assert.equal(compiled, false);
  for (const { code, stdout } of results) assert.equal(`${code} ${stdout}`.trim(), said);
});
