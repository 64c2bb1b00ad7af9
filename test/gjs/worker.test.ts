// Calls of a worker. What it takes to watch from outside is in test/worker.test.js.
import { Gio, GLib, Gtk, Main, run_command, start_worker, stop_worker } from 'xfc-gjs';
import {
  after_each,
  assert_freed,
  close,
  equal,
  expect_logged,
  ok,
  rejects,
  show,
  test,
  throws,
  until,
} from 'xfc-gjs/testing';
import * as plain_module from '../support/helpers.js';
import * as broken from '../support/worker-broken.js' with { type: 'worker' };
import * as functions from '../support/worker-functions.js' with { type: 'worker' };

const worker = start_worker({}, functions);

const others = [];
const another = (module = functions) => others[others.push(start_worker({}, module)) - 1];
after_each(() => others.splice(0).forEach(stop_worker));

const failure_of = (promise) =>
  promise.then(
    () => Promise.reject(new Error('It succeeded.')),
    (error) => error,
  );
const exists = (path) => GLib.file_test(path, GLib.FileTest.EXISTS);
const kill = (signal, pid) => run_command({}, ['sh', '-c', `kill -s ${signal} ${pid}`]);
const is_cancellation = (error) => error.matches(Gio.io_error_quark(), Gio.IOErrorEnum.CANCELLED);
const state_of = (pid) =>
  /\) (\w)/.exec(new TextDecoder().decode(GLib.file_get_contents(`/proc/${pid}/stat`)[1]))[1];

/** Resolves once the function has called its callback, to the promise of how it fails and a way to abort it. */
function begin(call) {
  const controller = new AbortController();
  return new Promise((resolve) => {
    const failure = failure_of(
      call(() => resolve({ failure, abort: (why) => controller.abort(why) }), controller.signal),
    );
  });
}

test('calls run in another process, in order, and its module keeps its state', async () => {
  ok((await worker.pid()) !== Number(GLib.file_read_link('/proc/self')));
  const numbers = Array.from({ length: 1000 }, (_, index) => index);
  await Promise.all(numbers.map((number) => worker.note(number)));
  equal(await worker.take_notes(), numbers);
  equal([await worker.dispose(), (await worker) === worker], ['an export like any other', true]);
});

test('while an async function waits, other calls run', async () => {
  const waiting = worker.wait_at_gate(() => {});
  await worker.open('opened');
  equal(await waiting, 'opened');
});

test('arguments are copied at the call', async () => {
  const [list, bytes] = [[1], new Uint8Array(1e6)];
  const result = worker.echo({ list, bytes });
  list.push(2);
  bytes.fill(1);
  equal([(await result).list, (await result).bytes.includes(1)], [[1], false]);
});

test('what cannot be copied is a DataCloneError, and the worker goes on', async () => {
  const cases = [
    [worker.echo(new Gtk.Label()), /^The arguments of echo\(\) .* GtkLabel\. Pass plain data/],
    [worker.echo([new GLib.Bytes(null)]), /GBytes/],
    [worker.echo(new Gio.Cancellable()), /pass an AbortSignal/],
    [worker.echo({ progress() {} }), /a callback only as an argument by itself/],
    [worker.echo({ signal: new AbortController().signal }), /a signal only as an argument by itself/],
    [worker.echo(new URL('a:b')), /class URL/],
    [worker.make_function(), /^What make_function\(\) returned .* a function/],
  ].map(([call, pattern]) => [failure_of(call), pattern]);
  for (const [failure, pattern] of cases) {
    const { name, message } = await failure;
    ok(name === 'DataCloneError' && pattern.test(message), `${name}: ${message}`);
  }
  equal(await worker.add(1, 2), 3);
});

test('misuse names its cure', async () => {
  throws(() => functions.add(1, 2), /^add\(\) of .*worker-functions\.js runs in a worker.*start_worker\(/);
  for (const module of [plain_module, {}, null, 'file.js'])
    throws(() => start_worker({}, module), /with \{ type: 'worker' \}/);
  throws(() => start_worker(functions), /takes the owner/);
  throws(() => start_worker(null, functions), /must be the owner/);
  throws(() => stop_worker({}), /what start_worker\(\) has returned/);
  await rejects(worker.LIMIT(), /"LIMIT" is not a function/);
});

test('threads throw, and name the worker', () => {
  const task = Gio.Task.new(null, null, null);
  throws(() => task.run_in_thread(print), /^Gio\.Task\.run_in_thread\(\) cannot work.*start_worker\(\)/);
  throws(() => task.run_in_thread_sync(print), /start_worker\(\)/);
  throws(() => Gio.io_scheduler_push_job(print, 0, null), /start_worker\(\)/);
  throws(() => GLib.Thread.new('name', print), /start_worker\(\)/);
  throws(() => new GLib.Thread('name', print), /start_worker\(\)/);
  task.return_boolean(true);
});

test('an error has its class, name, fields and cause, and its lines in both processes', async () => {
  const error = await failure_of(worker.fail());
  equal(
    [error instanceof TypeError, String(error), { ...error }, String(error.cause)],
    [true, 'ParseError: no good', { line: 7, retry: undefined }, 'RangeError: too far'],
  );
  ok(
    /^ +at fail \(\S+worker-functions\.js:7:\d+\)\n +at \S+worker\.test\.ts:\d+/.test(error.stack),
    error.stack,
  );
  ok(/worker-functions\.js:6:/.test(error.cause.stack), error.cause.stack);
});

test('the report of a call that nothing awaits has those lines', async () => {
  expect_logged(/ParseError: no good/);
  const reports = [];
  const hook = Main.error_signal.connect((_error, report) => void reports.push(report));
  worker.fail();
  const [report] = await until(() => reports);
  hook.disconnect();
  const lines =
    /no good\n {4}at fail \(\S+functions\.js:7:\d+\)\n {4}at \S+test\.ts:.*\nCaused by RangeError.*\n.*:6:/;
  ok(lines.test(report), report);
});

test('a GLib.Error still matches, and any other value may be thrown', async () => {
  const error = await failure_of(worker.read('/no/such/file'));
  ok(error.matches(Gio.io_error_quark(), Gio.IOErrorEnum.NOT_FOUND) && error instanceof Gio.IOErrorEnum);
  ok(/worker-functions\.js:10:/.test(error.stack), error.stack);
  for (const value of ['text', undefined, { code: 1 }]) equal(await failure_of(worker.raise(value)), value);
});

test('what the top level of the module throws rejects each call', async () => {
  const { add } = another(broken);
  for (const error of [await failure_of(add(1, 2)), await failure_of(add(3, 4))])
    ok(error instanceof SyntaxError && /worker-broken\.js:3:/.test(error.stack), `${error} ${error.stack}`);
});

test('each callback of a flood arrives, in order and before the result', async () => {
  let last = 0;
  const result = await worker.count(
    50_000,
    (done, all) => void (done === last + 1 && all === 50_000 && last++),
  );
  equal([result, last], ['counted', 50_000]);
});

test('slow callbacks let the main loop turn', async () => {
  let [in_a_row, most] = [0, 0];
  await worker.count(100, () => {
    if (in_a_row++ === 0) GLib.idle_add(GLib.PRIORITY_HIGH_IDLE, () => ((in_a_row = 0), false));
    most = Math.max(most, in_a_row);
    GLib.usleep(1000);
  });
  ok(most < 20, `${most} in a row`);
});

test('an endless flood waits for the window, and stops at the abort', async () => {
  const flooding = another();
  const [pid, controller] = [await flooding.pid(), new AbortController()];
  let calls = 0;
  const progress = () => {
    if (++calls < 5000) return;
    while (state_of(pid) !== 'S');
    controller.abort();
  };
  await rejects(flooding.count(Infinity, progress, controller.signal), /aborted/);
  equal([await flooding.add(1, 2), calls], [3, 5000]);
});

test('a callback that throws is reported, and one that comes after the result is dropped', async () => {
  expect_logged(/a clumsy callback/);
  const clumsy = () => {
    throw new Error('a clumsy callback');
  };
  equal(await worker.count(1, clumsy), 'counted');
  const log = [];
  await worker.keep_callback((text) => log.push(text));
  await worker.call_kept();
  equal(log, []);
});

test('large values cross both ways, and a worker that reads nothing does not block the window', async () => {
  const bytes = new Uint8Array(5e6).map((_, index) => index % 251);
  const text = 'aé\0"😀\ud800'.repeat(5e5);
  const pid = await worker.pid();
  await kill('STOP', pid);
  const results = Promise.all([worker.echo(bytes), worker.echo(text), worker.entries(10_000)]);
  await kill('CONT', pid);
  const [new_bytes, new_text, entries] = await results;
  ok(new GLib.Bytes(new_bytes).equal(new GLib.Bytes(bytes)) && new_text === text);
  equal(
    [entries.length, entries[9999]],
    [10_000, { id: 9999, date: new Date(9999), text: '9999'.padEnd(400, 'é') }],
  );
});

for (const how of ['aborted', 'any', 'throwIfAborted'])
  test(`a busy function sees an abort through ${how}`, async () => {
    const { failure, abort } = await begin((...args) => worker.spin_until_aborted(how, ...args));
    const reason = { why: how };
    abort(reason);
    ok((await failure) === reason);
    equal(await worker.take_notes(), [reason]);
  });

test('a waiting function hears of an abort, whatever its reason', async () => {
  for (const reason of [undefined, new Gtk.Label()]) {
    const { failure, abort } = await begin(worker.wait_for_abort);
    abort(reason);
    await failure;
    equal(await worker.take_notes(), ['AbortError']);
  }
});

test('a call that is aborted before it begins is not run', async () => {
  equal(await failure_of(worker.note('never', AbortSignal.abort('early'))), 'early');
  const busy = await begin((...args) => worker.spin_until_aborted('aborted', ...args));
  const controller = new AbortController();
  const queued = ['small', new Uint8Array(1e6), 'behind that'].map((value) =>
    failure_of(worker.note(value, controller.signal)),
  );
  controller.abort('queued');
  busy.abort('busy');
  equal(await Promise.all(queued), ['queued', 'queued', 'queued']);
  equal(await worker.take_notes(), ['busy']);
});

test('a cancelled function that never looks costs its process, and no call that had not begun', async () => {
  const replace = async (name) => {
    const own = another();
    const pid = await own.pid();
    const { failure, abort } = await begin(own[name]);
    const next = own.add(1, 2);
    abort();
    equal([(await failure).name, await next, exists(`/proc/${pid}`)], ['AbortError', 3, false]);
  };
  const lose_waiting_call = async () => {
    const own = another();
    const waiting = await begin(own.wait_at_gate);
    (await begin(own.spin)).abort();
    ok(/was replaced, since another call .* wait_at_gate\(\)/.test((await waiting.failure).message));
  };
  // Its checks begin before those of the others, which all run out.
  const innocent = another();
  const path = `${GLib.dir_make_tmp(null)}/go`;
  const cancelled = await begin(innocent.wait_at_gate);
  const busy = await new Promise((resolve) => {
    const result = innocent.spin_until_exists(path, () => resolve({ result }));
  });
  cancelled.abort();

  await Promise.all([replace('spin'), replace('spin_later'), lose_waiting_call()]);
  GLib.file_set_contents(path, '');
  equal(await busy.result, 'found');
});

test('a worker that dies rejects its calls, and the next call starts another', async () => {
  const own = another();
  for (const [signal, cause] of [
    ['KILL', /was killed by signal 9 .* before spin\(\) had returned/],
    ['TERM', /was killed by signal 15 /],
  ]) {
    const pid = await own.pid();
    const { failure } = await begin(own.spin);
    const queued = failure_of(own.echo(new Uint8Array(5e6)));
    await kill(signal, pid);
    const { message, stack } = await failure;
    ok(cause.test(message) && stack.includes('worker.test.ts'), `${message} ${stack}`);
    ok(/before echo\(\)/.test((await queued).message));
  }
  await rejects(own.exit(0), /worker-functions\.js ended with status 0 before exit\(\)/);
  await rejects(own.exit_later(3), /ended with status 3/);
  equal(await own.add(1, 2), 3);
});

test('stop_worker() cancels all calls, and leaves no process or descriptor', async () => {
  const descriptors = () => {
    const files = Gio.File.new_for_path('/proc/self/fd').enumerate_children('standard::*', 0, null);
    const targets = [];
    for (let info; (info = files.next_file(null));)
      targets.push(info.get_attribute_byte_string('standard::symlink-target'));
    files.close(null);
    return targets.filter((target) => /^(socket|pipe):/.test(target));
  };
  const before = descriptors();
  const own = start_worker({}, functions);
  const pid = await own.pid();
  const { failure } = await begin(own.spin);
  stop_worker(own);
  ok(is_cancellation(await failure) && is_cancellation(await failure_of(own.add(1, 2))));
  await until(() => !exists(`/proc/${pid}`) && descriptors().every((each) => before.includes(each)));
});

test('a worker ends with its window, which is freed, and nothing is reported', async () => {
  let pid;
  await assert_freed(async () => {
    const window = await show(new Gtk.Window());
    const own = start_worker(window, functions);
    pid = await own.pid();
    // Not the title: the window manager would fall ever further behind.
    own.count(Infinity, (done) => window.set_name(`step-${done}`), window.get_abort_signal());
    own.add(1, 2);
    await until(() => window.get_name().startsWith('step-'));
    await close(window);
    ok(is_cancellation(await failure_of(start_worker(window, functions).add(1, 2))));
    return window;
  });
  await until(() => !exists(`/proc/${pid}`));
});
