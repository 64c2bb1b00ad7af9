import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import System from 'system';
import { stores } from '../app/settings/schema-source.js';
import { look_for_collected } from '../gtk/toolkit/collection-watch.js';
import { Loop } from '../gtk/toolkit/loop.js';
import { start_toolkit } from '../gtk/toolkit/start.js';
import { native_type_names } from '../object/reflection.js';
import { describe_error } from '../object/stack.js';
import { mend_path_bars } from './chooser-parts.js';
import { is_second_launch, keep_launch } from './program.js';
import { EVENT_MARK, PLAN_VARIABLE, type Event, type Plan } from './protocol.js';
import { is_busy, next_turn } from './waiting.js';

type Work = () => unknown;

interface Test {
  name: string;
  body: Work;
  timeout: number | undefined;
}

/** How long what a test has begun may outlast it, in milliseconds. */
const WIND_DOWN = 2000;

const tests: Test[] = [];
const hooks = { before_each: [] as Work[], after_each: [] as Work[] };
const last_work: Work[] = [];
let phase: 'declaring' | 'testing' | 'tearing down' = 'declaring';

/** What `skip()` throws to end a test. */
class Skipped extends Error {}

keep_launch(); // before any module of the tests runs

export const tell = (event: Event): void => printerr(`${EVENT_MARK}${JSON.stringify(event)}`);

/**
 * Declares a test. It starts with no window and with the default settings, and may be async.
 *
 * @param timeout in milliseconds, in place of the command's
 * @example test('it has a title', () => equal(new Window().title, 'Notes'));
 */
export function test(name: string, body: () => unknown, { timeout }: { timeout?: number } = {}): void {
  require_top_level(`The test "${name}" is declared inside another.`);
  if (typeof name !== 'string' || typeof body !== 'function')
    throw new TypeError('test() needs a name and a function.');
  tests.push({ name, body, timeout });
}

/**
 * Runs `hook` before each test of the file. It may be async. If it fails, the test fails and is not run.
 *
 * @example before_each(() => GLib.file_set_contents(`${GLib.get_home_dir()}/notes.txt`, 'Milk'));
 */
export function before_each(hook: () => unknown): void {
  add_hook('before_each', hook);
}

/**
 * Runs `hook` after each test of the file, even one that has failed, while its windows are still open. It may be
 * async. If it fails, so does the test.
 *
 * @example after_each(() => GLib.unlink(`${GLib.get_home_dir()}/notes.txt`));
 */
export function after_each(hook: () => unknown): void {
  add_hook('after_each', hook);
}

function add_hook(kind: keyof typeof hooks, hook: Work): void {
  require_top_level(`${kind}() is called inside a test.`);
  if (typeof hook !== 'function') throw new TypeError(`${kind}() needs a function.`);
  hooks[kind].push(hook);
}

function require_top_level(complaint: string): void {
  if (!GLib.getenv(PLAN_VARIABLE)) throw new Error('This is a test. Run it with "xfc test".');
  if (phase !== 'declaring') throw new Error(`${complaint} Move it to the top level.`);
}

/**
 * Ends the running test, which is reported as skipped for `reason`. Call it in the test or in a `before_each` hook.
 *
 * @example if (Gtk.get_minor_version() < 10) skip('needs GTK 4.10');
 */
export function skip(reason: string): never {
  if (phase !== 'testing')
    throw new Error('skip() ends a running test. Call it inside one, or in before_each() to skip them all.');
  if (typeof reason !== 'string' || reason.trim() === '')
    throw new TypeError("skip() needs a reason, as in skip('needs GTK 4.10').");
  tell({ skipped: reason });
  throw new Skipped(`The test is skipped: ${reason}`);
}

/** Has `work` awaited once, after the running test's hooks and before its windows go. The latest comes first. */
export function at_test_end(work: () => unknown): void {
  last_work.push(work);
}

/**
 * Demands that the running test logs a warning or a critical that matches. Any other one fails it.
 *
 * @example expect_logged(/No such file/);
 */
export function expect_logged(pattern: RegExp): void {
  tell({ expect: [pattern.source, pattern.flags] });
}

/**
 * The bundle of a test file ends with a call of this.
 *
 * @generated-use
 */
export function run_tests(): void {
  if (is_second_launch) return;
  const plan = JSON.parse(GLib.getenv(PLAN_VARIABLE)!) as Plan;
  const chosen = tests.filter(({ name }) => name.toLowerCase().includes(plan.filter.toLowerCase()));
  start_toolkit();
  Gtk.Settings.get_default()!.gtk_enable_animations = false;
  mend_path_bars();

  // Main.quit() in the program under test does not end this kind of loop.
  const loop = new Loop('tests');
  const run_all = async (): Promise<void> => {
    for (const each of chosen.slice(plan.skip)) await run_one(each, each.timeout ?? plan.timeout);
    tell({ done: true });
    loop.quit();
  };
  void loop.run_async(() => void run_all());
}

async function run_one({ name, body }: Test, timeout: number): Promise<void> {
  tell({ start: name });
  phase = 'testing';
  let is_over = await attempt('The test', [...hooks.before_each, body], timeout);

  phase = 'tearing down';
  if (hooks.after_each.length + last_work.length > 0) wait_for_verdict('for now');
  for (const hook of hooks.after_each)
    is_over = (await attempt('An after_each hook', [hook], timeout)) && is_over;
  while (last_work.length > 0)
    is_over = (await attempt("The test's clean-up", last_work.splice(-1), timeout)) && is_over;

  // What is not over may yet wake up, so the next test gets a new process.
  wait_for_verdict(is_over ? 'for now' : 'for good');
  if (!is_over) System.exit(1);
  clean_up();
  await next_turn();
}

/** Runs `steps` until one throws, and tells what went wrong. Resolves to whether all that they began is over. */
async function attempt(subject: string, steps: Work[], timeout: number): Promise<boolean> {
  tell({ allow: timeout });
  const was_busy = is_busy();
  const run_steps = async (): Promise<void> => {
    try {
      for (const step of steps) await from_main_loop(step);
    } catch (error) {
      if (!(error instanceof Skipped)) tell({ error: describe_error(error) });
    }
    await next_turn();
  };
  if (!(await ends_within(timeout, run_steps()))) {
    tell({ error: `${subject} did not end within ${timeout} ms.` });
    return false;
  }
  if (was_busy) return !is_busy(); // these steps are not to blame

  // A test that awaits a dialog may end just before the key press that answered it does.
  for (const deadline = Date.now() + WIND_DOWN; is_busy() && Date.now() < deadline;) await next_turn(5);
  if (is_busy())
    tell({ error: `${subject} ended while a query or an action was still running. Put "await" before it.` });
  return !is_busy();
}

function ends_within(timeout: number, work: Promise<void>): Promise<boolean> {
  return new Promise((resolve) => {
    let timer = GLib.timeout_add(GLib.PRIORITY_HIGH, timeout, () => {
      timer = 0;
      resolve(false);
      return GLib.SOURCE_REMOVE;
    });
    void work.then(() => {
      if (timer) GLib.source_remove(timer);
      resolve(true);
    });
  });
}

// As a slot would be, and not inside a promise job, so that the test may block in Dialog.run().
function from_main_loop(body: Work): Promise<unknown> {
  return new Promise((resolve) => {
    GLib.idle_add(GLib.PRIORITY_DEFAULT_IDLE, () => {
      resolve(new Promise((ended) => ended(body()))); // which also turns a throw into a rejection
      return GLib.SOURCE_REMOVE;
    });
  });
}

function wait_for_verdict(ended: 'for now' | 'for good'): void {
  tell({ ended });
  GLib.IOChannel.unix_new(0).read_line();
}

function clean_up(): void {
  // GTK owns the window of a file chooser.
  for (const window of Gtk.Window.list_toplevels())
    if (native_type_names(window).includes('GtkFileChooserDialog')) window.set_visible(false);
    else window.dispose();
  for (const store of stores) for (const key of store.settings_schema.list_keys()) store.reset(key);
  Gio.Settings.sync();
  System.gc(); // what is wrong with an object often shows only when it is freed
  look_for_collected(); // the rows of a list that a query has seen must go before the widget that made them
}
