// How errors are reported, in whole programs.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { Desktop } from '../scripts/desktop.js';
import { execute, folder_with, xfc } from './support/programs.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const FAIL = `interface Padding {}\n\nexport function fail(what: string): never {\n  throw new Error(what);\n}\n`;

const MAIN = `import { G, Gtk, Main, sigc } from 'xfc-gjs';
import { fail } from './a b/fail.js';
class Window extends Gtk.Window {
  override on_show(): void { fail('virtual'); }
  constructor() {
    super();
    const [button, toggle, own] = [new Gtk.Button(), new Gtk.ToggleButton(), sigc.signal()];
    button.signal_clicked().connect(() => fail('slot'));
    button.signal_clicked().connect(async () => { await 0; fail('async'); });
    toggle.signal_clicked().connect(() => fail('relayed'));
    own.connect(async () => fail('own'));
    button.signal_clicked().connect(async () => await own.emit());
    G.timeout_signal.connect(() => fail('timer'), 1);
    G.idle_signal.connect(() => { button.emit('clicked'); toggle.set_active(true); });
    G.timeout_signal.connect(() => { print('went on'); this.close(); }, 300);
  }
}
HOOK
Main.launch(Window);`;

const LINES = { virtual: 4, slot: 8, async: 9, relayed: 10, own: 11, timer: 13 };

const project = (main, hook = '') =>
  folder_with({ 'package.json': '{}', 'src/main.ts': main.replace('HOOK', hook), 'src/a b/fail.ts': FAIL });
const run = (cwd) => xfc(['run', 'src/main.ts'], { cwd, env: desktop.env });

function assert_reported({ status, stdout, stderr }) {
  assert.deepEqual([status, stdout, stderr.match(/CRITICAL|WARNING/g).length], [0, 'went on\n', 6], stderr);
  for (const [what, line] of Object.entries(LINES))
    assert.match(
      stderr,
      new RegExp(`Error: ${what}\n +at fail \\(src/a b/fail\\.ts:4:9\\)\n +at .*src/main\\.ts:${line}:`),
    );
  assert.doesNotMatch(stderr, /file:|xfc-gjs\/src/);
}

test('each error is reported once, in TypeScript files and lines, and the program goes on', () => {
  assert_reported(run(project(MAIN)));
});

test('a bundle needs only its map for that, and still reports without it', () => {
  const [cwd, file] = [project(MAIN), join(folder_with(), 'a #b/app.js')];
  xfc(['build', 'src/main.ts', '-o', file], { cwd });
  rmSync(cwd, { recursive: true });
  const start = () => execute(['gjs', '-m', file], { env: desktop.env });
  assert_reported(start());
  rmSync(`${file}.map`);
  assert.match(start().stderr, /Error: timer\n +at fail@file:.*app\.js:\d+/);
});

test('a place that is written in two pieces is mapped', () => {
  const { stderr } = run(
    project(`import { Gio } from 'xfc-gjs';
    const place = new Error().stack.trim();
    Gio.Subprocess.new(['sh', '-c', 'printf %s "$0" >&2; sleep 0.02; printf %s "$1" >&2', place.slice(0, 15), place.slice(15)], 0).wait(null);`),
  );
  assert.match(stderr, /^@src\/main\.ts:2:\d+$/);
});

test('a hook gets each error and its report, and can keep it out of the log', () => {
  const hook = (result) =>
    `Main.error_signal.connect((error, report) => { print(error.message, report.includes('fail.ts:4')); return ${result}; });`;
  const { stdout, stderr } = run(project(MAIN, hook('true')));
  assert.deepEqual(
    [stdout.trim().split('\n').sort(), stderr],
    [[...Object.keys(LINES).map((what) => `${what} true`), 'went on'].sort(), ''],
  );
  for (const broken of ["() => fail('hook')", "async () => fail('hook')"]) {
    const { stderr } = run(project(MAIN, `Main.error_signal.connect(${broken});`));
    assert.deepEqual(
      [stderr.match(/Error: hook/g).length, stderr.match(/CRITICAL|WARNING/g).length],
      [6, 12],
    );
  }
});

test("anything can be thrown, and GLib's errors and causes are shown", () => {
  const thrown = ["'text %s'", '{ code: 5 }', 'null', "new Error('outer', { cause: new Error('inner') })"];
  const { stderr } = run(
    project(`import { G, Gio, Main } from 'xfc-gjs';
    G.idle_signal.connect(() => void Gio.File.new_for_path('/no/such').read(null));
    ${thrown.map((value) => `G.idle_signal.connect(() => { throw ${value}; });`).join('')}
    G.idle_signal.connect(Main.quit); Main.run();`),
  );
  for (const pattern of [
    /Gio.IOErrorEnum: .*\n +at .*main\.ts:2:/,
    /: text %s$/m,
    /\{"code":5\}/,
    /: null$/m,
    /outer[^]*Caused by Error: inner/,
  ])
    assert.match(stderr, pattern);
});

test('a failure at start-up exits non-zero, with its line', () => {
  const starts = [
    "fail('top');",
    "await 0; fail('top');",
    "Main.launch(class extends Gtk.Window { a = fail('top'); });",
    "Application.launch(class extends Gtk.Window { a = fail('top'); }, { id: 'a.b' });",
    "class A extends Application { override on_startup() { fail('top'); } } A.launch(Gtk.Window, { id: 'a.b' });",
    "class A extends Gtk.Application { override on_activate() { fail('top'); } } new A().run([]);",
  ];
  for (const start of starts) {
    const { status, stderr } = run(
      project(
        `import { Application, Gtk, Main } from 'xfc-gjs'; import { fail } from './a b/fail.js'; Main.error_signal.connect(() => true);\n${start}`,
      ),
    );
    assert.deepEqual(
      [status, /Error: top[^]*src\/a b\/fail\.ts:4:[^]*src\/main\.ts:2:/.test(stderr)],
      [1, true],
      `${start}\n${stderr}`,
    );
  }
});
