// Takes each constructor with parameters or fields that the typings offer, and tries it in GJS.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { build_source, folder_with, xfc } from './support/programs.js';

const MODULES = ['Gtk-4.0', 'Gdk-4.0', 'Gio-2.0', 'Pango-1.0', 'Adw-1'];

/** A line of code for each, which names its class as a program would. */
function cases_of(module) {
  const [library, file] = [module.split('-')[0], module.toLowerCase()];
  const typings = readFileSync(join(root, `.xfc/types/@girs/${file}/${file}.d.ts`), 'utf8');
  return typings.split(/^(?= {4}\w)/m).flatMap((part) => {
    const [, name, base] = /^ {4}class (\w+)(?:<.*?>)?( extends)?/.exec(part) ?? [];
    // GJS 1.74 cannot load a layout's line, and errors are GJS's own work.
    if (!name || name === 'LayoutLine' || /^.* extends GLib\.Error/.test(part)) return [];
    const constructors = [...part.matchAll(/(?:\/\*\* (.*) \*\/\n)? {8}constructor\((.*)\);$/gm)];
    const line = (kind, ...more) =>
      `['${library}.${name}', () => ${kind}(${library}.${name}, ...${JSON.stringify(more)})],`;
    if (constructors.length === 0) return base ? [] : line('try_fields', '');
    return constructors.flatMap(([, doc = '', parameters]) => {
      if (!parameters.startsWith('properties?')) return line('try_form', parameters, doc);
      return parameters.includes('GObject.Construction') ? [] : line('try_fields', parameters);
    });
  });
}

test('each constructor in the typings runs, and each of its arguments arrives', () => {
  const cases = MODULES.flatMap(cases_of);
  assert.ok(cases.length > 200, `only ${cases.length} were found`);
  const source = [
    `import { Adw, Gdk, Gio, Gtk, Pango, try_all, try_fields, try_form } from '${root}/test/support/constructor-trials.js';`,
    'try_all([',
    ...cases,
    ']);',
  ].join('\n');
  const { status, stdout, stderr } = xfc([
    'test',
    join(folder_with({ 'all.test.ts': source }), 'all.test.ts'),
  ]);
  assert.equal(status, 0, `${stdout}${stderr}`.replace(/^ *(ok|✔|✓) .*\n/gm, ''));
});

test('a program carries the forms of just those classes that it may call so', () => {
  const bundle = build_source(`
    import { Gio, Gtk, property } from 'xfc-gjs';
    class Row extends Gtk.Box { @property(String) accessor a = ''; constructor() { super({ spacing: 6 }); } }
    class Rows extends Gtk.ListStore { constructor() { super(1, String); } }
    class Notes extends Gtk.TextBuffer { @property(String) accessor a = ''; static make() { return new Notes(); } }
    class Tag extends Gtk.TextTag { @property(String) accessor a = ''; }
    class Bold extends Tag {}
    const all = { Gio };
    print(new Notes(), new Bold('bold'), new all.Gio.ThemedIcon('a'));
    const frame: Gtk.Frame = new Gtk.Frame({ label: 'Expander' });
    print(Row, Rows, frame instanceof Gtk.Scale, Gtk.Entry.new(), new Gtk.Button('a'), new Gio.SimpleAction('a'));`);
  const prepared = readFileSync(bundle, 'utf8').match(/(?<=_forms\(")[\w.]+/g);
  assert.deepEqual(prepared, ['Gtk.ListStore', 'Gtk.TextTag', 'Gio.ThemedIcon', 'Gio.SimpleAction']);
});
