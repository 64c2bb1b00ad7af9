// What only whole processes can show of an application's command line and of its start.
import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { Desktop, until } from '../scripts/desktop.js';
import { speaking } from './support/installing.js';
import { build_source, execute, folder_with, launch, xfc } from './support/programs.js';
import { start_service } from './support/services.js';

const PORTAL = 'org.freedesktop.portal.Desktop';

const desktop = await Desktop.start();
after(() => desktop.stop());

function run(bundle, args = [], env = {}, cwd = '/') {
  const result = execute(['gjs', '-m', bundle, ...args], { env: { ...desktop.env, ...env }, cwd });
  return [result.status, result.stdout.trim(), result.stderr.trim()];
}

// WAY chooses how the program hears of the command line.
const handlers = build_source(`
  import { add_options, Application, GLib, Gtk, Main } from 'xfc-gjs';
  function hear(line) {
    const add = line.get_options_dict().lookup_value('add', null)?.unpack();
    print('line', add, line.get_cwd(), line.get_arguments().slice(1).join());
    if (add === 'quit') Main.quit();
    return { quit: 0, fail: 5 }[add] ?? -1;
  }
  const local = (options) => (options.contains('local') ? 9 : -1);
  class Base extends Application {
    constructor(...args) {
      super(...args);
      this.add_main_option('add', 0, 0, GLib.OptionArg.STRING, 'Add', 'NAME');
      add_options(this, { local: { help: '' }, typed: { help: '' } }, ({ typed }) => void (typed && print('typed')));
    }
  }
  const WAYS = {
    virtual: class extends Base {
      on_command_line(line) { return hear(line); }
      on_handle_local_options(options) { return local(options); }
    },
    vfunc: class extends Base {
      vfunc_command_line(line) { return hear(line); }
      vfunc_handle_local_options(options) { return Math.max(local(options), super.vfunc_handle_local_options(options)); }
    },
    slot: class extends Base {
      a = [this.signal_command_line().connect(hear), this.signal_handle_local_options().connect(local)];
    },
    raw: class extends Base {
      a = [this.connect('command-line', (_, line) => hear(line)), this.connect('handle-local-options', (_, options) => local(options))];
    },
    alone: class extends Application {
      a = this.add_main_option('add', 0, 0, GLib.OptionArg.STRING, 'Add', 'NAME');
      on_command_line(line) { hear(line); return 0; }
    },
    typed: Base,
  };
  class Window extends Gtk.Window { a = print('window'); }
  WAYS[GLib.getenv('WAY')].launch(Window, { id: 'org.example.Lines', name: 'Lines', version: '7.7' });`);

for (const WAY of ['virtual', 'vfunc', 'slot', 'raw'])
  test(`GLib's handlers work beside ours, as a ${WAY} handler`, async (context) => {
    assert.deepEqual(run(handlers, ['--version'], { WAY }), [0, 'Lines 7.7', '']);
    assert.deepEqual(run(handlers, ['--local'], { WAY }), [9, '', '']);
    const first = launch(handlers, { ...desktop.env, WAY }, ['--add', 'news', '--typed']);
    context.after(() => first.kill());
    await until(() => first.lines.includes('window'), 'the window');
    assert.deepEqual(run(handlers, ['--add=fail', '--typed', 'a', 'b'], { WAY }, '/usr'), [5, '', '']);
    assert.deepEqual(run(handlers, ['--new-window'], { WAY }), [0, '', '']);
    assert.deepEqual(run(handlers, ['--add=quit'], { WAY }), [0, '', '']);
    const lines = 'typed|line news / |window|typed|line fail /usr a,b|line undefined / |window|line quit / ';
    assert.deepEqual([await first.exit, first.lines.join('|'), first.stderr], [0, lines, '']);
  });

for (const WAY of ['virtual', 'slot'])
  test(`each of many launches ends at once, beside a ${WAY} handler`, async (context) => {
    const env = { ...desktop.env, WAY };
    const first = launch(handlers, env);
    context.after(() => (first.kill(), first.exit));
    await until(() => first.lines.includes('window'), 'the window');
    for (let round = 0; round < 14; round++) assert.deepEqual(run(handlers, ['--typed'], env), [0, '', '']);
  });

test('a handler alone gets the launch, and typed options alone take no files', () => {
  assert.deepEqual(run(handlers, ['--add', 'news', 'x'], { WAY: 'alone' }), [0, 'line news / x', '']);
  assert.deepEqual(run(handlers, ['x'], { WAY: 'typed' }), [1, '', 'program does not open files.']);
});

test("--help is translated, in the program's lines and in the framework's", () => {
  const cwd = folder_with({
    'package.json': '{ "name": "feeds", "xfc": { "id": "org.example.Feeds", "entry": "main.ts" } }',
    'main.ts': `
      import { _, add_options, Gtk } from 'xfc-gjs';
      import { Application } from 'xfc-gjs/adw';
      class Feeds extends Application {
        a = add_options(this, { add: { type: 'string', value_name: _('ADDRESS'), help: _('Add a feed') } }, () => {});
      }
      Feeds.launch(Gtk.Window, { id: 'org.example.Feeds' });`,
    'po/LINGUAS': 'de',
    'po/de.po': `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n
      msgid "ADDRESS"\nmsgstr "ADRESSE"\n\nmsgid "Add a feed"\nmsgstr "Eine Quelle hinzufügen"\n`,
  });
  assert.equal(xfc(['pot'], { cwd }).stderr, '');
  assert.match(execute(['cat', 'po/feeds.pot'], { cwd }).stdout, /"Add a feed"[^]*"Open a new window"/);
  const { stdout } = xfc(['run', '--', '--help'], { cwd, env: { ...desktop.env, ...speaking('de_DE') } });
  assert.match(stdout, /--new-window +Ein neues Fenster öffnen\n +--add=ADRESSE +Eine Quelle hinzufügen/);
});

test("the portal gets the id first on the session's own connection too", async (context) => {
  const portal = await start_service(desktop, context, PORTAL);
  const program = launch(handlers, { ...desktop.env, WAY: 'typed' });
  context.after(() => (program.kill(), program.exit));
  const calls = [];
  // GTK 4.18 registers its connection too, but only ours asks for a monitor.
  const ours = async () => {
    calls.push(...(await portal.take()));
    return calls.find(({ method }) => method.endsWith('.CreateMonitor'))?.sender;
  };
  const sender = await until(ours, 'the monitor');
  const { method, args } = calls.find((call) => call.sender === sender);
  assert.deepEqual([method, args[0]], ['org.freedesktop.host.portal.Registry.Register', 'org.example.Lines']);
});

test('on Wayland, the portal hears from an application what it hears from a plain one', async (context) => {
  desktop.spawn('weston', ['--backend=headless-backend.so', '--socket=wayland-test', '--no-config'], {
    env: { DISPLAY: undefined },
  });
  await until(() => existsSync(join(desktop.home, 'wayland-test')), 'weston');
  const portal = await start_service(desktop, context, PORTAL);
  // A newer GTK turns only to a portal that the bus could start.
  writeFileSync(
    join(desktop.home, `services/${PORTAL}.service`),
    `[D-BUS Service]\nName=${PORTAL}\nExec=/bin/false\n`,
  );
  portal.ask_bus('ReloadConfig');

  const env = { DISPLAY: undefined, GDK_BACKEND: 'wayland', WAYLAND_DISPLAY: 'wayland-test' };
  /** The calls on the connection whose name the program prints. */
  async function calls_of(bundle) {
    const [status, connection] = run(bundle, [], env);
    assert.deepEqual([status, connection[0]], [0, ':']);
    const calls = (await portal.take()).filter(({ sender }) => sender === connection);
    return calls.map(({ method, args }) => `${method} ${args[0]}`);
  }

  for (const [library, entry] of [
    ['Gtk', 'xfc-gjs'],
    ['Adw', 'xfc-gjs/adw'],
  ]) {
    const plain = folder_with({
      'plain.js': `
        import Gtk from 'gi://Gtk?version=4.0';
        import Adw from 'gi://Adw?version=1';
        const application = new ${library}.Application({ application_id: 'org.example.Portal' });
        application.connect('activate', () => new Gtk.Window({ application }).destroy());
        application.connect('shutdown', () => print(application.get_dbus_connection().unique_name));
        application.run([]);`,
    });
    const ours = build_source(`
      import { Gtk } from 'xfc-gjs';
      import { Application } from '${entry}';
      class App extends Application { on_shutdown() { print(this.get_dbus_connection().unique_name); } }
      App.launch(class extends Gtk.Window { a = this.dispose(); }, { id: 'org.example.Portal' });`);
    const expected = await calls_of(join(plain, 'plain.js'));
    assert.deepEqual(await calls_of(ours), expected);
    const minor = execute([
      'gjs',
      '-c',
      'imports.gi.versions.Gtk = "4.0"; print(imports.gi.Gtk.MINOR_VERSION)',
    ]);
    if (Number(minor.stdout) >= 18)
      assert.equal(
        expected.find((call) => call.includes('.portal.')),
        'org.freedesktop.host.portal.Registry.Register org.example.Portal',
      );
  }
});
