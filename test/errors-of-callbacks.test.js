// The errors that plain GJS only logs: those of dropped promises, vfuncs, timers and its own connect().
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { Desktop } from '../scripts/desktop.js';
import { build, execute, folder_with, xfc } from './support/programs.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const HEAD = `import { Application, Dialogs, Gio, GLib, GObject, Gtk, Main, save_file } from 'xfc-gjs';
function fail(what: string): never { throw new Error(what); }
Main.error_signal.connect((_error, report) => (print(JSON.stringify(report)), true));`;

/** Builds and runs these lines, of which the first is line 4, with no help from "xfc run". */
function run(lines, ...options) {
  const cwd = folder_with({ 'package.json': '{}', 'main.ts': [HEAD, ...lines].join('\n') });
  assert.equal(xfc(['build', 'main.ts', '-o', 'app.js', ...options], { cwd }).stderr, '');
  const { status, stdout, stderr } = execute(['gjs', '-m', 'app.js'], { cwd, env: desktop.env });
  const said = stdout.split('\n').filter(Boolean);
  const reports = said.filter((line) => line.startsWith('"')).map((line) => JSON.parse(line));
  return { status, stderr, reports, said: said.filter((line) => !line.startsWith('"')) };
}

/** Each of `cases` is a line, and is reported once, with its message and that line. */
function assert_each_reported(cases, tail, ...options) {
  const { status, stderr, reports } = run([...Object.values(cases), ...tail], ...options);
  assert.deepEqual([status, stderr, reports.length], [0, '', Object.keys(cases).length], reports.join('\n'));
  for (const [index, message] of Object.keys(cases).entries()) {
    const pattern = new RegExp(`^.*${message}.*\\n[^]*main\\.ts:${index + 4}:`);
    assert.ok(
      reports.some((report) => pattern.test(report)),
      `${pattern} in\n${reports.join('\n')}`,
    );
  }
}

/** Runs the loop until the hook has heard of that many, and then a little, for any report too many. */
const until_heard = (count) => [
  `let heard = 0; Main.error_signal.connect(() => (++heard === ${count} && setTimeout(Main.quit, 50), true));`,
  'await Main.run_async();',
];

const DROPPED = {
  voided: "void (async () => fail('voided'))();",
  bare: "class A { async #load() { await 0; fail('bare'); } constructor() { this.#load(); } } new A();",
  optional: "({ load: async () => fail('optional') })?.load();",
  chosen: "Date.now() > 0 && (Date.now() ? (async () => fail('chosen'))() : 0);",
  chained: "Promise.resolve().then(() => fail('chained')).finally(() => {});",
  joined: "Promise.all([1, (async () => fail('joined'))()]);",
  made: "new Promise(() => fail('made'));",
  'no error': "Promise.reject('no error');",
  each: "[1].forEach(async () => fail('each'));",
  named: "async function named() { fail('named'); } new Set([1]).forEach(named);",
  bound: "[1].forEach(async function () { fail(this); }.bind('bound'));",
  passed: "const pass = async (what) => fail(what); ['passed'].forEach((what) => pass(what));",
  mapped: "[1].map(async () => fail('mapped'));",
  later: "setTimeout(async () => { await 0; fail('later'); });",
  twice: "const shared = (async () => fail('twice'))(), get = () => shared; get(); get();",
  'no/such': "Gio.File.new_for_path('/no/such').delete_async(0, null);",
  'no/folder': "save_file(Gio.File.new_for_path('/no/folder/a'), '');",
  'no/awaited':
    "setTimeout(async () => { await 0; await save_file(Gio.File.new_for_path('/no/awaited/a'), ''); });",
  'must be a string': 'Dialogs.message(null, {});',
};

for (const options of [[], ['--minify']])
  test(`a dropped promise is reported with its message and its line ${options}`, () => {
    assert_each_reported(DROPPED, until_heard(Object.keys(DROPPED).length), ...options);
  });

test('the columns after a marked call are right, and a program with no loop reports too', () => {
  const line = "print(1); print(`😀`); void (async () => fail('a'))();";
  const { reports } = run([line]);
  assert.match(reports.join(), new RegExp(`\\n +at main\\.ts:4:${line.indexOf('fail') + 1}\\n`));
});

test('a failure that anything hears of, and a cancellation, are not reported', () => {
  const { stderr, reports, said } = run([
    "const failing = () => (async () => { await 0; fail('heard'); })(), same = (promise) => promise;",
    'const before = failing(); before.catch(() => print(1)); same(before);',
    'const after = failing(); same(after); try { await after; } catch { print(2); }',
    'const adopted = failing(); same(adopted); (async () => adopted)().catch(() => print(3));',
    "const cancellable = new Gio.Cancellable(); cancellable.cancel(); const root = Gio.File.new_for_path('/');",
    "root.query_info_async('', 0, 0, cancellable); setTimeout(Main.quit, 100); await Main.run_async();",
    'class Own extends Promise {}; print(Own.resolve().then() instanceof Own, after.constructor === Promise);',
  ]);
  assert.deepEqual([stderr, reports, said], ['', [], ['1', '2', '3', 'true true']]);
});

test('the marks leave a callback, a lazy promise and a proxy as they are', () => {
  const { stderr, reports, said } = run([
    'const own = { forEach: (callback) => print(callback.name, callback.length), map: print };',
    "async function two(a, b) {} own.forEach(two); own.forEach(...[fail]); own.map('text');",
    "class Lazy extends Promise { then() { print('begun'); } } new Lazy(() => {});",
    'const { proxy, revoke } = Proxy.revocable({}, {}); revoke(); (() => proxy)();',
    "await Promise.all([1].map(async () => fail('heard'))).catch(() => print('caught'));",
  ]);
  assert.deepEqual([stderr, reports, said], ['', [], ['two 2', 'fail 1', 'text', 'caught']]);
});

test('a promise that a hook drops is logged, and does not reach the hook again', () => {
  const { stderr, reports } = run([
    "Main.error_signal.connect(() => { void (async () => fail('hook'))(); return true; });",
    "void Promise.reject(new Error('first')); setTimeout(Main.quit, 100); await Main.run_async();",
  ]);
  assert.deepEqual([reports.length, stderr.match(/CRITICAL.*/g).length], [1, 1]);
  assert.match(stderr, /Unhandled promise rejection: Error: hook/);
});

test('a text stays as it is, and a program with no promises has no marks', () => {
  const text = 'a();\n// main.ts\nb();';
  assert.deepEqual(run([`await 0; print(\`${text}\`);`]).said, text.split('\n'));
  const plain = readFileSync(build('apps/hello-buttons/main.ts'), 'utf8');
  assert.equal(/__xfc_drop\(|__xfc_failing|report_vfunc_errors/.exec(plain)?.[0], undefined);
});

test("what a timer or a handler of GJS's own connect() throws is reported once", () => {
  const cases = {
    timeout: "setTimeout((what) => fail(what), 0, 'timeout');",
    interval: "setInterval(() => fail('interval'), 1);",
    idle: "GLib.idle_add(0, () => fail('idle'));",
    source: "GLib.timeout_add(0, 1, () => fail('source'));",
    seconds: "GLib.timeout_add_seconds(0, 0, () => fail('seconds'));",
    connect:
      "const action = new Gio.SimpleAction({ name: 'a' }); action.connect('activate', () => fail('connect'));",
    after: "action.connect_after('activate', () => fail('after')); setTimeout(() => action.activate(null));",
  };
  assert_each_reported(cases, until_heard(Object.keys(cases).length));
});

test("what a library's callback throws is reported", () => {
  const cases = {
    filter: "Gtk.CustomFilter.new(() => fail('filter')).match(new GObject.Object());",
    sorter:
      "const sorter = new Gtk.CustomSorter(), list = Gtk.StringList.new(['a']); sorter.set_sort_func(() => fail('sorter')); sorter.compare(list, sorter);",
    children: "Gtk.TreeListModel.new(list, false, true, () => fail('children')).get_n_items();",
    draw: "const area = new Gtk.DrawingArea(); area.set_draw_func(() => { area.hide(); fail('draw'); });",
    tick: "area.add_tick_callback(() => fail('tick')); new Gtk.Window({ child: area }).present();",
    finish: "Gio.File.new_for_path('/').query_info_async('', 0, 0, null, () => fail('finish'));",
  };
  assert_each_reported(cases, until_heard(3));
});

test('a class is not taken for a callback', () => {
  const { said, stderr } = run([
    "const clipboard = new Gtk.Label().get_clipboard(); clipboard.set('text');",
    'clipboard.read_value_async(String, 0, null, (_, result) => (print(clipboard.read_value_finish(result)), Main.quit()));',
    'Main.run();',
  ]);
  assert.deepEqual([said, stderr], [['text'], '']);
});

for (const options of [[], ['--minify']])
  test(`what the top level throws reaches the hook, and still ends the program ${options}`, () => {
    const starts = [
      "fail('top');",
      "const a = await 0, b = fail('top');",
      "class A { static a = fail('top'); }",
    ];
    for (const start of starts) {
      const { status, stderr, reports, said } = run(
        ['function f() {}', `f(); ${start}`, 'print(1);'],
        ...options,
      );
      assert.deepEqual([status, stderr.match(/Error: top/g).length, reports.length, said], [1, 1, 1, []]);
      assert.match(reports[0], /^Error: top\n[^]*main\.ts:5:/);
    }
  });

test('such a handler is still found by its function', () => {
  const { said, stderr } = run([
    "const action = new Gio.SimpleAction({ name: 'a' }), func = (emitter) => print(emitter === action);",
    "const id = action.connect('activate', func); print(GObject.signal_handler_find(action, { func }) === id);",
    'const count = (change, what) => { print(change(action, what)); action.activate(null); };',
    'count(GObject.signal_handlers_block_by_func, func); count(GObject.signal_handlers_unblock_matched, { func });',
    'count(GObject.signal_handlers_disconnect_by_func, func);',
  ]);
  assert.deepEqual([said, stderr], [['true', '1', '1', 'true', '1'], '']);
});

test('what a vfunc throws is reported, whatever C expects of it, and a GLib.Error too', () => {
  const { status, stderr, reports } = run([
    'class Odd extends Gtk.Widget {',
    "  vfunc_measure() { fail('array'); }",
    "  vfunc_get_request_mode() { fail('enum'); }",
    "  vfunc_size_allocate() { Gio.File.new_for_path('/no/such').read(null); }",
    "  vfunc_snapshot() { setTimeout(Main.quit); fail('nothing'); }",
    '}',
    'new Gtk.Window({ child: new Odd() }).present(); Main.run();',
  ]);
  const lines = reports.map((report) => /vfunc_\w+ \(main\.ts:(\d+)/.exec(report)?.[1]);
  assert.deepEqual([status, stderr, [...new Set(lines)].sort()], [0, '', ['5', '6', '7', '8']]);
});

test('it still reaches a caller: one in JavaScript, or C where that is how the vfunc fails', () => {
  const { stderr, reports, said } = run([
    "class Base extends Gtk.Filter { vfunc_match() { fail('base'); } }",
    'class Derived extends Base { vfunc_match() { try { super.vfunc_match(); } catch { return true; } } }',
    "class Stream extends Gio.InputStream { vfunc_close_fn() { throw new Gio.IOErrorEnum({ code: 1, message: 'no' }); } }",
    'print(new Derived().match(new GObject.Object())); try { new Stream().close(null); } catch (error) { print(error.message); }',
  ]);
  assert.deepEqual([stderr, reports, said], ['', [], ['true', 'no']]);
});

test("a failure in an application's vfunc_activate exits with 1", () => {
  const { status, stderr } = run([
    "class App extends Application { vfunc_activate() { fail('start'); } } App.launch(Gtk.Window, { id: 'a.b' });",
  ]);
  assert.deepEqual([status, /Error: start[^]*main\.ts:4:/.test(stderr)], [1, true]);
});
