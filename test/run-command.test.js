// However a program ends, the commands that it runs end too.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { until } from '../scripts/desktop.js';
import { build_source, launch } from './support/programs.js';

const bundle = build_source(`
  import { run_command } from 'xfc-gjs';
  import System from 'system';
  const script = 'sleep 600 & echo $PPID $$ $!; wait';
  const on_line = (ids: string) => {
    print(ids);
    if (ARGV[0] === 'exit') System.exit(0);
    while (ARGV[0] === 'spin');
  };
  await run_command(globalThis, ['sh', '-c', script], { on_line });`);

function is_running(id) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${id}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

for (const [name, mode, signal] of [
  ['exits', 'exit'],
  ['gets SIGTERM', 'wait', 'SIGTERM'],
  ['is killed in a busy loop', 'spin', 'SIGKILL'],
])
  test(`a command and its child end with a program that ${name}`, async () => {
    const program = launch(bundle, process.env, [mode]);
    await until(() => program.lines.length > 0);
    const [gjs, ...family] = program.lines[0].split(' ').map(Number);
    if (signal) {
      assert.deepEqual(family.map(is_running), [true, true]);
      process.kill(gjs, signal);
    }
    await program.exit;
    await until(() => !family.some(is_running));
    assert.equal(program.stderr, '');
  });
