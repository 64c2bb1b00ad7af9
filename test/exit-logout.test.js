// A logout, as each of the three kinds of session manager announces it.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { after, test } from 'node:test';
import { root } from '../scripts/commands.js';
import { Desktop, until } from '../scripts/desktop.js';
import { program, start } from './support/ending.js';

const desktop = await Desktop.start();
after(() => desktop.stop());
desktop.env.GTK_A11Y = 'none'; // the accessibility bus would be a client of the session too

/** `calls(name)` gives the arguments of each call of that method so far. */
async function start_manager(kind, context) {
  const child = desktop.spawn('gjs', ['-m', join(root, 'test/support/session-manager.js'), kind]);
  const closed = once(child, 'close');
  context.after(() => (child.stdin.end(), closed));
  const heard = [];
  createInterface({ input: child.stdout }).on('line', (line) => heard.push(JSON.parse(line)));
  const calls = (name) => heard.filter(([method]) => method === name).map(([, ...args]) => args);
  const got = async (name, count = 1) => (await until(() => calls(name).length >= count, name), calls(name));
  await got('ready');
  return {
    calls,
    got,
    order: () => heard.map(([method]) => method),
    announce: (step) => child.stdin.write(`${step}\n`),
  };
}

const GATE = 'const gate = async (name) => { while (!note(name).query_exists(null)) await sleep(10); };';
const open_gate = (running, name) => writeFileSync(join(running.notes, name), '');

const LAUNCHES = ['Main.launch(Window)', "Application.launch(Window, { id: 'a.b' })"].map((launch) => [
  launch.split('(')[0],
  program(`${GATE}
    class Window extends Gtk.Window {
      async on_destroy() { print('destroy'); await gate('go'); await write('saved'); }
    }
    ${launch};`),
]);

for (const [name, bundle] of LAUNCHES)
  for (const kind of ['gnome', 'xfce'])
    test(`${name} ends in order at a logout of ${kind}, which goes on only then`, async (context) => {
      const manager = await start_manager(kind, context);
      const running = start(bundle, desktop.env, context);
      const [[id]] = await manager.got('RegisterClient');
      assert.equal(id, name === 'Main.launch' ? 'program' : 'a.b');
      manager.announce('query');
      assert.deepEqual([await manager.got('EndSessionResponse'), running.said()], [[[true, '']], []]);

      manager.announce('end');
      await until(() => running.said().includes('destroy'), 'the end to begin');
      assert.equal(manager.calls('EndSessionResponse').length, 1);
      open_gate(running, 'go');
      await manager.got('gone');
      assert.deepEqual(manager.order().slice(-3), ['EndSessionResponse', 'EndSessionResponse', 'gone']);
      assert.deepEqual(
        [readdirSync(running.notes).sort(), await running.exit, running.stderr],
        [['go', 'saved'], 0, ''],
      );
    });

test('a logout through the portal ends it in order', async (context) => {
  const manager = await start_manager('portal', context);
  const running = start(LAUNCHES[0][1], desktop.env, context);
  await manager.got('CreateMonitor');
  manager.announce('query');
  await manager.got('QueryEndResponse');
  open_gate(running, 'go');
  manager.announce('end');
  assert.deepEqual(
    [await running.exit, readdirSync(running.notes).sort(), running.stderr],
    [0, ['go', 'saved'], ''],
  );
});

const unsaved = program(`${GATE}
  Main.launch(class extends Gtk.Window {
    async on_map() {
      announce();
      const other = new Gtk.Window();
      this.set_unsaved_work('A <note>');
      this.set_unsaved_work('A <note>');
      other.set_unsaved_work('Another');
      await gate('save');
      this.set_unsaved_work(null);
      await gate('close');
      other.dispose();
      other.set_unsaved_work('Too late');
      try { this.set_unsaved_work(true); } catch (error) { print(error.message); }
      await gate('quit');
      this.close();
    }
  });`);

const INHIBITORS = {
  gnome: [(reason) => ['program', 0, reason, 1], 'Uninhibit', [[1], [2]]],
  xfce: [(reason) => ['program', 0, reason, 1], 'Uninhibit', [[1], [2]]],
  portal: [(reason) => ['', 1, { reason }], 'Close', [[], []]],
};

for (const [kind, [request, release, released]] of Object.entries(INHIBITORS))
  test(`unsaved work holds a logout of ${kind} up, until it is saved or its window ends`, async (context) => {
    const manager = await start_manager(kind, context);
    const running = start(unsaved, desktop.env, context);
    await manager.got('Inhibit', 2);
    assert.deepEqual(manager.calls(release), []);
    open_gate(running, 'save');
    assert.deepEqual(await manager.got(release), released.slice(0, 1));
    open_gate(running, 'close');
    assert.deepEqual(await manager.got(release, 2), released);
    open_gate(running, 'quit');
    assert.deepEqual([await running.exit, running.stderr], [0, '']);
    assert.deepEqual(manager.calls('Inhibit'), ['A <note>', 'Another'].map(request));
    assert.match(running.said().join(), /^set_unsaved_work\(\) needs a text/);
  });

test('a killed program does not hold a logout of xfce up for good', async (context) => {
  const manager = await start_manager('xfce', context);
  const running = start(unsaved, desktop.env, context);
  const pid = await running.up();
  const children = () => readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g);
  await until(() => children()?.length === 2, 'a shell for each window');
  await running.signal('SIGKILL');
  assert.deepEqual((await manager.got('Uninhibit', 2)).sort(), [[1], [2]]);
});

test('unsaved work is no error where nothing can hold a logout up', async (context) => {
  const run = async (env, before_end) => {
    const running = start(unsaved, { ...desktop.env, ...env }, context);
    await before_end?.();
    for (const name of ['save', 'close', 'quit']) open_gate(running, name);
    assert.deepEqual([await running.exit, running.stderr], [0, '']);
  };
  await run({ DBUS_SESSION_BUS_ADDRESS: 'disabled:' });
  await run({});
  const manager = await start_manager('old-xfce', context);
  await run({}, () => manager.got('RegisterClient'));
});
