// From "xfc new" to an installed program, as a user outside the checkout goes.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../scripts/commands.js';
import { Desktop } from '../scripts/desktop.js';
import { commit_all, copy_of_checkout, NODE, path_without, speaking, succeed } from './support/installing.js';
import { execute, folder_with, xfc } from './support/programs.js';
import { User } from './support/user.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const npm_install = (cwd, ...args) =>
  succeed(['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args], { cwd });

const SOURCES = {
  'the npm pack tarball'() {
    const folder = folder_with();
    return join(
      folder,
      succeed(['npm', 'pack', '--silent', '--pack-destination', folder], { cwd: root }).trim(),
    );
  },
  'a git URL'() {
    const repository = copy_of_checkout('xfc-gjs');
    commit_all(repository);
    return `git+${pathToFileURL(repository)}`;
  },
};

for (const [name, make_source] of Object.entries(SOURCES))
  test(`from ${name}: make, check, test, translate, release, and install without Node`, async (context) => {
    const tools = folder_with({ 'package.json': '{ "private": true }' });
    npm_install(tools, make_source());
    const cwd = join(folder_with(), 'my project');
    succeed([join(tools, 'node_modules/.bin/xfc'), 'new', cwd, '--id', 'io.github.some_one.Hello-2']);

    npm_install(cwd);
    succeed(['diff', '-r', join(root, 'src'), join(cwd, 'node_modules/xfc-gjs/src')]);
    succeed(['npm', 'test'], { cwd });
    succeed(['npx', '--no', 'xfc', 'po', 'add', 'de'], { cwd });
    const catalogue = join(cwd, 'po/de.po');
    writeFileSync(
      catalogue,
      readFileSync(catalogue, 'utf8').replace('world!"\nmsgstr ""', 'world!"\nmsgstr "Hallo, Welt!"'),
    );

    commit_all(cwd);
    succeed(['meson', 'setup', '_build'], { cwd });
    assert.match(succeed(['meson', 'test', '-C', '_build'], { cwd }), /tests +OK/);
    assert.equal(succeed(['git', 'status', '--short'], { cwd }), '');
    writeFileSync(catalogue, readFileSync(catalogue, 'utf8').replace('Hallo, Welt!', 'not committed'));
    succeed(['meson', 'dist', '-C', '_build', '--allow-dirty'], { cwd });

    const [unpacked, prefix] = [folder_with(), folder_with()];
    succeed([
      'tar',
      '-xf',
      join(cwd, '_build/meson-dist/hello-2-0.1.0.tar.xz'),
      '--strip-components=1',
      '-C',
      unpacked,
    ]);
    const PATH = path_without(NODE);
    for (const args of [
      ['setup', '_build', '--prefix', prefix],
      ['test', '-C', '_build'],
      ['install', '-C', '_build'],
    ])
      succeed(['meson', ...args], { cwd: unpacked, env: { PATH } });
    assert.deepEqual(readdirSync(join(prefix, 'bin')), ['hello-2']);
    const configure = () => succeed(['meson', 'setup', folder_with()], { cwd: unpacked, env: { PATH } });
    assert.doesNotMatch(configure(), /WARNING/);
    writeFileSync(join(unpacked, 'src/greeting.ts'), '');
    assert.match(configure(), /WARNING: These changes will not be built[^]*src\/greeting.ts/);

    const user = new User(desktop, [join(prefix, 'bin/hello-2')], context, {
      env: { ...speaking('de_DE'), PATH },
    });
    await user.find('Hello-2', 'label', 'Hallo, Welt!');
    await user.photograph('Hello-2', 'new-project');
    await user.press('Hello-2', 'ctrl+q');
    await user.sees_it_exit();
  });

test('--adwaita makes a project whose tests pass, and whose UI file is translated', () => {
  const cwd = join(folder_with(), 'a');
  assert.equal(xfc(['new', cwd, '--id', 'org.example.Modern', '--adwaita']).status, 0);
  npm_install(cwd);
  const { status, stdout, stderr } = execute(['npm', 'test'], { cwd });
  assert.equal(status, 0, stdout + stderr);
  assert.match(stdout, /3 passed/);
  assert.deepEqual(stderr.match(/^Making typings.*/gm), ['Making typings for Gtk-4.0, Adw-1...']);
  succeed(['meson', 'setup', '_build'], { cwd });
  succeed(['ninja', '-C', '_build', 'modern-pot'], { cwd });
  assert.match(readFileSync(join(cwd, 'po/modern.pot'), 'utf8'), /window\.ui:\d+\nmsgid "_Greet"/);
});

test('a bad id, or a folder that is not empty, is refused and nothing is written', () => {
  const cwd = folder_with({ 'full/.keep': '', file: '' });
  for (const id of [
    'notes',
    'example.Notes',
    'org.example.9',
    'org.my-site.Notes',
    'org.example.No tes',
    'org..Notes',
    "a.b.C'",
    'a.b.C\n',
  ])
    assert.match(xfc(['new', 'fresh', '--id', id], { cwd }).stderr, /is no application id/, id);
  for (const folder of ['full', 'file'])
    assert.match(xfc(['new', folder, '--id', 'org.example.Notes'], { cwd }).stderr, /not an empty folder/);
  assert.deepEqual([existsSync(join(cwd, 'fresh')), readdirSync(join(cwd, 'full'))], [false, ['.keep']]);
});
