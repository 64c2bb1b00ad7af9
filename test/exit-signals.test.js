// SIGTERM, SIGINT and SIGHUP end a program in order.
import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { Desktop, until } from '../scripts/desktop.js';
import { program, start } from './support/ending.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const WINDOW = `
  class Window extends Gtk.Window {
    constructor() {
      super();
      this.set_close_check(() => (print('asked'), false));
      announce();
    }
    async on_destroy() { print('destroy'); await sleep(300); await write('window'); }
  }`;

async function assert_died_of(signal, running, notes, said = ['destroy']) {
  // Through the wrapper of the other stack, a signal comes as a shell's status.
  const status = await running.exit;
  assert.deepEqual(
    [
      constants.signals[status] ?? status - 128,
      readdirSync(running.notes).sort(),
      running.said(),
      running.stderr,
    ],
    [constants.signals[signal], notes, said, ''],
  );
}

const application = program(`${WINDOW}
  class App extends Application {
    async on_shutdown() { print('shutdown'); await sleep(100); await write('application'); }
  }
  App.launch(Window, { id: 'a.b' });`);

for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP'])
  test(`${signal} ends an application unasked, and then the process dies of it`, async (context) => {
    const running = start(application, desktop.env, context);
    await running.signal(signal);
    await assert_died_of(signal, running, ['application', 'window'], ['shutdown', 'destroy']);
  });

test('more signals do not cut the end short', async (context) => {
  const gated = program(`${WINDOW}
    Main.launch(class extends Window {
      async on_destroy() {
        await super.on_destroy();
        while (!note('go').query_exists(null)) await sleep(10);
        await write('last');
      }
    });`);
  const running = start(gated, desktop.env, context);
  await running.signal('SIGTERM');
  await until(() => running.said().includes('destroy'), 'the end to begin');
  for (const signal of ['SIGHUP', 'SIGTERM', 'SIGINT']) await running.signal(signal);
  writeFileSync(join(running.notes, 'go'), '');
  await assert_died_of('SIGTERM', running, ['go', 'last', 'window']);
});

const LOOPS = {
  'Main.run(), and what follows it': "new Window().present(); Main.run(); void write('after');",
  'Main.run_async(), and what follows it':
    "new Window().present(); await Main.run_async(); await write('after');",
  'a loop that another would follow': "new Window().present(); Main.run(); void write('after'); Main.run();",
  "a Gtk.Application's loop": `const application = new Gtk.Application();
    application.connect('activate', () => application.add_window(new Window()));
    application.run([]); void write('after');`,
  'a blocking dialog': `Main.launch(class extends Window {
    constructor() { super(); setTimeout(() => { new Gtk.Dialog('a', this).run(); void write('after'); }); }
  });`,
  "a loop of the program's own inside ours": `Main.launch(class extends Window {
    constructor() { super(); setTimeout(() => { void write('after'); new GLib.MainLoop(null, false).run(); }); }
  });`,
};

for (const [name, loop] of Object.entries(LOOPS))
  test(`a signal ends ${name}`, async (context) => {
    const running = start(program(WINDOW + loop), desktop.env, context);
    await running.signal('SIGTERM');
    await assert_died_of('SIGTERM', running, ['after', 'window']);
  });

test('a signal that is ignored, as under nohup, stays ignored', async (context) => {
  const running = start(application, desktop.env, context, { wrapper: ['nohup'] });
  await running.signal('SIGHUP');
  await running.signal('SIGTERM');
  await assert_died_of('SIGTERM', running, ['application', 'window'], ['shutdown', 'destroy']);
});

test('a signal that the program handles itself is left to it', async (context) => {
  const bundle = program(`${WINDOW}
    const unix = GLib.MINOR_VERSION < 80 ? { signal_add: GLib.unix_signal_add } : imports.gi.GLibUnix;
    Application.launch(class extends Window {
      constructor() { super(); (unix.signal_add ?? unix.signal_add_full)(0, 1, () => (print('reload'), true)); }
    }, { id: 'a.b' });`);
  const running = start(bundle, desktop.env, context);
  await running.signal('SIGHUP');
  await until(() => running.said().includes('reload'), 'its own handler');
  await running.signal('SIGTERM');
  await assert_died_of('SIGTERM', running, ['window'], ['reload', 'destroy']);
});

test('after its loop, a signal ends a program at once again', async (context) => {
  const bundle = program(
    'setTimeout(Main.quit, 20); Main.run(); announce(); new GLib.MainLoop(null, false).run();',
  );
  const running = start(bundle, desktop.env, context);
  await running.signal('SIGINT');
  await assert_died_of('SIGINT', running, [], []);
});
