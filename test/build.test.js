// xfc build and xfc run.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { xfc as xfc_script } from '../scripts/commands.js';
import { build, execute, folder_with, xfc } from './support/programs.js';

const run = (files, args = [], options = {}) =>
  xfc(['run', 'main.ts', ...args], { cwd: folder_with(files), ...options });

/** A failure is short, has no stack, and says what `patterns` ask for. */
function assert_fails({ status, stderr }, ...patterns) {
  assert.equal(status, 1);
  for (const pattern of patterns) assert.match(stderr, pattern);
  assert.doesNotMatch(stderr, /^\s+at |@file:/m);
  assert.ok(stderr.split('\n').length < 14, stderr);
}

test('each command has --help, and a wrong command line is refused', () => {
  for (const command of [
    'new',
    'build',
    'run',
    'dev',
    'test',
    'check',
    'types',
    'schema',
    'pot',
    'po',
    'package',
  ]) {
    const { status, stdout } = xfc([command, '--help']);
    assert.equal(status, 0);
    assert.match(stdout, new RegExp(`^Usage: xfc ${command}`));
  }
  assert_fails(xfc(['biuld']), /Did you mean build/);
  assert_fails(xfc(['build', 'main.ts']), /--output/);
});

test('a bundle holds its assets and runs from any folder, and types are not checked', () => {
  const cwd = folder_with({
    'my app #1/main.ts': `
      import bytes from './a.png';
      import text from './b.txt';
      import other from './c.dat' with { type: 'bytes' };
      import data from './d.json';
      const wrong: string = 1;
      print(JSON.stringify([[...bytes], text, [...other], data, wrong]));`,
    'my app #1/a.png': Buffer.from([0, 255, 128]),
    'my app #1/b.txt': 'é `${a}` \\ </script>',
    'my app #1/c.dat': Buffer.from([1]),
    'my app #1/d.json': '{"a":1}',
  });
  const output = join(folder_with(), 'new folder/out.js');
  assert.equal(xfc(['build', 'my app #1/main.ts', '-o', output], { cwd }).status, 0);
  assert.deepEqual(readdirSync(join(output, '..')), ['out.js', 'out.js.map']);
  const { stdout } = execute(['gjs', '-m', output], { cwd: '/' });
  assert.deepEqual(JSON.parse(stdout), [[0, 255, 128], 'é `${a}` \\ </script>', [1], { a: 1 }, 1]);
});

test('text with a byte-order mark is read, and other encodings are refused', () => {
  const main = "import text from './a.txt'; print(JSON.stringify(text));";
  const utf16 = Buffer.from('\ufeffé\r\n', 'utf16le');
  for (const bytes of [Buffer.from('\ufeffé\r\n'), utf16, Buffer.from(utf16).swap16()])
    assert.equal(run({ 'main.ts': main, 'a.txt': bytes }).stdout, '"é\\r\\n"\n');
  assert_fails(
    run({ 'main.ts': main, 'a.txt': Buffer.from('é', 'latin1') }),
    /a\.txt is not UTF-8/,
    /Save it as UTF-8/,
  );
});

test('decorators, "using" and private members run', () => {
  const main = `
    const loud = (method) => function () { return method.call(this) + '!'; };
    class A { #a = 'a'; @loud say() { return this.#a; } }
    { using _ = { [Symbol.dispose ?? Symbol.for('Symbol.dispose')]: () => print('end') }; print(new A().say()); }`;
  assert.equal(run({ 'main.ts': main }).stdout, 'a!\nend\n');
});

test('run passes arguments on, and exits as the program does', () => {
  const main = "import System from 'system'; print(JSON.stringify(System.programArgs)); System.exit(7);";
  const args = ['a b', '--help', '-o', '$HOME', ''];
  const { status, stdout } = run({ 'main.ts': main }, ['--', ...args]);
  assert.deepEqual([status, JSON.parse(stdout)], [7, args]);
  assert.equal(run({ 'main.ts': 'throw new Error("x")' }).status, 1);
});

test('ending xfc run ends the program, and leaves no file', async () => {
  const cwd = folder_with({
    'main.ts': "import GLib from 'gi://GLib'; print('up'); new GLib.MainLoop(null, false).run();",
  });
  const TMPDIR = folder_with();
  const child = spawn(process.execPath, [xfc_script, 'run', 'main.ts'], {
    cwd,
    env: { ...process.env, TMPDIR },
  });
  await once(child.stdout, 'data');
  child.kill('SIGTERM');
  assert.deepEqual([(await once(child, 'close'))[0], readdirSync(TMPDIR)], [143, []]);
});

test('each mistake is named with its cure', () => {
  assert_fails(run({}), /main\.ts is not a file/);
  assert_fails(run({ 'main.ts': '\nconst = 1;' }), /main\.ts:2:6/, /Expected identifier/);
  assert_fails(run({ 'main.ts': "import './gone.js';" }), /Could not resolve "\.\/gone\.js"/, /No such file/);
  assert_fails(run({ 'main.ts': "import 'no-such-package';" }), /npm install/);
  assert_fails(run({ 'main.ts': "import 'xfc';" }), /is called "xfc-gjs"/);
  assert_fails(run({ 'main.ts': "import 'gi://Gtk?version=3.0';" }), /cannot share a program with GTK 4/);
  assert_fails(run({ 'main.ts': "import './a.dat';", 'a.dat': '' }), /type: 'bytes'/);
  for (const name of ['fs', 'node:path', 'fs/promises'])
    assert_fails(run({ 'main.ts': `import '${name}';` }), /is a Node module/, /use Gio and GLib/);
  assert_fails(
    run({ 'main.ts': "import 'gi://Nope?version=2';" }),
    /needs the library Nope-2/,
    /gir1\.2-nope-2/,
  );
  assert_fails(
    run({ 'main.ts': '' }, [], { env: { PATH: '/nowhere' } }),
    /gjs is not on the PATH/,
    /Install/,
  );
});

test('an optional library can be tried with import()', () => {
  assert.equal(run({ 'main.ts': "await import('gi://Nope').catch(() => print('none'));" }).stdout, 'none\n');
});

test('a failed build keeps the old bundle, and no build overwrites a source', () => {
  const cwd = folder_with({
    'bad.ts': '(',
    'main.ts': "import './part.js';",
    'part.js': 'print(1);',
    'out.js': 'old',
  });
  assert_fails(xfc(['build', 'bad.ts', '-o', 'out.js'], { cwd }));
  assert_fails(xfc(['build', 'main.ts', '-o', 'part.js'], { cwd }), /one of the program's own files/);
  assert_fails(xfc(['build', 'main.ts', '-o', '.'], { cwd }), /EISDIR/);
  assert.deepEqual(
    ['out.js', 'part.js'].map((file) => readFileSync(join(cwd, file), 'utf8')),
    ['old', 'print(1);'],
  );
});

const bundle_of = (files) => {
  const cwd = folder_with(files);
  assert.equal(xfc(['build', 'main.ts', '-o', 'out.js'], { cwd }).stderr, '');
  return readFileSync(join(cwd, 'out.js'), 'utf8');
};

test('a bundle leaves out the classes that the program does not name', () => {
  const bundle = bundle_of({ 'main.ts': "import { Gtk } from 'xfc-gjs'; print(Gtk.HBox);" });
  const classes = ['XfcHBox', 'XfcTable', 'XfcDialog'];
  assert.deepEqual(
    classes.filter((name) => bundle.includes(name)),
    ['XfcHBox'],
  );
});

test("a manager brings XFC's menu classes only if the program uses them, if only in a cast", () => {
  const parts_for = (use) => {
    const bundle = bundle_of({
      'main.ts': `import { Gtk } from 'xfc-gjs'; const ui = new Gtk.UIManager(); ${use};`,
    });
    return ['menus/menu-item.ts', 'menus/accel-group.ts'].filter((file) => bundle.includes(file));
  };
  assert.deepEqual(parts_for("ui.get_widget('/Popup', Gtk.PopoverMenu).popup()"), []);
  assert.equal(parts_for("(ui.get_widget('/Bar/File') as Gtk.MenuItem).set_label('a')").length, 2);
});

test('members with common names are in a bundle only beside their class', () => {
  const extensions = (code) =>
    bundle_of({ 'main.ts': `import { Gtk } from 'xfc-gjs'; ${code}` }).match(
      /(?<=^\/\/ .*gtk\/extensions\/)[\w-]+/gm,
    );
  assert.equal(
    extensions('const box = new Gtk.HBox(); box.pack_start(box); box.append(box.set_text(box.run()));'),
    null,
  );
  assert.ok(extensions('new Gtk.Label()[`signal_focus_${ARGV[0]}_event`]();').includes('focus-events'));
  assert.deepEqual(extensions('new Gtk.Box().pack_start(new Gtk.ComboBoxText().append());')?.sort(), [
    'box',
    'combo-box',
  ]);
});

test('a bundle has the combo row only if the program names it, and then starts libadwaita', () => {
  const program = (name) => ({ 'main.ts': `import { ${name} } from 'xfc-gjs/adw'; print(${name});` });
  assert.ok(!bundle_of(program('Adw')).includes('gtk/choices'));
  assert.match(bundle_of(program('ArrayComboRow')), /overlay_library\("Adw"/);
});

test('a class is there however the program reaches it', () => {
  const programs = [
    "import { Gtk as Kit } from 'xfc-gjs'; show(Kit.Table);",
    "import * as all from 'xfc-gjs'; show(all.Gtk.Table);",
    "import * as all from 'xfc-gjs'; show(Object.entries(all).find(([name]) => name === 'Gtk')[1].Table);",
    "import { Gtk } from 'xfc-gjs'; show(Gtk['table'.replace('t', 'T')]);",
    "import { Gtk } from 'xfc-gjs'; const { Table } = Gtk; show(Table);",
    "import { Gtk } from 'xfc-gjs'; show(Gtk?.Table);",
    "import { Kit } from './kit.js'; show(Kit.Table);",
    "show((await import('xfc-gjs')).Gtk.Table);",
  ];
  for (const program of programs) {
    const { stdout, stderr } = run({
      'main.ts': `${program} function show(found) { print(found.$gtype.name); }`,
      'kit.ts': "export { Gtk as Kit } from 'xfc-gjs';",
    });
    assert.deepEqual([stdout, stderr], ['XfcTable\n', ''], program);
  }
});

test('classes and functions keep their names, also where two files use the same', () => {
  const module = `
    import { Gtk } from 'xfc-gjs';
    export class Pane extends Gtk.Box {
      static early = this.name;
    }
    export class Plain {}
    export class Selfish {
      static make = () => new Selfish();
    }
    export function fail() {
      throw new Error('late');
    }`;
  const { stdout, stderr } = run({
    'a.ts': module,
    'b.ts': module,
    'main.ts': `
      import * as a from './a.js';
      import * as b from './b.js';
      for (const { Pane, Plain, Selfish, fail } of [a, b]) print(Pane.early, Plain.name, Selfish.name, fail.name);
      b.fail();`,
  });
  assert.equal(stdout, 'Pane Plain Selfish fail\n'.repeat(2));
  assert.match(stderr, /b\.ts:11:/);
});

test('a small program carries no part that it does not use', () => {
  const { sources } = JSON.parse(readFileSync(`${build('apps/hello-buttons/main.ts')}.map`, 'utf8'));
  const unused =
    /parse-xml|\.po$|testing|dialog|table|application|\/(actions|menus|lists)\/|settings\/s|load-ui|css/;
  assert.ok(sources.includes('xfc-gjs/src/gtk/layout/hbox.ts'));
  assert.deepEqual(
    sources.filter((source) => unused.test(source)),
    [],
  );
});
