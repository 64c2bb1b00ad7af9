// A widget that is made before GTK has started crashes the program. So each way to make one must start GTK.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { Desktop } from '../scripts/desktop.js';
import { build_source, execute } from './support/programs.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const IMPORTS = `
  import NativeGtk from 'gi://Gtk?version=4.0';
  import GtkSource from 'gi://GtkSource?version=5';
  import System from 'system';
  import { Dialogs, GObject, Gtk, Main } from 'xfc-gjs';
  import { Adw } from 'xfc-gjs/adw';`;

const run = (bundle, ...args) => execute(['gjs', '-m', bundle, ...args.map(String)], { env: desktop.env });

const FILE = `'<interface><object class="GtkButton"/></interface>'`;

const WAYS = [
  'new Gtk.ArrayListView({ text: String })',
  'new Gtk.ArrayGridView({ text: String })',
  'new Gtk.ArrayTreeView({ text: String }, { children: () => null })',
  'new Gtk.ArrayColumnView({ a: { title: "A", text: String } })',
  'new Gtk.Button(Gtk.StockId.OK)',
  'new Gtk.Dialog("a")',
  'new Gtk.Image(Gtk.StockId.OK)',
  'new Gtk.RadioButton()',
  'new Gtk.Statusbar()',
  'new Gtk.Table(1, 1)',
  'new Gtk.Toolbar()',
  'Gtk.Button.new_with_label("a")',
  'Gtk.DropDown.new_from_strings(["a"])',
  'Gtk.Entry.new()',
  'Gtk.Window.new()',
  'Adw.ActionRow.new()',
  'GtkSource.View.new()',
  'new NativeGtk.Entry()',
  'GObject.Object.new(Gtk.Entry.$gtype)',
  'new (GObject.registerClass(class Own extends NativeGtk.Entry {}))()',
  `Gtk.Builder.new_from_string(${FILE}, -1)`,
  `new Gtk.Builder().add_from_string(${FILE}, -1)`,
  'Gtk.TreeViewColumn.new()',
  'Gtk.FileChooserNative.new(null, null, 0, null, null)',
  ...['popup', 'menubar', 'toolbar'].map(
    (kind) =>
      `((ui) => (ui.add_ui_from_string('<${kind} name="A"/>'), ui.get_widget('/A')))(new Gtk.UIManager())`,
  ),
  'Dialogs.message(null, { text: "a" })',
  'Dialogs.about(null, {})',
];

test('each way to make a first widget starts GTK', () => {
  const ways = WAYS.map((way) => `() => ${way}`).join();
  const bundle = build_source(`${IMPORTS} [${ways}][System.programArgs[0]](); print(Gtk.is_initialized());`);
  WAYS.forEach((way, index) => {
    const { status, stdout, stderr } = run(bundle, index);
    assert.deepEqual({ status, stdout, stderr }, { status: 0, stdout: 'true\n', stderr: '' }, way);
  });
});

test('no other class makes a widget without starting GTK', () => {
  // It goes on from the class that it is given until one has started GTK. A second of one of GTK's singletons aborts.
  const bundle = build_source(`${IMPORTS}
    const classes = [Gtk, Adw].flatMap(Object.values).filter((Class) =>
      Class?.prototype instanceof GObject.Object &&
      !GObject.type_is_a(Class.$gtype, Gtk.Widget.$gtype) &&
      !GObject.type_test_flags(Class.$gtype, GObject.TypeFlags.ABSTRACT) &&
      !/^Gtk((Activate|Mnemonic|Nothing)Action|NeverTrigger)$/.test(Class.$gtype.name));
    if (System.programArgs[1]) Main.init(), new classes[System.programArgs[0]](), System.gc(), System.exit(0);
    for (let index = Number(System.programArgs[0]); index < classes.length && !Gtk.is_initialized(); index++) {
      print(index, classes[index].$gtype.name);
      try { new classes[index](); } catch {}
    }
    print(Gtk.is_initialized() ? 'started' : 'not started');`);
  const crashed = [];
  let next = 0;
  for (let tried; (tried = run(bundle, next).stdout).match(/^\d/);) {
    const [, index, name] = [...tried.matchAll(/^(\d+) (\w+)$/gm)].at(-1);
    // Some crash without their properties, whether GTK has started or not.
    if (!tried.includes('started') && run(bundle, index, 'after a start').status === 0) crashed.push(name);
    next = Number(index) + 1;
  }
  assert.deepEqual(crashed, []);
  assert.ok(next > 100, `only ${next} classes`);
});
