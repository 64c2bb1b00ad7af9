import { CommandError, Gio, GLib, Gtk, run_command } from 'xfc-gjs';
import { assert_freed, close, equal, ok, rejects, show, test, until } from 'xfc-gjs/testing';

const run = (command, options) => run_command(new Gtk.Window(), command, options);
const shell = (script, options) => run(['sh', '-c', script], options);
const failure = (promise) =>
  promise.then(
    () => ok(false, 'it did not fail'),
    (error) => error,
  );
const temporary_folder = () => GLib.dir_make_tmp(null);
const exists = (path) => GLib.file_test(path, GLib.FileTest.EXISTS);

function is_running(id) {
  try {
    return !/\) Z /.test(new TextDecoder().decode(GLib.file_get_contents(`/proc/${id}/stat`)[1]));
  } catch {
    return false;
  }
}

/** A shell with a child of its own. `ids` gets both. */
function start_family(owner, options = {}, first = '') {
  const ids = [];
  const script = `${first} sleep 600 & echo $!; echo $$; wait`;
  const on_line = (id) => ids.push(id);
  return { ids, error: failure(run_command(owner, ['sh', '-c', script], { ...options, on_line })) };
}

test('each argument arrives as it is', async () => {
  const words = [
    'a b',
    '',
    '$HOME',
    '`id`',
    '*',
    '; true',
    "'",
    '"',
    '\\',
    '--help',
    'line\nbreak',
    'żółw 🐢',
  ];
  const { stdout, stderr } = await run(['printf', '%s\\0', ...words]);
  equal([stdout.split('\0').slice(0, -1), stderr], [words, '']);
});

test('large input and both outputs pass at once', async () => {
  const input = 'é🐢\n'.repeat(400_000);
  const { stdout, stderr } = await shell('head -c 300000 /dev/zero >&2; cat', { input });
  ok(stdout === input);
  equal(stderr.length, 300_000);
});

test('bytes pass unchanged, and are text as far as they are UTF-8', async () => {
  const input = Uint8Array.of(65, 0, 0xff, 13, 10);
  const { stdout, bytes } = await run(['cat'], { input });
  equal([[...bytes], stdout], [[...input], 'A\0\ufffd\r\n']);
});

test('input is empty by default, and need not be read', async () => {
  equal((await run(['cat'])).stdout, '');
  equal((await shell('exec <&-; echo unread', { input: new Uint8Array(2e6) })).stdout, 'unread\n');
});

test('lines come while the command runs, whatever their ends and however they are cut', async () => {
  const cwd = temporary_folder();
  const [lines, errors] = [[], []];
  const script = `
    after() { until [ -e "$1" ]; do sleep 0.01; done; }
    printf 'one\\r'; after one
    printf '\\n\\ntwo\\n\\303'; after two
    printf '\\251\\r\\n10%%\\r20%%\\rlast'; printf 'warning\\n' >&2`;
  const on_line = (line) => {
    lines.push(line);
    if (/^(one|two)$/.test(line)) GLib.file_set_contents(`${cwd}/${line}`, '');
  };
  const result = await shell(script, { cwd, on_line, on_error_line: (line) => errors.push(line) });
  equal([lines, errors], [['one', '', 'two', 'é', '10%', '20%', 'last'], ['warning']]);
  equal([result.stdout, result.stderr], ['', '']);
});

test('no line is lost when the command ends at once', async () => {
  let count = 0;
  await run(['seq', '200000'], { on_line: (line) => equal(line, String(++count)) });
  equal(count, 200_000);
});

test('the window draws while a command floods it', async () => {
  const window = new Gtk.Window();
  await show(window);
  let [frames, lines] = [0, 0];
  const error = failure(run_command(window, ['yes'], { on_line: () => lines++ }));
  await until(() => lines > 0);
  window.add_tick_callback(() => ++frames < 5);
  await until(() => frames === 5);
  window.dispose();
  ok((await error).matches(Gio.io_error_quark(), Gio.IOErrorEnum.CANCELLED));
});

test('it has its own folder and environment', async () => {
  const cwd = temporary_folder();
  await shell(`printf '#!/bin/sh\\necho "$PWD $GREETING \${HOME-none} $DISPLAY"' > greet; chmod +x greet`, {
    cwd,
  });
  const env = { GREETING: 'a=b c', HOME: null };
  const expected = `${cwd} a=b c none ${GLib.getenv('DISPLAY')}\n`;
  equal((await run(['./greet'], { cwd, env })).stdout, expected);
  equal((await run(['greet'], { cwd, env: { ...env, PATH: cwd } })).stdout, expected);
  equal(GLib.getenv('GREETING'), null);
});

test('a failure names the status and what was written', async () => {
  const error = await failure(shell('echo half; echo "no such disk" >&2; exit 3'));
  ok(error instanceof CommandError);
  equal(
    [String(error), error.status, error.stdout, error.stderr],
    ['CommandError: sh ended with status 3:\nno such disk', 3, 'half\n', 'no such disk\n'],
  );
  equal((await failure(run(['false']))).message, 'false ended with status 1.');

  const long = await failure(shell('seq 50000; exit 1', { on_line() {} }));
  equal(
    long.message.split('\n').slice(1),
    Array.from({ length: 10 }, (_, index) => `${49_991 + index}`),
  );

  const killed = await failure(shell('kill -9 $$'));
  equal([killed.message, killed.status], ['sh was killed by signal 9 (Killed).', 137]);
});

test('what cannot be started says why', async () => {
  const cwd = temporary_folder();
  GLib.file_set_contents(`${cwd}/notes`, '');
  const missing = await failure(run(['ls -l']));
  equal(missing.message, 'The program "ls -l" was not found.');
  ok(missing.matches(GLib.spawn_error_quark(), GLib.SpawnError.NOENT));
  await rejects(run(['./notes'], { cwd }), /notes is not executable/);
  await rejects(run(['true'], { cwd: `${cwd}/gone` }), /gone/);
});

test('misuse is named', async () => {
  await rejects(run('ls -l'), /a list of a program and its arguments/);
  await rejects(run([]), /a list of a program/);
  await rejects(run_command(['ls']), /takes its owner/);
  await rejects(run_command(null, ['ls']), /must be the owner/);
  await rejects(run(['echo', 1]), /Word 1 /);
  await rejects(run(['echo', 'a\0b']), /no NUL/);
  await rejects(run(['true'], { shell: true }), /no option "shell"/);
  await rejects(run(['true'], { env: { 'A=B': '' } }), /"env"/);
  await rejects(run(['true'], { signal: new Gio.Cancellable() }), /"signal"/);
});

test('closing the owner ends the command and its children in silence, and frees the window', async () => {
  const ids = [];
  await assert_freed(async () => {
    const window = new Gtk.Window();
    const on_line = (id) => (window.set_title(id), ids.push(id));
    window.start_task(() =>
      run_command(window, ['sh', '-c', 'sleep 600 & echo $!; echo $$; wait'], { on_line }),
    );
    await show(window);
    await until(() => ids.length === 2 && ids.every(is_running));
    await close(window);
    await until(() => !ids.some(is_running));
    return window;
  });
});

test('a signal ends it with its reason, even if it ignores SIGTERM', async () => {
  const controller = new AbortController();
  const { ids, error } = start_family(new Gtk.Window(), { signal: controller.signal }, "trap '' TERM;");
  await until(() => ids.length === 2);
  controller.abort('enough');
  equal(await error, 'enough');
  await until(() => !ids.some(is_running));
});

test('a command that is ended may write as it tidies up', async () => {
  const [cwd, window] = [temporary_folder(), new Gtk.Window()];
  const { ids, error } = start_family(window, { cwd }, "trap 'echo bye; touch tidy; exit' TERM;");
  await until(() => ids.length === 2);
  window.dispose();
  await error;
  await until(() => exists(`${cwd}/tidy`));
  equal(ids.length, 2);
});

test('nothing starts for an owner that has ended, or a signal that has aborted', async () => {
  const window = new Gtk.Window();
  window.dispose();
  await rejects(run_command(window, ['no-such-program']), /owner has ended/);
  await rejects(run(['no-such-program'], { signal: AbortSignal.abort(new Error('too late')) }), /too late/);
});

test('an error in on_line ends the command, and is the failure', async () => {
  const ids = [];
  const on_line = (id) => {
    ids.push(id);
    throw new Error('bad line');
  };
  await rejects(shell('printf "%s\\n" $$ more; sleep 600', { on_line }), /bad line/);
  equal(ids.length, 1);
  await until(() => !is_running(ids[0]));
});

test('what a finished command leaves running is not awaited, and outlives the owner', async () => {
  const [cwd, window] = [temporary_folder(), new Gtk.Window()];
  const script = '(until [ -e go ]; do sleep 0.01; done; touch alive) & echo started';
  equal((await run_command(window, ['sh', '-c', script], { cwd })).stdout, 'started\n');
  window.dispose();
  await run(['touch', 'go'], { cwd });
  await until(() => exists(`${cwd}/alive`));
});

test('finished commands leave no descriptor and no process', async () => {
  const count = async (path) => (await run(['ls', path])).stdout.split('\n').length;
  const self = `/proc/${GLib.file_read_link('/proc/self')}`;
  const before = await count(`${self}/fd`);
  await Promise.all(Array.from({ length: 30 }, () => run(['true'])));
  ok((await count(`${self}/fd`)) < before + 10);
  await until(() => GLib.file_get_contents(`${self}/task/${self.slice(6)}/children`)[1].length === 0);
});
