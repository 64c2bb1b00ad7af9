// A program does not exit before its writes and its last handlers are done.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { after, test } from 'node:test';
import { Desktop, until } from '../scripts/desktop.js';
import { program, start } from './support/ending.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

async function run(context, bundle, ...args) {
  const running = start(bundle, desktop.env, context, { args });
  const status = await running.exit;
  return { status, notes: readdirSync(running.notes).sort(), said: running.said(), stderr: running.stderr };
}

const quietly = (notes, said = []) => ({ status: 0, notes, said, stderr: '' });

/** Each way to run `Window`. What follows the loop prints how many notes are there by then. */
const LOOPS = {
  'Main.launch': 'await Main.launch(Window);',
  'Application.launch': "await Application.launch(Window, { id: 'a.b' });",
  'Main.run':
    'const window = new Window(); window.signal_destroy().connect(Main.quit); window.present(); Main.run();',
  'Main.run_async':
    'const window = new Window(); window.signal_destroy().connect(Main.quit); window.present(); await Main.run_async();',
  "a Gtk.Application's run": `
    const application = new Gtk.Application();
    application.connect('activate', () => { const window = new Window(); window.application = application; window.present(); });
    application.run([]);`,
};

for (const [name, loop] of Object.entries(LOOPS))
  test(`${name} returns when on_destroy, and a chain of writes that a slot began, are done`, async (context) => {
    const bundle = program(`
      class Window extends Gtk.Window {
        on_map() { G.idle_signal.connect(() => { void this.save(); this.close(); }); }
        async save() { for (let n = 10; n < 30; n++) await write(n); }
        async on_destroy() { await sleep(200); await write('last'); }
      }
      ${loop}
      print([...note('').enumerate_children('', 0, null)].length);`);
    const notes = [...Array.from({ length: 20 }, (_, n) => String(n + 10)), 'last'];
    assert.deepEqual(await run(context, bundle), quietly(notes, ['21']));
  });

const closing = (members, launch = 'Main.launch(Window);') =>
  program(`
    class Window extends Gtk.Window {
      on_map() { G.idle_signal.connect(() => { this.begin?.(); this.close(); }); }
      ${members}
    }
    ${launch}`);

const SAVES = {
  'save_file()': "for (const name of 'abc') await save_file(note(name), 'new');",
  'a stream': `for (const name of 'abc') {
    const stream = await note(name).replace_async(null, false, 0, 0, null);
    for (let n = 0; n < 20; n++) await stream.write_all_async('new', 0, null);
    await stream.close_async(0, null);
  }`,
  'writes that come after reads': `for (const name of 'abc') {
    for (let n = 0; n < 3; n++) await note('').query_info_async('standard::name', 0, 0, null);
    await write(name);
  }`,
  'calls with a callback': `for (const name of 'abc') await new Promise((resolve) =>
    note(name).replace_contents_bytes_async(new GLib.Bytes([1]), null, false, 0, null, resolve));`,
  'writes that follow a promise job': "await 0; for (const name of 'abc') await write(name);",
};

for (const [name, save] of Object.entries(SAVES))
  test(`the end waits for ${name}`, async (context) => {
    assert.deepEqual(await run(context, closing(`async begin() { ${save} }`)), quietly(['a', 'b', 'c']));
  });

test('the end does not wait for a save whose pieces stall, and that leaves no file', async (context) => {
  const bundle = program(`
    class Window extends Gtk.Window {
      on_map() { void save_file(note('a'), this.pieces()); }
      async *pieces() {
        yield new Uint8Array(9);
        print([...note('').enumerate_children('', 0, null)].length);
        this.close();
        await new Promise(() => {});
      }
    }
    await Main.launch(Window);`);
  const running = start(bundle, desktop.env, context);
  assert.deepEqual([await running.exit, running.said(), running.stderr], [0, ['1'], '']);
  await until(() => readdirSync(running.notes).length === 0, 'the hidden file to go');
});

test('it waits for each kind of destroy and shutdown handler, also after Main.quit()', async (context) => {
  const bundle = program(`
    const later = async (name) => { await sleep(100); await write(name); };
    class Child extends Gtk.Label { on_destroy() { return later('child'); } }
    class Window extends Gtk.Window {
      constructor() {
        super({ child: new Child() });
        this.signal_destroy().connect(() => later('slot'));
        G.idle_signal.connect(Main.quit);
      }
    }
    class App extends Application {
      async on_shutdown() { await later('a'); await later('on_shutdown'); }
      async vfunc_shutdown() { super.vfunc_shutdown(); await later('b'); await later('c'); await later('vfunc'); }
    }
    App.launch(Window, { id: 'a.b' });`);
  assert.deepEqual(
    await run(context, bundle),
    quietly(['a', 'b', 'c', 'child', 'on_shutdown', 'slot', 'vfunc']),
  );
});

test('a window that closes in its constructor is waited for too', async (context) => {
  const bundle = program(`Main.launch(class extends Gtk.Window {
    constructor() { super(); this.dispose(); }
    async on_destroy() { await sleep(50); await write('a'); }
  });`);
  assert.deepEqual(await run(context, bundle), quietly(['a']));
});

const HOOK = "Main.error_signal.connect(() => (print('heard'), true));";

for (const method of ['begin', 'on_destroy'])
  for (const save of ["write('no/such')", "save_file(note('no/such'), '')"])
    test(`${save} in ${method}() fails at the end: it is logged whatever the hook says, and the status is 1`, async (context) => {
      const bundle = closing(
        `async ${method}() { write('a'); await write('b'); await ${save}; }`,
        `${HOOK} Main.launch(Window);`,
      );
      const { status, notes, said, stderr } = await run(context, bundle);
      assert.deepEqual(
        [status, notes, said, stderr.match(/CRITICAL.*/g).length],
        [1, ['a', 'b'], ['heard'], 1],
      );
      assert.match(stderr, /IOErrorEnum.*no\/such[^]*main\.ts:/);
    });

for (const [name, loop] of Object.entries(LOOPS))
  test(`${name} fails too if the last write has failed before the loop returns`, async (context) => {
    const bundle = program(`
      class Window extends Gtk.Window {
        on_map() { G.idle_signal.connect(() => void this.close()); }
        async on_destroy() { const writing = write('no/such'); GLib.usleep(200_000); await writing; }
      }
      ${HOOK} ${loop}`);
    const { status, said, stderr } = await run(context, bundle);
    assert.deepEqual([status, said, stderr.match(/CRITICAL.*/g)?.length], [1, ['heard'], 1]);
  });

test('a failure that is caught, or that comes while a window is there to show it, leaves the status alone', async (context) => {
  const bundle = closing(
    '',
    `class First extends Window { on_destroy() { return Main.launch(Second); } }
     class Second extends Window {
       begin() { this.emit('activate-default'); }
       on_activate_default() { throw new Error('seen'); }
       async on_destroy() { await write('no/such').catch(() => write('a')); }
     }
     ${HOOK} Main.launch(First);`,
  );
  assert.deepEqual(await run(context, bundle), quietly(['a'], ['heard']));
});

// Were one of them waited for, the limit would end the program with 1.
const ENDLESS = {
  sleeping: 'for (;;) await sleep(5);',
  polling: "for (;;) await Gio.File.new_for_path('/proc/self/status').load_contents_async(null);",
  'saving now and then': "for (;;) { await write('a'); await sleep(20); }",
  'reading a pipe': `const child = Gio.Subprocess.new(['cat'], 1 | 4 | 32);
    for (;;) await child.get_stdout_pipe().read_bytes_async(1, 0, null);`,
};

test('an endless async loop does not hold the exit', async (context) => {
  for (const [name, loop] of Object.entries(ENDLESS)) {
    const { status, stderr } = await run(context, closing(`async begin() { ${loop} }`));
    assert.deepEqual([name, status, stderr], [name, 0, '']);
  }
});

test('at the limit it names what it gave up, to the hook too, and exits with 1', async (context) => {
  const bundle = closing(
    `async begin() {
      Gio.Subprocess.new(['mkfifo', note('pipe').get_path()], 0).wait(null);
      await note('pipe').append_to_async(0, 0, null);
    }
    on_destroy() { return new Promise(() => {}); }`,
    `${HOOK} Main.launch(Window);`,
  );
  const { status, said, stderr } = await run(context, bundle);
  assert.deepEqual([status, said], [1, ['heard']]);
  assert.match(
    stderr,
    /waited 10 seconds to end, and gave up on:\nappend_to_async\(\)\n +at begin \(.*main\.ts:\d+/,
  );
  assert.match(stderr, /^a handler of "destroy" of Window$/m);
});

test('System.exit() ends it at once, also after an await', async (context) => {
  for (const method of ['begin', 'on_destroy']) {
    const bundle = closing(`async ${method}() { await write('a'); System.exit(7); print('went on'); }`);
    assert.deepEqual(await run(context, bundle), { ...quietly(['a']), status: 7 });
  }
});

test("a launch from the last one's destroy slot is waited for, and ends in order", async (context) => {
  const bundle = closing(
    '',
    `class First extends Window { on_destroy() { return Main.launch(Second); } }
     class Second extends Window { async on_destroy() { await sleep(50); await write('a'); } }
     Main.launch(First);`,
  );
  assert.deepEqual(await run(context, bundle), quietly(['a']));
});
