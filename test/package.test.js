// The package as a user gets it: packed, and installed into an empty folder. The tests build on each other.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { root } from '../scripts/commands.js';
import { Desktop } from '../scripts/desktop.js';
import { execute, folder_with } from './support/programs.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const cwd = join(folder_with({ 'my app/package.json': '{ "private": true }' }), 'my app');
const write = (file, text) => writeFileSync(join(cwd, file), text);
const xfc = (args, env = {}) =>
  execute([join(cwd, 'node_modules/.bin/xfc'), ...args], { cwd, env: { ...desktop.env, ...env } });
const outcome = ({ status, stdout, stderr }) => [status, stdout, stderr];

before(() => {
  const packed = execute(['npm', 'pack', '--silent', '--pack-destination', cwd], { cwd: root });
  const options = ['--prefer-offline', '--no-audit', '--no-fund'];
  const installed = execute(['npm', 'install', ...options, `./${packed.stdout.trim()}`], { cwd });
  assert.equal(installed.status, 0, installed.stderr);
  cpSync(join(root, 'apps/image-button/info.xpm'), join(cwd, 'info.xpm'));
  write(
    'main.ts',
    `import { G, Gtk, Main, sigc } from 'xfc-gjs';
    import info from './info.xpm';
    class Window extends Gtk.Window {
      constructor() {
        super();
        this.add(new Gtk.Button(new Gtk.Image(info), 'a'));
        G.idle_signal.connect(sigc.mem_fun(this, this.close));
      }
      override on_delete_event(): boolean {
        print('closing');
        return false;
      }
    }
    Main.launch(Window);`,
  );
});

test('it holds the source, the command and the manual, and no more', () => {
  assert.deepEqual(readdirSync(join(cwd, 'node_modules/xfc-gjs')).sort(), [
    'LICENSE',
    'README.md',
    'build',
    'docs',
    'package.json',
    'src',
  ]);
});

test('it needs no published typings', () => {
  assert.ok(!existsSync(join(cwd, 'node_modules/@girs/gtk-4.0')));
});

test('build and run work before there are typings', () => {
  assert.deepEqual(outcome(xfc(['run', 'main.ts'])), [0, 'closing\n', '']);
  assert.deepEqual(outcome(xfc(['build', 'main.ts', '-o', 'dist/app.js'])), [0, '', '']);
  const ran = execute(['gjs', '-m', join(cwd, 'dist/app.js')], { cwd: '/', env: desktop.env });
  assert.deepEqual(outcome(ran), [0, 'closing\n', '']);
});

test('a missing GIR file is named, with its package', () => {
  const { status, stderr } = xfc(['check'], { XDG_DATA_DIRS: '/nowhere' });
  assert.equal(status, 1);
  assert.match(stderr, /^xfc: Gtk-4\.0\.gir is missing.*libgtk-4-dev.*\n$/);
  assert.match(xfc(['types', 'Nope-1']).stderr, /^xfc: Nope-1\.gir is missing/);
});

test('check makes the typings once', () => {
  assert.deepEqual(outcome(xfc(['check'])), [0, '', 'Making typings for Gtk-4.0...\n']);
  assert.deepEqual(outcome(xfc(['check'])), [0, '', '']);
  assert.match(xfc(['types']).stdout, /^Typings for Gtk-4\.0 are up to date/);
});

test("check prints tsc's lines, for the project or for the files named", () => {
  write('bad.ts', "import { Gtk } from 'xfc-gjs';\nnew Gtk.Label().signal_clicked();\n");
  const { status, stdout } = xfc(['check']);
  assert.equal(status, 1);
  assert.match(
    stdout,
    /^bad\.ts\(2,17\): error TS2339: Property 'signal_clicked' does not exist on type 'Label'\.\n$/,
  );
  assert.equal(xfc(['check', 'main.ts']).status, 0);
  rmSync(join(cwd, 'bad.ts'));
});

test("a project's tsconfig.json extends ours, and check fails if the typings do not resolve", () => {
  write('tsconfig.json', '{ "compilerOptions": { "strict": true, "skipLibCheck": true } }');
  const { status, stderr } = xfc(['check']);
  assert.equal(status, 1);
  assert.match(stderr, /typings for GTK do not resolve.*"extends"/);

  write('tsconfig.json', '{ "extends": "./.xfc/tsconfig.json" }');
  assert.deepEqual(outcome(execute([join(cwd, 'node_modules/.bin/tsc')], { cwd })), [0, '', '']);
});

test('a changed GIR file makes the typings stale, and an imported library gets its own', () => {
  const gir = readFileSync('/usr/share/gir-1.0/Gtk-4.0.gir', 'utf8');
  mkdirSync(join(cwd, 'gir'));
  write('gir/Gtk-4.0.gir', gir.replace('<glib:signal name="clicked"', '<glib:signal name="poked"'));
  write(
    'new.ts',
    "import { Gtk } from 'xfc-gjs';\nimport GdkX11 from 'gi://GdkX11?version=4.0';\n" +
      'new Gtk.Button().signal_poked();\ndeclare const display: GdkX11.X11Display;\ndisplay.signal_xevent();\n',
  );
  const { status, stdout, stderr } = xfc(['check', 'new.ts'], { GI_GIR_PATH: join(cwd, 'gir') });
  assert.deepEqual([status, stdout], [0, '']);
  assert.match(stderr, /Making typings for Gtk-4\.0, GdkX11-4\.0/);
});
