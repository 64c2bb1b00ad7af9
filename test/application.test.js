// What only whole processes can show of Application and Settings.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { Desktop, until } from '../scripts/desktop.js';
import { build_source, execute, folder_with, launch, xfc } from './support/programs.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const program = (body) =>
  build_source(`import { Application, G, Gtk, Main, Settings } from 'xfc-gjs';\n${body}`);

function run(bundle, args = [], env = {}, cwd = '/') {
  const { status, stdout, stderr } = execute(['gjs', '-m', bundle, ...args], {
    env: { ...desktop.env, ...env },
    cwd,
  });
  return [status, stdout.trim(), stderr.trim()];
}

const notes = program(`
  class Notes extends Gtk.Window {
    constructor() { super({ title: 'empty' }); }
    open_file(file) { this.title = file.get_path(); }
    on_destroy() { print('destroy'); }
  }
  await new Promise((resolve) => setTimeout(resolve, 5));
  Application.launch(Notes, { id: 'org.example.Notes', name: 'Notes', version: '1.2', summary: 'Takes notes' });`);

test('one process serves each launch, with a window for each file', async (context) => {
  const first = launch(notes, desktop.env, ['--name=notes']);
  context.after(() => first.kill());
  const titles = (...expected) =>
    until(
      () =>
        desktop
          .windows()
          .map(({ title }) => title)
          .join() === expected.join(),
      `the windows ${expected}`,
    );
  await titles('empty');
  assert.deepEqual(run(notes), [0, '', '']);
  assert.deepEqual(run(notes, ['--new-window', 'a b', '--', '--c'], {}, '/usr'), [0, '', '']);
  await titles('empty', '/usr/a b', '/usr/--c');
  assert.deepEqual(run(notes, ['--new-window']), [0, '', '']);
  await titles('empty', '/usr/a b', '/usr/--c', 'empty');

  for (const { id } of desktop.windows()) desktop.ask('wmctrl', '-i', '-c', id);
  assert.deepEqual([await first.exit, first.lines, first.stderr], [0, Array(4).fill('destroy'), '']);
});

test('--help and --version need no display, and a wrong option fails', () => {
  const headless = { DISPLAY: undefined, DBUS_SESSION_BUS_ADDRESS: undefined };
  assert.deepEqual(run(notes, ['--version'], headless), [0, 'Notes 1.2', '']);
  assert.match(
    run(notes, ['--help'], headless)[1],
    /program \[OPTION…\] \[FILE…\][^]*Takes notes[^]*--version/,
  );
  assert.deepEqual(run(notes, ['--nope']), [1, '', 'Unknown option --nope']);
  assert.match(run(notes, [], { DISPLAY: undefined }).join(), /^1,,program: no display/);
});

test('a failure at start-up exits non-zero, and names the cause', () => {
  const failures = [
    [
      'Application.launch(class extends Gtk.Window { a = JSON.parse("{"); }, { id: "a.b" });',
      [],
      /SyntaxError/,
    ],
    ['Application.launch(Gtk.Window, { id: "notes" });', [], /"notes" is no application id/],
    ['Application.launch(Gtk.Window);', [], /is no application id/],
    ['Application.launch(Gtk.Window, { id: "a.b" });', ['file'], /^program does not open files\.$/],
  ];
  for (const [source, args, pattern] of failures) {
    const [status, , stderr] = run(program(source), args);
    assert.equal(status, 1, source);
    assert.match(stderr, pattern);
  }
});

test('a subclass hears of the start, close_windows() stops at a refusal, and Main.quit() ends it', () => {
  const bundle = program(`
    class App extends Application {
      on_startup() {
        G.idle_signal.connect(async () => {
          Application.get().open_window().set_close_check(async () => false);
          print(await this.close_windows(), this.get_windows().length > 0);
          Main.quit();
        });
      }
    }
    await App.launch(Gtk.Window, { id: 'a.b' });
    print(Gtk.Window.list_toplevels().length);`);
  assert.deepEqual(run(bundle), [0, 'false true\n0', '']);
});

const declaration = (keys) => `export const settings = new Settings('org.example.Counter', ${keys});`;
const KEYS = `{ run_count: { default: 0, summary: 'a < b & "c"' } }`;

const counter = program(`${declaration(KEYS)}
  try {
    settings.set('run_count', settings.get('run_count') + 1);
    print(settings.get('run_count'));
  } catch (error) {
    print('caught', error.message);
  }
  G.idle_signal.connect(Main.quit);
  Main.run();`);

const new_home = () => ({ HOME: folder_with(), GSETTINGS_BACKEND: 'keyfile' });

/** Runs "xfc schema" on the declaration, and compiles its result. Returns the folder. */
function install_schema(keys) {
  const cwd = folder_with({ 'settings.ts': `import { Settings } from 'xfc-gjs';\n${declaration(keys)}` });
  assert.equal(xfc(['schema', 'settings.ts', '-o', 'out/a.gschema.xml'], { cwd }).stderr, '');
  assert.equal(execute(['glib-compile-schemas', '--strict', join(cwd, 'out')]).status, 0);
  return join(cwd, 'out');
}

test('settings persist uninstalled, also past a damaged cache, and then installed', () => {
  const env = new_home();
  assert.deepEqual(
    [run(counter, [], env), run(counter, [], env)],
    [
      [0, '1', ''],
      [0, '2', ''],
    ],
  );
  const cache = join(env.HOME, '.cache/xfc-gjs/schemas');
  writeFileSync(join(cache, readdirSync(cache)[0], 'gschemas.compiled'), 'damaged');
  assert.deepEqual(run(counter, [], env), [0, '3', '']);

  const installed = { ...env, GSETTINGS_SCHEMA_DIR: install_schema(KEYS) };
  const asked = execute(['gsettings', 'get', 'org.example.Counter', 'run-count'], {
    env: { ...desktop.env, ...installed },
  });
  assert.equal(asked.stdout, '3\n');
  assert.match(
    readFileSync(join(installed.GSETTINGS_SCHEMA_DIR, 'a.gschema.xml'), 'utf8'),
    /a &lt; b &amp; &quot;c/,
  );
});

test('a schema that can be neither found nor made is an error to catch', () => {
  const no_cache = { ...new_home(), XDG_CACHE_HOME: '/dev/null', MESA_SHADER_CACHE_DISABLE: 'true' };
  const with_schema = (keys) => run(counter, [], { ...no_cache, GSETTINGS_SCHEMA_DIR: install_schema(keys) });
  for (const [status, stdout] of [run(counter, [], no_cache), with_schema("{ run_count: { default: '' } }")])
    assert.match(`${status} ${stdout}`, /^0 caught The settings schema org.example.Counter is not installed/);
  assert.deepEqual(with_schema(KEYS).slice(0, 2), [0, '1']);
});

test('xfc schema names what is wrong with its module', () => {
  const cwd = folder_with({
    'none.ts': 'export const a = 1;',
    'main.ts': "import { Main } from 'xfc-gjs'; Main.run();",
  });
  for (const [module, pattern] of [
    ['none.ts', /exports no Settings/],
    ['main.ts', /did not run/],
    ['gone.ts', /not a file/],
  ]) {
    const { status, stderr } = xfc(['schema', module, '-o', 'a.xml'], { cwd });
    assert.deepEqual([status, pattern.test(stderr)], [1, true], stderr);
  }
});
