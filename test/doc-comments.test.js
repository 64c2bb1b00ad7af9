// The examples in the doc comments, which the API reference shows, compile.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { assert_compiles } from './support/examples.js';

/** What an example may use without an import. */
const IMPORTED = {
  'xfc-gjs': `_ add_css add_icons Application bind_property C_ Cairo DBus Dialogs G Gdk Gio GLib gsignal Gtk i18n load_ui Main N_ ngettext
    CommandError property run_command save_file Settings sigc watch_property`,
  'xfc-gjs/testing': `after_each answer_file_dialog assert_freed assert_named before_each choose click close drag equal expect_logged find
    find_all find_notification launch press screenshot second_launch show skip test type until widget_tree`,
};

/** What else it may take for granted. It stands in a method or among the members of a window. */
const CONTEXT = `
  import type { UiFile } from 'xfc-gjs';
  interface Person { name: string; age: number; children: Person[] }
  declare const window: Gtk.Window, dialog: Gtk.Dialog, button: Gtk.Button, check_button: Gtk.CheckButton,
    entry: Gtk.Entry, label: Gtk.Label, content: Gtk.Widget, box: Gtk.VBox, hbox: Gtk.HBox, vbox: Gtk.VBox,
    statusbar: Gtk.Statusbar, group: Gtk.ActionGroup, dial: Gtk.Adjustment, file: Gio.File, people: Person[],
    save: Gtk.Action & (() => void), log_file: { append(text: string): void }, name: string, count: number,
    window_ui: UiFile<object>;
  declare class Window extends Gtk.Window {
    constructor();
    ask_to_save(): Promise<boolean>;
    delete_note(): void;
    load_next_row(): boolean;
    on_answer(file: Gio.File, response: number): void;
    on_digit(digit: number): void;
    on_save(): void;
    on_tick(): boolean;
    save(): void;
    tick(): boolean;
  }
  declare const Dial: typeof Gtk.Box, Editor: typeof Window, HelloWorld: typeof Window;`;

function examples_in(source) {
  const found = source.matchAll(/@example\s(.*?)(?=\* @\w|\*\/)/gs);
  return Array.from(found, ([, text]) => text.replace(/^\s*\* ?/gm, '').trim());
}

function in_context(example) {
  const IMPORT = /^import .*$/gm;
  const code = example.replace(IMPORT, '');
  const members = /^(@|private |readonly )/.test(code) ? code : `async example() {\n${code}\n}`;
  const imports = example.match(IMPORT) ?? [];
  const own = imports.join().match(/\w+(?=,| })/g) ?? [];
  const given = Object.entries(IMPORTED).map(
    ([module, names]) =>
      `import { ${names.split(/\s+/).filter((name) => !own.includes(name))} } from '${module}';`,
  );
  return [...given, ...imports, CONTEXT, `class Example extends Window {\n${members}\n}`].join('\n');
}

test('each example in a doc comment compiles', () => {
  const files = { 'words.ts': 'export const count = (text: string) => text.length;' };
  const sources = readdirSync(join(root, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
  for (const file of sources)
    for (const [index, example] of examples_in(readFileSync(join(root, 'src', file), 'utf8')).entries())
      files[`${file.replace(/\W/g, '-')}-${index + 1}.ts`] = in_context(example);
  assert.ok(Object.keys(files).length >= 70);
  assert_compiles('doc-comments', files);
});
