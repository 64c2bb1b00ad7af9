// A program with a worker, from outside: its values beside Node's, and how its processes end.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { until } from '../scripts/desktop.js';
import { build, folder_with, launch } from './support/programs.js';
import { copies } from './support/worker-values.js';

const folder = folder_with({
  'main.ts': `
    import { GLib, start_worker } from 'xfc-gjs';
    import System from 'system';
    import { copies } from ${JSON.stringify(join(root, 'test/support/worker-values.js'))};
    import { on_ending_signals } from ${JSON.stringify(join(root, 'src/gtk/toolkit/ending-signals.ts'))};
    import * as module from './work.js' with { type: 'worker' };
    import * as lacking from './lacking.js' with { type: 'worker' };
    import * as with_gtk from './with-gtk.js' with { type: 'worker' };
    const [worker, mode] = [start_worker({}, module), ARGV[0]];
    const started = (pid: string) => {
      print(GLib.file_read_link('/proc/self'), pid);
      if (mode === 'exit') System.exit(0);
      while (mode === 'spin');
    };
    if (mode === 'values') print(JSON.stringify(await copies(worker.echo)));
    else if (mode === 'deep') {
      let list = null;
      for (let count = 0; count < 100_000; count++) list = { next: list };
      let count = 0;
      for (list = await worker.echo(list); list; list = list.next) count++;
      print(count);
    } else if (mode === 'facts') {
      GLib.setenv('PATH', '/nowhere', true);
      print(JSON.stringify(await worker.facts()), GLib.file_read_link('/proc/self/exe'));
    } else if (mode === 'chatter') print(await worker.chatter());
    else if (mode === 'lacking') await start_worker({}, lacking).f().catch((error) => print(error.message));
    else if (mode === 'gtk') print(await start_worker({}, with_gtk).name_key());
    else if (mode === 'nested') await worker.nested().catch((error) => print(error.stack));
    else if (mode === 'finish') await new Promise((resolve) => worker.spin((pid) => resolve(started(pid))));
    else if (mode === 'interrupt') {
      on_ending_signals(() => worker.echo('alive').then(print).then(quit));
      let quit;
      started(await worker.pid());
      await new Promise((resolve) => (quit = resolve));
    } else await worker.spin(started).catch((error) => print(error.message));`,
  'work.ts': `
    import { GLib, start_worker } from 'xfc-gjs';
    import Soup from 'gi://Soup?version=3.0';
    import System from 'system';
    import * as inner from './inner.js' with { type: 'worker' };
    export const echo = (value: unknown) => value;
    export const pid = () => GLib.file_read_link('/proc/self');
    export function spin(started: (pid: string) => void) { for (started(pid()); ; ); }
    export const nested = () => start_worker({}, inner).fail();
    export function chatter() {
      print('printed');
      console.log('logged');
      printerr('complained');
      return 'returned';
    }
    export const facts = () => [
      GLib.file_read_link('/proc/self/exe'),
      new URL('b', 'http://127.0.0.1/a').href + Soup.get_major_version(),
      // An old GJS needs that library to keep its callbacks.
      System.version >= 18200 && /libgtk/.test(new TextDecoder().decode(GLib.file_get_contents('/proc/self/maps')[1])),
    ];`,
  'lacking.ts': `import Missing from 'gi://Missing?version=1'; export const f = () => Missing;`,
  'with-gtk.ts': `import { Gdk, Gtk } from 'xfc-gjs'; export const name_key = () => Gtk.accelerator_name(Gdk.KEY_a, 4);`,
  'inner.ts': `\n\nexport function fail() { throw new Error('inner'); }`,
});
const bundle = build(join(folder, 'main.ts'));
const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };

async function output_of(mode) {
  const program = launch(bundle, env, [mode]);
  assert.deepEqual([await program.exit, program.stderr], [0, '']);
  return program.lines.join('\n');
}

test("values arrive as Node's structuredClone() copies them", async (t) => {
  const found = JSON.parse(await output_of('values'));
  for (const [name, expected] of Object.entries(
    await copies(async (value) => globalThis.structuredClone(value)),
  ))
    await t.test(name, () => assert.deepEqual(found[name], expected));
});

test('a value may be of any depth', async () => {
  assert.equal(await output_of('deep'), '100000');
});

test("a worker runs in the program's own GJS, with libraries and the web's globals, and without GTK", async () => {
  const [facts, gjs] = (await output_of('facts')).split(' ');
  assert.deepEqual(JSON.parse(facts), [gjs, 'http://127.0.0.1/b3', false]);
});

test('a worker that uses GTK has it', async () => {
  assert.equal(await output_of('gtk'), '<Control>a');
});

test("what a worker prints goes where the program's own output goes", async () => {
  const program = launch(bundle, env, ['chatter']);
  assert.deepEqual([await program.exit, program.lines], [0, ['printed', 'returned']]);
  assert.match(program.stderr, /logged\ncomplained\n$/);
});

test("the error of a worker's worker has its lines in all three", async () => {
  assert.match(await output_of('nested'), /^ +at fail \(inner\.ts:3:\d+\)\n.*work\.ts:9:.*\n.*main\.ts:\d+/);
});

test('a library that a worker lacks is named, and its calls are rejected', async () => {
  const program = launch(bundle, env, ['lacking']);
  assert.equal(await program.exit, 0);
  assert.deepEqual(program.lines, ['The worker lacking.ts ended with status 1 before f() had returned.']);
  assert.match(program.stderr, /needs the library Missing-1/);
});

function is_running(id) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${id}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

async function started(mode, wrapper) {
  const program = launch(bundle, env, [mode], wrapper);
  await until(() => program.lines.length > 0, 'the worker to start');
  return [program, ...program.lines[0].split(' ').map(Number)];
}

for (const [name, mode, signal] of [
  ['comes to its end', 'finish'],
  ['exits', 'exit'],
  ['gets SIGTERM', 'wait', 'SIGTERM'],
  ['is killed in a busy loop', 'spin', 'SIGKILL'],
])
  test(`a busy worker ends with a program that ${name}`, async () => {
    const [program, gjs, worker] = await started(mode);
    if (signal) {
      assert.ok(is_running(worker));
      process.kill(gjs, signal);
    }
    await program.exit;
    await until(() => !is_running(worker), 'the worker to end');
    assert.equal(program.stderr, '');
  });

test('a crash is told with its signal', async () => {
  const [program, , worker] = await started('wait', ['prlimit', '--core=0']);
  // The engine's handler gives way at the first, and expects the fault to come again.
  await until(() => spawnSync('sh', ['-c', `kill -s SEGV ${worker}`]) && !is_running(worker), 'the crash');
  assert.equal(await program.exit, 0);
  assert.match(
    program.lines[1],
    /^The worker work\.ts was killed by signal 11 .* before spin\(\) had returned\.$/,
  );
});

test("a terminal's Ctrl+C, which goes to the program's group of processes, does not reach a worker", async () => {
  const [program, gjs, worker] = await started('interrupt');
  const group_of = (id) => /\) \w \d+ (\d+)/.exec(readFileSync(`/proc/${id}/stat`, 'utf8'))[1];
  assert.notEqual(group_of(worker), group_of(gjs));
  process.kill(gjs, 'SIGINT');
  assert.deepEqual([await program.exit, program.lines[1], program.stderr], [0, 'alive', '']);
});
