// The processes of the desktop that xfc test starts.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { xfc as xfc_script } from '../scripts/commands.js';
import { until } from '../scripts/desktop.js';
import { folder_with } from './support/programs.js';

const IMPORTS = `import { GLib } from 'xfc-gjs'; import { test } from 'xfc-gjs/testing';\n`;

/** The processes whose environment holds `text`. */
function processes_with(text) {
  return readdirSync('/proc').filter((pid) => {
    try {
      return readFileSync(`/proc/${pid}/environ`, 'utf8').includes(text);
    } catch {
      return false;
    }
  });
}

test('Ctrl+C leaves no process and no file behind', async () => {
  const body =
    "test('a', () => { GLib.spawn_command_line_async('sleep 300'); GLib.file_set_contents('started', ''); for (;;); });";
  const [cwd, TMPDIR] = [folder_with({ 'a.test.ts': IMPORTS + body }), folder_with()];
  const child = spawn(process.execPath, [xfc_script, 'test'], { cwd, env: { ...process.env, TMPDIR } });
  await until(() => existsSync(join(cwd, 'started')), 'the test to start');
  assert.ok(processes_with(TMPDIR).length >= 6);
  child.kill('SIGINT');
  assert.equal((await once(child, 'close'))[0], 130);
  await until(() => processes_with(TMPDIR).length === 0, 'the processes to end');
  assert.deepEqual(readdirSync(TMPDIR), []);
});

for (const [server, signal] of [
  ['openbox', 'SIGKILL'],
  ['Xvfb', 'SIGTERM'],
])
  test(`a run that loses ${server} stops, and says so`, async () => {
    // It stays out of the main loop, so that the command learns of the loss before GTK does.
    const waiting = `test('waits', () => {
      GLib.file_set_contents('started', '');
      while (!GLib.file_test('go', GLib.FileTest.EXISTS)) GLib.usleep(1000);
      throw new Error('no desktop');
    });`;
    const later = "test('later', () => {});";
    const cwd = folder_with({ 'a.test.ts': IMPORTS + waiting + later, 'b.test.ts': IMPORTS + later });
    const TMPDIR = folder_with();
    const child = spawn(process.execPath, [xfc_script, 'test'], { cwd, env: { ...process.env, TMPDIR } });
    const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
    await until(() => existsSync(join(cwd, 'started')), 'the test to start');
    const children = readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, 'utf8').trim().split(' ');
    const pid = children.find((each) => readFileSync(`/proc/${each}/comm`, 'utf8') === `${server}\n`);
    process.kill(Number(pid), signal);
    await until(() => !existsSync(`/proc/${pid}`), 'the command to notice');
    writeFileSync(join(cwd, 'go'), '');

    const [stdout, stderr, [status]] = await ended;
    assert.deepEqual([status, stderr], [1, '']);
    // A window manager ends with its display, and may be the quicker.
    const loss = server === 'openbox' ? 'openbox, which ended with SIGKILL' : '(Xvfb|openbox), which ended';
    assert.match(stdout, new RegExp(`✖ \\(the desktop\\).*\\n.*has lost ${loss}[^]*No further test was run`));
    assert.doesNotMatch(stdout, /later|b\.test/);
  });

// Among process ids of its own, where the next one can be chosen.
const OWN_IDS = ['--user', '--map-root-user', '--pid', '--fork', '--mount-proc'];
const REUSING_AN_ID = `
  import { spawn } from 'node:child_process';
  import { once } from 'node:events';
  import { writeFileSync } from 'node:fs';
  import { text } from 'node:stream/consumers';
  import { Desktop } from ${JSON.stringify(new URL('../build/testing/desktop.js', import.meta.url))};

  const desktop = new Desktop();
  const [ended, parent] = [desktop.spawn('true', []), desktop.spawn('sh', ['-c', 'sleep 3000 &'])];
  const orphan_ended = text(parent.stdout);
  await Promise.all([once(ended, 'exit'), once(parent, 'exit')]);
  writeFileSync('/proc/sys/kernel/ns_last_pid', String(ended.pid - 1));
  const stranger = spawn('sleep', ['3000'], { detached: true });
  desktop.stop();
  stranger.kill('SIGTERM');
  const [[, signal]] = await Promise.all([once(stranger, 'exit'), orphan_ended]);
  console.log(stranger.pid === ended.pid, signal);`;

test(
  'a desktop ends what its processes left running, and spares a stranger that got the id of one',
  { skip: spawnSync('unshare', [...OWN_IDS, 'true']).status !== 0 && 'needs user namespaces' },
  () => {
    const command = [
      ...OWN_IDS,
      '--kill-child',
      process.execPath,
      '--input-type=module',
      '-e',
      REUSING_AN_ID,
    ];
    const { stdout, stderr } = spawnSync('unshare', command, {
      encoding: 'utf8',
      timeout: 60_000,
      killSignal: 'SIGKILL',
    });
    assert.equal(stdout + stderr, 'true SIGTERM\n');
  },
);
