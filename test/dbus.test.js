// What only whole processes can show of D-Bus: activation, the choice of a bus, the last messages, and the manual.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { root } from '../scripts/commands.js';
import { Desktop, until } from '../scripts/desktop.js';
import { build, execute, folder_with, launch } from './support/programs.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const examples = [...readFileSync(join(root, 'docs/dbus.md'), 'utf8').matchAll(/^```ts\n(.*?)^```$/gms)];
const folder = folder_with({
  'counter.ts': examples[0][1],
  'reader.ts': examples[1][1],
  'player.ts': examples[2][1],
  'plain.ts': "import { Application, Gtk } from 'xfc-gjs'; Application.launch(Gtk.Window, { id: 'a.b' });",
  'main.ts': `
    import System from 'system';
    import { Application, DBus, Gtk, Main } from 'xfc-gjs';
    import { Client, Service } from './counter.js';
    import { offer_controls } from './player.js';

    const id = 'org.example.Early';
    const Early = DBus.declare_interface(id, { methods: { Quit: { out: ['s'] }, Work: { out: ['b'] } } });

    class Served extends Application {
      constructor(...args) {
        super(...args);
        this.offer('constructor');
      }
      vfunc_startup() {
        super.vfunc_startup();
        this.offer('startup');
        this.hold();
      }
      on_shutdown() {
        this.has_shut_down = true;
      }
      // Its release() stands for the end of the ten seconds that GLib gives a service.
      async work() {
        this.release();
        for (const _turn of [1, 2]) await new Promise((resolve) => setTimeout(resolve));
        return !this.has_shut_down;
      }
      offer(place) {
        DBus.export_object(this, Early, '/' + place, { Quit: () => (this.quit(), place), Work: () => this.work() });
      }
    }

    const [role, bus] = System.programArgs;
    if (role === 'manual') {
      Main.init();
      const window = new Service();
      offer_controls(window, { title: 'Air', seconds: 1.5, playing: false });
      const client = new Client();
      client.signal_notify('label').connect(() => print(client.label));
      window.add(client);
      window.present();
      Main.run();
    } else if (role === 'client') {
      try {
        const early = await DBus.proxy({}, Early, id, '/startup', { bus, auto_start: bus === 'system' });
        print(early.name_owner !== null);
        print(await early.Quit());
      } catch (error) {
        print(error.name);
      }
    } else Served.launch(Gtk.Window, { id });`,
});
const program = build(join(folder, 'main.ts'));

function gdbus(name, path, method, ...args) {
  const command = ['gdbus', 'call', '--session', '-d', name, '-o', path, '-m', method, ...args];
  const { stdout, stderr } = execute(command, { env: desktop.env });
  return (stdout + stderr).trim();
}

const ask_bus = (method, ...args) =>
  gdbus('org.freedesktop.DBus', '/', `org.freedesktop.DBus.${method}`, ...args);
const is_owned = (name) => ask_bus('NameHasOwner', name) === '(true,)';
const has_gone = () => until(() => !is_owned('org.example.Early'), 'the end of the service');

// The shell stays as its parent: the other stack's gjs would die with the bus's helper.
for (const [name, file] of [
  ['org.example.Early', program],
  ['org.example.Reader', build(join(folder, 'reader.ts'))],
])
  writeFileSync(
    join(desktop.home, `services/${name}.service`),
    `[D-BUS Service]\nName=${name}\nExec=/bin/sh -c 'gjs -m "$0" --gapplication-service; exit' '${file}'\n`,
  );
ask_bus('ReloadConfig');

for (const place of ['constructor', 'startup'])
  test(`an export from the ${place} answers the call that starts the program, even as that quits`, async () => {
    assert.equal(gdbus('org.example.Early', `/${place}`, 'org.example.Early.Quit'), `('${place}',)`);
    await has_gone();
  });

test('a service lasts through a slow call, and waits for the next', async () => {
  assert.equal(gdbus('org.example.Early', '/startup', 'org.example.Early.Work'), '(true,)');
  const process = ask_bus('GetNameOwner', 'org.example.Early').match(/:[\d.]+/)[0];
  assert.equal(gdbus(process, '/startup', 'org.example.Early.Quit'), "('startup',)");
  await has_gone();
});

test("the manual's application is started by a call, takes a launch, and ends with its window", async () => {
  const [name, path] = ['org.example.Reader', '/org/example/Reader'];
  const subscribe = (url) => gdbus(name, path, `${name}.Feeds.Subscribe`, url);
  assert.equal(subscribe('first'), '(uint32 1,)');
  assert.equal(gdbus(name, path, 'org.freedesktop.Application.Activate', '{}'), '()');
  assert.equal(subscribe('second'), '(uint32 2,)');
  const run = (...command) => execute(command, { env: desktop.env }).stdout;
  const window = await until(() => run('wmctrl', '-l').split(' ')[0], 'the window');
  run('wmctrl', '-i', '-c', window);
  await until(() => !is_owned(name), 'the end of the program');
});

test('a program that does not name DBus has none of it', () => {
  const has_dbus = (file) => /^\/\/ .*src\/dbus\//m.test(readFileSync(file, 'utf8'));
  assert.deepEqual([program, build(join(folder, 'plain.ts'))].map(has_dbus), [true, false]);
});

test('a proxy uses the bus that it is told to, and starts a service unless it is told not to', async () => {
  // The tests' own bus stands in for the system's.
  const address = desktop.env.DBUS_SESSION_BUS_ADDRESS;
  const run = (bus, DBUS_SESSION_BUS_ADDRESS, DBUS_SYSTEM_BUS_ADDRESS) => {
    const env = { ...desktop.env, DBUS_SESSION_BUS_ADDRESS, DBUS_SYSTEM_BUS_ADDRESS };
    const { stdout, stderr } = execute(['gjs', '-m', program, 'client', bus], { env });
    return stdout + stderr;
  };
  assert.equal(run('session', 'disabled:', address), 'org.freedesktop.DBus.Error.NoServer\n');
  assert.match(run('session', address, 'disabled:'), /^false\n\S+\.(NameHasNoOwner|ServiceUnknown)\n$/);
  assert.equal(run('system', 'disabled:', address), 'true\nstartup\n');
  await has_gone();
});

test("the manual's counter and player work", async (context) => {
  const running = launch(program, desktop.env, ['manual']);
  context.after(() => running.kill());
  const name = 'org.mpris.MediaPlayer2.Tunes';
  await until(() => is_owned(name), 'the name of the player');

  const player = (...args) => gdbus(name, '/org/mpris/MediaPlayer2', ...args);
  const get = (property) =>
    player('org.freedesktop.DBus.Properties.Get', 'org.mpris.MediaPlayer2.Player', property);
  assert.equal(player('org.mpris.MediaPlayer2.Player.PlayPause'), '()');
  assert.equal(get('PlaybackStatus'), "(<'Playing'>,)");
  assert.equal(
    get('Metadata'),
    "(<{'mpris:trackid': <objectpath '/org/example/Tunes/1'>, 'mpris:length': <int64 1500000>, 'xesam:title': <'Air'>}>,)",
  );

  const counter = (...args) => gdbus('org.example.Counter', '/org/example/Counter', ...args);
  const add = () => counter('org.example.Counter.Add', '1');
  const limit = (value) =>
    counter('org.freedesktop.DBus.Properties.Set', 'org.example.Counter', 'Limit', value);
  limit('<1000000>');
  await until(() => (add(), running.lines.length > 0), 'a total on the button');
  assert.match(running.lines[0], /^\d+$/);
  limit('<1>');
  assert.match(add(), /org.example.Counter.Full: The counter is full/);
  assert.equal(running.stderr, '');
});
