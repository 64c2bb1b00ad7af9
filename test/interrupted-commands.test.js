// xfc run and xfc dev let their program end in order, and kill one that hangs.
import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { xfc } from '../scripts/commands.js';
import { Desktop, until } from '../scripts/desktop.js';
import { folder_with, launch } from './support/programs.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const source = (once_up) => `import { Gio, GLib, Gtk, Main, save_file } from 'xfc-gjs';
  Main.launch(class extends Gtk.Window {
    on_map() { setTimeout(() => { print(GLib.file_read_link('/proc/self')); ${once_up} }, 10); }
    on_destroy() { return save_file(Gio.File.new_for_path(GLib.getenv('NOTE')), 'saved'); }
  });`;

/** Resolves to the command's status and what it said, and whether the program saved. Nothing may be left of either. */
async function interrupt(command, once_up, how) {
  const [cwd, TMPDIR] = [folder_with({ 'package.json': '{}', 'main.ts': source(once_up) }), folder_with()];
  const env = { ...desktop.env, TMPDIR, NOTE: join(cwd, 'note') };
  const running = launch([process.execPath, xfc, '-C', cwd, ...command, 'main.ts'], env);
  const pid = await until(() => running.lines[0], 'the program to start');
  await how(running);
  const status = await running.exit;
  assert.deepEqual([existsSync(`/proc/${pid}`), readdirSync(TMPDIR)], [false, []]);
  return [status, running.stderr, existsSync(env.NOTE)];
}

const [RUN, DEV] = [['run'], ['dev', '--no-check']];
const [HANG, KILLED] = ['GLib.usleep(1e9);', 'xfc: the program did not end, and is killed.\n'];
const terminate = (running) => running.kill('SIGTERM');

describe('an interrupted command', { concurrency: true }, () => {
  for (const command of [RUN, DEV])
    test(`xfc ${command[0]} waits for what its program saves`, async () => {
      assert.deepEqual(await interrupt(command, '', terminate), [143, '', true]);
    });

  test('xfc run kills a program that does not obey SIGTERM', async () => {
    assert.deepEqual(await interrupt(RUN, HANG, terminate), [137, KILLED, false]);
  });

  test('xfc run kills it at another Ctrl+C', async () => {
    const offer = 'xfc: waiting for the program to end. Another Ctrl+C kills it.\n';
    const insist = async (running) => {
      running.kill('SIGINT');
      await until(() => running.stderr === offer, 'the offer');
      running.kill('SIGINT');
    };
    assert.deepEqual(await interrupt(RUN, HANG, insist), [137, offer + KILLED, false]);
  });

  test('xfc dev kills it', async () => {
    assert.deepEqual(await interrupt(DEV, HANG, terminate), [143, KILLED, false]);
  });
});
