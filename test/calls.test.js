// The bundler and the typings, against each other and against the installed GJS.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { build_source, execute, folder_with, xfc } from './support/programs.js';

const typings = join(root, '.xfc/types');
const LIBRARIES = ['Gio-2.0', 'Gdk-4.0', 'GdkPixbuf-2.0', 'Gtk-4.0', 'Adw-1', 'GtkSource-5'];

function run(bundle) {
  const { stdout, stderr, status } = execute(['gjs', '-m', bundle]);
  assert.deepEqual([status, stderr], [0, '']);
  return JSON.parse(stdout);
}

/** Whether it is typed as a promise, for each function of a library that takes a callback or is typed so. */
function typed_calls(module) {
  const [library, name] = [module.split('-')[0], module.toLowerCase()];
  const calls = new Map();
  let owner;
  for (const line of readFileSync(join(typings, '@girs', name, `${name}.d.ts`), 'utf8').split('\n')) {
    if (/^ {4}\w/.test(line)) owner = /(?:class|interface) (\w+)/.exec(line)?.[1];
    const [, keyword, call] =
      /^ {4}(?: {4})?(static |function |\b|(?=\[))(?:\[")?(\w+)(?:"\])?[<(]/.exec(line) ?? [];
    if (!call || call.startsWith('vfunc_') || !/AsyncReadyCallback|globalThis\.Promise</.test(line)) continue;
    const holder = owner?.replace(/Namespace$/, '');
    const path = [library, holder, !keyword && holder === owner && 'prototype', call]
      .filter(Boolean)
      .join('.');
    calls.set(path, calls.get(path) || line.includes('globalThis.Promise<'));
  }
  return [...calls];
}

test('what is typed as a promise gives one, and nothing else does', () => {
  const typed = Object.fromEntries(LIBRARIES.flatMap(typed_calls));
  delete typed['Gio.DBusProxy.prototype.init_async']; // GJS's own, which looks at its object first
  const imports = LIBRARIES.map((module) => module.split('-')).map(
    ([name, version]) => `import ${name} from 'gi://${name}?version=${version}';`,
  );
  // With neither an object nor a fit argument, no call gets as far as C.
  const found = run(
    build_source(`${imports.join('\n')}
      function gives_promise(call) {
        if (typeof call !== 'function') return 'missing';
        try {
          return call.apply({}, call.length > 1 ? [Symbol()] : []).catch(() => {}) instanceof Promise;
        } catch {
          return false;
        }
      }
      print(JSON.stringify({ ${Object.keys(typed).map((path) => `'${path}': gives_promise(${path})`)} }));`),
  );
  assert.deepEqual(found, typed);
  assert.ok(Object.values(typed).filter(Boolean).length > 150);
});

test('each call with a finish is awaitable, but for those that GJS cannot pass a buffer or parameters to', () => {
  const others = LIBRARIES.flatMap(typed_calls).filter(([, is_promise]) => !is_promise);
  assert.deepEqual(
    others.map(([path]) => path).filter((path) => !/Task\.|Simple_?Async/i.test(path)),
    [
      'Gio.async_initable_newv_async',
      'Gio.InputStream.prototype.read_all_async',
      'Gio.InputStream.prototype.read_async',
      'Gio.OutputStream.prototype.writev_all_async',
      'Gio.OutputStream.prototype.writev_async',
      'Gio.AsyncInitable.newv_async',
    ],
  );
});

test('a program that merely has such a word, or no interface, carries nothing for it', () => {
  const bundle = build_source(`import { Gtk, Main } from 'xfc-gjs';
    class Editor extends Gtk.Window {
      run(dialog, connection, drive) {
        dialog.open(this, null), dialog.save(this, null), dialog.choose(this, null);
        connection.close(null), connection.flush(null), drive.start(), drive.stop(), print.call(null, 1);
      }
    }
    Main.launch(Editor);`);
  assert.doesNotMatch(readFileSync(bundle, 'utf8'), /promisify|implementing|allow_overriding/);
});

test('a class counts if the program can get an object of it without naming it', () => {
  const prepared = (code) =>
    readFileSync(build_source(`import { Gio } from 'xfc-gjs'; export default ${code};`), 'utf8')
      .match(/(?<=^promisify\(.*\)\.)\w+.*?"\w+/gm)
      .map((call) => call.replace(/\W.*"/, '.'));
  assert.deepEqual(prepared('(app) => app.get_dbus_connection().flush(null)'), ['DBusConnection.flush']);
  assert.deepEqual(prepared('(all) => all.signal_drive_connected().connect((it) => it.stop(0, null))'), [
    'Drive.stop',
  ]);
});

// These are how the newest GLib and a library with its own habits describe their calls.
test('a call may be shadowed, name its finish, or be reached through a UI file', () => {
  const callback = `        <parameters>
          <parameter name="callback"><type name="Gio.AsyncReadyCallback"/></parameter>
          <parameter name="data"><type name="gpointer"/></parameter>
        </parameters>`;
  const method = (name, attributes = '', body = '') =>
    `      <method name="${name}" ${attributes}>\n${body}\n      </method>`;
  const folder = folder_with({
    'Odd-1.gir': [
      '<repository>\n  <namespace name="Odd" version="1">\n    <class name="Job" glib:type-name="OddJob">',
      method('copy_async', 'introspectable="0" shadowed-by="copy_async_with_closures"', callback),
      method('copy_async_with_closures', 'shadows="copy_async"'),
      method('send_all', 'shadows="send"', callback),
      method('ask', 'glib:finish-func="get_answer"', callback),
      method('hidden', 'introspectable="0"', callback),
      ...['copy_finish', 'send_finish', 'get_answer', 'hidden_finish'].map((name) => method(name)),
      '    </class>\n  </namespace>\n</repository>',
    ].join('\n'),
    'job.ui': '<interface><object class="OddJob" id="job"/></interface>',
    'main.ts': `import 'gi://Odd?version=1'; import ui from './job.ui';
      export default (job) => [ui, job.copy_async(), job.send(), job.ask(), job.hidden()];`,
  });
  const env = { ...process.env, GI_GIR_PATH: [folder, process.env.GI_GIR_PATH].join(':') };
  assert.equal(xfc(['build', 'main.ts', '-o', 'out.js'], { cwd: folder, env }).stderr, '');
  assert.deepEqual(
    readFileSync(join(folder, 'out.js'), 'utf8').match(/(?<=^promisify\(.*Job.*, )"\w+", "\w+"/gm),
    ['"copy_async", "copy_finish"', '"send", "send_finish"', '"ask", "get_answer"'],
  );
});
