// A worker needs no set-up under any command. Those of "xfc test" are in test/gjs/worker.test.ts.
import assert from 'node:assert/strict';
import { appendFileSync, cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root, xfc as xfc_script } from '../scripts/commands.js';
import { until } from '../scripts/desktop.js';
import { entry, header } from './support/catalogues.js';
import { speaking, succeed } from './support/installing.js';
import { execute, folder_with, launch, xfc } from './support/programs.js';

const work = (text) => `import { _ } from 'xfc-gjs';
  import { parseXml } from '@rgrove/parse-xml';
  import { MARK } from './mark.js';
  export const greet = (xml: string): string => _('${text}') + parseXml(xml).text + MARK;
  export function fail(): void {
    throw new Error('no good');
  }`;

const parent = folder_with();
assert.equal(xfc(['new', 'demo', '--id', 'org.example.Demo'], { cwd: parent }).status, 0);
const cwd = join(parent, 'demo');
const save = (file, text) => writeFileSync(join(cwd, file), text);
mkdirSync(join(cwd, 'node_modules'));
symlinkSync(root, join(cwd, 'node_modules/xfc-gjs'));
symlinkSync(join(root, 'node_modules/@rgrove'), join(cwd, 'node_modules/@rgrove'));
save('po/LINGUAS', 'de');
save('po/de.po', header() + entry('Hello', 'Hallo'));
save('src/work.ts', work('Hello'));
save('src/mark.ts', "export const MARK = '!';");
save(
  'src/main.ts',
  `import { start_worker } from 'xfc-gjs';
  import * as work from './work.js' with { type: 'worker' };
  const worker = start_worker({}, work);
  print(await worker.greet('<a> Ada</a>'));
  await worker.fail().catch((error) => print(error.stack.match(/src.\\w+\\.ts:\\d+/g)));`,
);

const PLACES = 'src/work.ts:6,src/main.ts:5';
const german = { ...process.env, ...speaking('de_DE'), LANGUAGE: '', LC_ALL: '' };

test('xfc run runs it, in the language of the program', () => {
  const { stdout, stderr } = xfc(['run'], { cwd, env: german });
  assert.deepEqual([stdout, stderr], [`Hallo Ada!\n${PLACES}\n`, '']);
});

test('a minified program is one file and its map, which may be moved', () => {
  const [built, moved] = [folder_with(), join(folder_with(), "today's place")];
  assert.equal(xfc(['build', 'src/main.ts', '--minify', '-o', join(built, 'demo.js')], { cwd }).stderr, '');
  for (const file of ['demo.js', 'demo.js.map']) cpSync(join(built, file), join(moved, file));
  assert.equal(succeed(['gjs', '-m', join(moved, 'demo.js')], { cwd: '/' }), `Hello Ada!\n${PLACES}\n`);
});

test('xfc pot finds its messages', () => {
  assert.equal(xfc(['pot'], { cwd }).status, 0);
  assert.match(readFileSync(join(cwd, 'po/demo.pot'), 'utf8'), /#: src\/work\.ts:4\nmsgid "Hello"/);
});

test('meson installs it, and builds it again when a file that only the worker imports changes', () => {
  const [build, prefix] = [folder_with(), folder_with()];
  succeed(['meson', 'setup', build, '--prefix', prefix], { cwd });
  succeed(['meson', 'install', '-C', build]);
  const { stdout, stderr } = execute([join(prefix, 'bin/demo')], { cwd: '/', env: german });
  assert.deepEqual([stdout, stderr], [`Hallo Ada!\n${PLACES}\n`, '']);
  const is_stale = () => !succeed(['ninja', '-n', '-C', build]).includes('no work to do');
  assert.equal(is_stale(), false);
  appendFileSync(join(cwd, 'src/mark.ts'), '\n');
  assert.equal(is_stale(), true);
});

test("xfc dev starts it again when the worker's files change, also after a failed build", async (t) => {
  const dev = launch([process.execPath, xfc_script, '-C', cwd, 'dev'], process.env);
  t.after(() => (dev.kill(), dev.exit));
  const prints = (line) => until(() => dev.lines.includes(line), line);
  await prints('Hello Ada!');
  save('src/work.ts', work('Welcome'));
  await prints('Welcome Ada!');
  save('src/mark.ts', 'export const = ;');
  await until(() => /src\/mark\.ts:1:/.test(dev.stderr), 'the build to fail');
  save('src/mark.ts', "export const MARK = '?';");
  await prints('Welcome Ada?');
});

const as_worker = (file) => `import * as module from './${file}' with { type: 'worker' }; print(module);`;

for (const [name, file, source, message] of [
  [
    'imports itself',
    'w.ts',
    `${as_worker('w.ts')} export const f = 1;`,
    /w\.ts imports itself[^]*Move this import/,
  ],
  ['exports "then"', 'w.ts', 'export function then() {}', /exports "then"[^]*another name/],
  ['exports nothing', 'w.ts', 'print(1);', /exports nothing[^]*Export the functions/],
  ['is no code', 'w.json', '{}', /w\.json cannot be a worker/],
])
  test(`a worker that ${name} fails the build`, () => {
    const folder = folder_with({ 'main.ts': as_worker(file), [file]: source });
    const { status, stderr } = xfc(['build', 'main.ts', '-o', 'out.js'], { cwd: folder });
    assert.equal(status, 1);
    assert.match(stderr, message);
    assert.equal(stderr.match(/the build failed/g).length, 1);
  });
