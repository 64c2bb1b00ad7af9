// What the bundler supplies only to a program that names it: flat constants, property proxies and small functions.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { build, build_source, execute, folder_with } from './support/programs.js';

const read = (...path) => readFileSync(join(root, ...path), 'utf8');

function output_of(bundle) {
  const { status, stdout, stderr } = execute(['gjs', '-m', bundle]);
  assert.deepEqual([status, stderr], [0, '']);
  return stdout.trim();
}

test('they are found through re-exports, dynamic imports and workers, and bring no others', () => {
  const folder = folder_with({
    'names.ts':
      "export { Gtk as Toolkit, G as Core } from 'xfc-gjs'; export { default as Text } from 'gi://Pango';",
    'work.ts': `
      import { Gio, GLib } from 'xfc-gjs';
      const { FILE_TEST_IS_DIR: is_dir } = GLib;
      export const ask = () => String.format('%d %s', is_dir, new Gio.SimpleAction({ name: 'a' }).property_enabled().get());`,
    'main.ts': `
      import { sigc, start_worker, stop_worker } from 'xfc-gjs';
      import { Core, Text, Toolkit } from './names.js';
      import * as work from './work.js' with { type: 'worker' };
      const { default: Source } = await import('gi://GtkSource?version=5');
      await import('gi://Absent?version=1').catch(() => null);
      const { Graphene: Shapes } = imports.gi;
      const worker = start_worker({}, work);
      print(Shapes.EULER_ORDER_XZY, Toolkit.POS_TOP, Text['WEIGHT_BOLD'], Source.SMART_HOME_END_ALWAYS, Core.FILE_TEST_EXISTS, await worker.ask());
      stop_worker(worker);`,
  });
  const bundle = build(join(folder, 'main.ts'));
  assert.equal(output_of(bundle), '3 2 700 3 16 4 true');
  assert.doesNotMatch(
    readFileSync(bundle, 'utf8'),
    /POS_LEFT|WEIGHT_THIN|FILE_TEST_IS_SYMLINK: 2|class Timer/,
  );
});

test('a program that names none carries none, and keeps a String.format of its own', () => {
  const bundle = build_source(`
    import { G, Gdk, Gtk, Main, sigc } from 'xfc-gjs';
    // Gtk.POS_TOP and gi://..., in a comment
    String.format ??= (text, value) => text.replace('{0}', value);
    const used = [(cairo) => [cairo], G.idle_signal, Main.quit, sigc.mem_fun, Gtk.RESPONSE_OK, Gdk.EventType.DELETE, 'Gtk, in a text'];
    print(String.format('{0}', used.length), 'FileDialog' in Gtk ? '' : '');`);
  assert.equal(output_of(bundle), '7');
  assert.doesNotMatch(
    readFileSync(bundle, 'utf8'),
    /add_constants|property_prox|printf|random_int_range|get_current_event_time|sigc\.hide/,
  );
});

const constants_of = (module) => read('.xfc/types', `constants-${module}.d.ts`).match(/(?<=^const )\w+/gm);

test("the framework's source takes no flat constant, which the bundler would not supply", () => {
  const modules = ['Gtk-4.0', 'Gdk-4.0', 'Gio-2.0', 'GLib-2.0', 'GObject-2.0', 'Pango-1.0', 'Adw-1'];
  const flat = new Set(
    modules.flatMap((module) => constants_of(module).map((name) => `${module.split('-')[0]}.${name}`)),
  );
  const files = readdirSync(join(root, 'src'), { recursive: true }).filter((file) => /\.[jt]s$/.test(file));
  const uses = files.flatMap((file) => {
    const code = read('src', file).replace(/\/\*[^]*?\*\/|\/\/.*|'.*?'|`[^]*?`/g, '');
    return (
      code.match(/\b\w+\.[A-Z]\w+/g)?.flatMap((name) => (flat.has(name) ? `${file}: ${name}` : [])) ?? []
    );
  });
  assert.deepEqual(uses, []);
});

test("a constant of the framework's that a library has too is typed as the framework's", () => {
  for (const [module, additions, namespace] of [
    ['Gtk-4.0', 'index.ts', 'namespace.d.ts'],
    ['Gdk-4.0', 'gdk.ts', 'gdk-namespace.d.ts'],
  ]) {
    const [ours, repeated] = [additions, namespace].map((file) => read('src/gtk', file).match(/\w+/g));
    const unsettled = constants_of(module).filter((name) => ours.includes(name) && !repeated.includes(name));
    assert.deepEqual(unsettled, [], `Repeat these in src/gtk/${namespace}.`);
  }
});
