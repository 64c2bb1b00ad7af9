// Imported lists of resources, and the path of docs/moving-from-gjs.md. Its steps build on each other.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { root, xfc as xfc_script } from '../scripts/commands.js';
import { Desktop, until } from '../scripts/desktop.js';
import { files_of_page } from './support/examples.js';
import { PLAIN_APP } from './support/plain-app.js';
import { execute, folder_with, launch, xfc } from './support/programs.js';

const desktop = await Desktop.start();
after(() => desktop.stop());
const { PATH, GI_GIR_PATH } = process.env; // the other stack has its own
const env = { ...desktop.env, PATH, GI_GIR_PATH };

const { 'src/counter.ts': moved, ...before } = files_of_page('moving-from-gjs.md');
const cwd = folder_with({ ...PLAIN_APP, ...before });
const edit = (file, from, to) =>
  writeFileSync(join(cwd, file), readFileSync(join(cwd, file), 'utf8').replace(from, to));
const outcome = ({ status, stdout, stderr }) => `${status} ${stdout}${stderr}`.trim();
const command = (...args) => outcome(xfc(args, { cwd, env }));

const GERMAN = '0 1.2.0 Notizen 5 Nochmal Hilfe 300 true shown,retitled';

test('a plain application runs as it is, with its templates, style, icon, Blueprint and catalogue', () =>
  assert.equal(command('run', '--language', 'de'), GERMAN));

test('the messages of all that its lists name are extracted', () => {
  assert.equal(command('pot'), '0');
  assert.deepEqual(readFileSync(join(cwd, 'po/notes.pot'), 'utf8').match(/^#: .*\n.*/gm), [
    '#: src/counter.js:16\nmsgid "Again"',
    '#: data/help.blp:3\nmsgid "Help"',
    '#: src/window.ui:2\nmsgid "Notes"',
  ]);
});

test('one file moves to TypeScript, and the rest stays as it is', () => {
  rmSync(join(cwd, 'src/counter.js'));
  writeFileSync(join(cwd, 'src/counter.ts'), moved);
  cpSync(join(root, '.xfc/types'), join(cwd, '.xfc/types'), { recursive: true });
  assert.equal(command('check'), '0');
  assert.equal(command('run', '--language', 'de'), GERMAN);
});

test('a test has the resources, wherever it imports their lists', () => {
  writeFileSync(
    join(cwd, 'window.test.ts'),
    `import { click, close, equal, show, test } from 'xfc-gjs/testing';
    import { NotesWindow } from './src/window.js';
    import './data/org.example.Notes.data.gresource.xml';
    import './src/org.example.Notes.src.gresource.xml';
    test('counts', async () => {
      const window = await show(new NotesWindow());
      await click(window.counter.get_first_child());
      equal(window.counter.count, 5);
      await close(window);
    });`,
  );
  assert.match(command('test'), /^0 [^]*1 passed/);
});

test('its own meson files install it, and build it again when a listed file changes', () => {
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/xfc-gjs'));
  const prefix = folder_with();
  const meson = (...args) => assert.match(outcome(execute(['meson', ...args], { cwd, env })), /^0 /);
  meson('setup', 'output', '--prefix', prefix);
  meson('install', '-C', 'output');
  assert.match(execute(['ninja', '-n', '-C', 'output'], { cwd, env }).stdout, /no work to do/);
  edit('data/help.blp', '_("Help")', '"Manual"');
  meson('install', '-C', 'output');
  assert.equal(
    outcome(execute([join(prefix, 'bin/notes')], { env })),
    '0 1.2.0 Notes 5 Again Manual 300 true shown,retitled',
  );
});

test('xfc dev starts it again when a listed file changes, or is missing and then made', async (context) => {
  const dev = launch([process.execPath, xfc_script, '-C', cwd, 'dev', '--no-check'], env);
  context.after(() => (dev.kill(), dev.exit));
  const prints = (text) =>
    until(() => dev.lines.at(-1)?.includes(text), `"${text}" after ${dev.stderr}`, 60_000);
  await prints('Manual 300');
  edit('data/style.css', '300', '320');
  await prints('Manual 320');
  edit('data/org.example.Notes.data.gresource.xml', '>style.css', ' alias="style.css">wide.css');
  await until(() => dev.stderr.includes('there is no file "wide.css"'), 'the error', 60_000);
  writeFileSync(join(cwd, 'data/wide.css'), '.wide { min-width: 340px; }');
  await prints('Manual 340');
});

const list_of = (files) => `<gresources>\n<gresource prefix="/a">\n${files}</gresource></gresources>`;

function run_with(list, files) {
  const folder = folder_with({
    'package.json': '{}',
    'a.gresource.xml': list,
    'main.js': `import Gio from 'gi://Gio';
      import './a.gresource.xml';
      for (const name of Gio.resources_enumerate_children('/a', 0).sort())
        print(name, Gio.resources_lookup_data('/a/' + name, 0).toArray().slice(0, 2).join());`,
    ...files,
  });
  return outcome(xfc(['run', 'main.js'], { cwd: folder, env }));
}

test('files of any name and contents are listed as they are', () => {
  const files = {
    'é & b.bin': Buffer.from([0, 255]),
    empty: '',
    'deep/c.txt.in': 'ab',
    'd.blp': PLAIN_APP['data/help.blp'],
  };
  const names = ['é &amp; b.bin', 'empty', '\r\n  c.txt\r\n', 'd.blp'];
  const list = `\uFEFF${list_of(names.map((name) => `<file>${name}</file><!-- <file>no</file> -->`).join(''))}`;
  assert.equal(run_with(list, files), '0 c.txt 97,98\nd.blp 60,63\nd.ui 60,63\nempty \né & b.bin 0,255');
});

for (const [what, list, files, message] of [
  ['a missing file', list_of('<file>b</file>'), {}, /xml:3: there is no file "b"/],
  ['an empty name', list_of('<file/>'), {}, /xml:3: the <file> has no name/],
  [
    'a name that two files have',
    list_of('<file>b</file>'),
    { 'x/b': '', 'y/b': '' },
    /may be .*x\/b or .*y\/b/,
  ],
  [
    'a file listed twice',
    list_of('<file>b</file><file alias="b">c</file>'),
    { b: '', c: '' },
    /\/a\/b is listed twice/,
  ],
  ['a wrong element', list_of('<flie>b</flie>'), {}, /xml:3: there is a <flie> where a <file> must be/],
  [
    'a wrong attribute',
    list_of('<file alais="c">b</file>'),
    { b: '' },
    /xml:3: <file> has no attribute "alais"/,
  ],
  ['an open tag', list_of('<file>b'), {}, /xml:3: Missing end tag/],
  ['a blank for meson', list_of('<file>b</file>'), { 'b.in': '@VERSION@' }, /b.in has @VERSION@/],
  [
    'wrong Blueprint',
    list_of('<file>b.ui</file>'),
    { 'b.blp': 'using Gtk 4.0; Lable {}' },
    /b.blp does not compile/,
  ],
])
  test(`a list with ${what} fails the build`, () =>
    assert.match(run_with(list, files), new RegExp(`^1 [^]*${message.source}`)));
