// Runs tests inside GJS. It reports on stderr, between GLib's messages, so that each of those is laid at the
// door of the test that caused it. run-in-gjs.js reads the report.
import GLib from 'gi://GLib?version=2.0';
import System from 'system';
import { Gtk, Main } from 'xfc-gjs';

const tests = [];
const report = (event) => printerr(`@@${JSON.stringify(event)}`);

/** Each test starts from the main loop, as a slot would, so that it may block in `run()`. */
export function test(name, body) {
  if (tests.push({ name, body }) === 1) void run_tests();
}

/** Demands that the running test logs a message that matches. Any other message fails it. */
export function expect_logged(pattern) {
  report({ expect: pattern.source });
}

async function run_tests() {
  Main.init();
  Gtk.Settings.get_default().gtk_enable_animations = false;
  const loop = Main.run_async();
  await sleep(0);
  for (const { name, body } of tests) {
    report({ start: name });
    try {
      await new Promise((resolve, reject) => later(0, () => call(body, resolve, reject)));
    } catch (error) {
      report({ error: `${error}\n${error?.stack}` });
    }
    // GTK owns the window of a file chooser.
    for (const window of Gtk.Window.list_toplevels())
      if (!(window instanceof Gtk.FileChooserDialog)) window.dispose();
    System.gc(); // what is wrong with an object often shows only when it is freed
    await sleep(0);
  }
  report({ done: true });
  Main.quit();
  await loop;
}

function call(body, resolve, reject) {
  try {
    resolve(body());
  } catch (error) {
    reject(error);
  }
}

export function later(ms, work) {
  GLib.timeout_add(GLib.PRIORITY_DEFAULT_IDLE, ms, () => (work(), GLib.SOURCE_REMOVE));
}

export function sleep(ms) {
  return new Promise((resolve) => later(ms, resolve));
}

export async function until(condition) {
  for (const deadline = Date.now() + 15_000; !condition(); await sleep(5))
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${condition}`);
}
