import NativeGdk from 'gi://Gdk?version=4.0';
import NativeGio from 'gi://Gio?version=2.0';
import NativeGLib from 'gi://GLib?version=2.0';
import NativeGObject from 'gi://GObject?version=2.0';
import NativeGtk from 'gi://Gtk?version=4.0';
import * as xfc from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import { equal, ok, test, throws } from 'xfc-gjs/testing';
import { make_log } from '../support/helpers.js';

const { Gio, GLib, GObject, Gtk } = xfc;

test('the exports are few', () => {
  equal(
    Object.keys(xfc).sort(),
    'Application C_ Cairo CommandError DBus Dialogs G GLib GObject Gdk Gio Gtk Main N_ Notification Settings _ add_actions add_css add_icons add_options bind_property context_menu gsignal i18n load_ui ngettext primary_menu property run_command save_file show_shortcuts sigc start_worker stop_worker watch_property'.split(
      ' ',
    ),
  );
  equal(
    Object.keys(xfc.G).sort(),
    'FILE_TEST_EXISTS FILE_TEST_IS_DIR FILE_TEST_IS_EXECUTABLE FILE_TEST_IS_REGULAR FILE_TEST_IS_SYMLINK Timer file_test idle_signal random_int_range timeout_signal'.split(
      ' ',
    ),
  );
  equal(Object.keys(xfc.Main).sort(), [
    'error_signal',
    'get_current_event_time',
    'init',
    'launch',
    'quit',
    'run',
    'run_async',
  ]);
  equal(Object.keys(xfc.sigc).sort(), [
    'bind',
    'bind_at',
    'connection',
    'hide',
    'mem_fun',
    'ptr_fun',
    'signal',
    'track_obj',
  ]);
});

test('Gtk and Gdk have every name of their libraries', () => {
  const unavailable = /^(Ordering|ordering_from_cmpfunc)$/; // GJS cannot load these
  for (const [ours, native] of [
    [Gtk, NativeGtk],
    [xfc.Gdk, NativeGdk],
  ]) {
    const names = Object.getOwnPropertyNames(native).filter((name) => !unavailable.test(name));
    ok(names.length > 500);
    equal(
      names.filter(
        (name) => native[name] !== undefined && !(typeof ours[name] === typeof native[name] && name in ours),
      ),
      [],
    );
  }
  equal([Gtk.NoSuchName, 'NoSuchName' in Gtk], [undefined, false]);
});

test('enums, structs, interfaces and functions are the native ones', () => {
  equal(
    [
      Gtk.Align,
      Gtk.Orientable,
      Gio.File,
      GLib.Variant,
      GLib.idle_add,
      GObject.registerClass,
      GObject.TYPE_INT,
    ],
    [
      NativeGtk.Align,
      NativeGtk.Orientable,
      NativeGio.File,
      NativeGLib.Variant,
      NativeGLib.idle_add,
      NativeGObject.registerClass,
      NativeGObject.TYPE_INT,
    ],
  );
});

test('each widget is the real GTK widget', () => {
  for (const name of ['Button', 'ToggleButton', 'CheckButton', 'Label', 'Entry', 'Window']) {
    equal(new Gtk[name]().constructor, NativeGtk[name]);
    equal(Gtk[name].$gtype, NativeGtk[name].$gtype);
    ok(new NativeGtk[name]() instanceof Gtk[name]);
  }
  ok(new Gtk.ToggleButton() instanceof Gtk.Button);
  ok(new Gtk.RadioButton() instanceof Gtk.CheckButton);
  ok(new Gtk.Entry() instanceof Gtk.Editable);
  ok(!(new Gtk.CheckButton() instanceof Gtk.Button));
  ok(!(new Gtk.CheckButton() instanceof Gtk.RadioButton));
});

test("GTK's static functions still work", () => {
  equal(Gtk.Button.new_with_label('a').label, 'a');
  ok(Gtk.Image.new_from_icon_name('edit-copy') instanceof Gtk.Image);
  ok(Gtk.Widget.get_default_direction() === Gtk.TextDirection.LTR);
  equal(new Gio.ListStore({ item_type: Gtk.Label }).get_item_type(), NativeGtk.Label.$gtype);
  throws(() => Gtk.Entry(), /Put "new" before it/);
});

test("GTK's own dialogs are not instances of ours", () => {
  ok(new Gtk.Dialog() instanceof Gtk.Window);
  ok(!(new Gtk.Dialog() instanceof NativeGtk.Dialog));
  ok(!(new Gtk.MessageDialog() instanceof Gtk.Dialog));
});

test('an undefined property is left out', () => {
  equal(new Gtk.Label({ label: 'a', xalign: undefined }).xalign, 0.5);
});

test('a plain extends registers each class, at any depth', () => {
  class One extends Gtk.Button {}
  class Two extends One {}
  class Three extends Two {
    #secret = 7;
    field = this.#secret + 1;
  }
  const three = new Three('text');
  equal([three.label, three.field, three.constructor], ['text', 8, Three]);
  equal(
    [Three, Two, One].map((klass) => GObject.type_parent(klass.$gtype)),
    [Two.$gtype, One.$gtype, Gtk.Button.$gtype],
  );
  ok(three instanceof One && three instanceof Gtk.Button && three instanceof NativeGtk.Button);
  ok(!(new One() instanceof Two) && !(new Gtk.Button() instanceof One));
  equal(new Gtk.Frame({ child: three }).get_child(), three);
});

test('reading $gtype registers a class, also below one that is registered', () => {
  class Parent extends Gtk.Label {}
  new Parent();
  class Child extends Parent {}
  equal([Parent.$gtype.name, Child.$gtype.name], ['Gjs_Parent', 'Gjs_Child']);
});

test('classes of any library and abstract ones can be extended, with their virtual functions', () => {
  class Item extends GObject.Object {}
  class Store extends Gio.ListStore {}
  class Square extends Gtk.Widget {
    vfunc_measure() {
      return [42, 42, -1, -1];
    }
  }
  const store = new Store({ item_type: Item });
  store.append(new Item());
  ok(store.get_item(0) instanceof Item);
  equal(new Square().measure(Gtk.Orientation.HORIZONTAL, -1)[0], 42);
});

test('short, equal, missing and non-ASCII class names all get a type name', () => {
  const make = () => class A extends Gtk.Label {};
  const classes = [make(), make(), [class extends Gtk.Label {}][0], class Größe extends Gtk.Label {}];
  equal(new Set(classes.map((klass) => new klass().constructor.$gtype.name)).size, 4);
});

test('type_name fixes the name for UI files, and is not inherited', () => {
  const log = make_log();
  class Named extends Gtk.Button {
    static type_name = 'TestNamed';
    field = 'set';
    on_clicked() {
      log.push(this.field);
    }
  }
  class Heir extends Named {}
  equal([Named.$gtype.name, Heir.$gtype.name], ['TestNamed', 'Gjs_Heir']);

  const ui =
    '<interface><object class="TestNamed" id="it"><property name="label">a</property></object></interface>';
  const built = Gtk.Builder.new_from_string(ui, -1).get_object('it');
  built.emit('clicked');
  equal([built.constructor, built.label, log], [Named, 'a', ['set']]);
});

test("GtkBuilder makes the framework's own classes", () => {
  const names = ['HBox', 'VBox', 'Table', 'RadioButton', 'Image', 'HSeparator', 'VSeparator', 'Dialog'];
  for (const name of names) {
    const ui = `<interface><object class="${Gtk[name].$gtype.name}" id="it"><property name="name">n</property></object></interface>`;
    const built = Gtk.Builder.new_from_string(ui, -1).get_object('it');
    equal([built.constructor, built.name], [Gtk[name], 'n']);
  }
});

test('a bad or taken type_name throws', () => {
  const named = (name) =>
    class extends Gtk.Label {
      static type_name = name;
    };
  throws(() => new (named('ab'))(), /three or more/);
  throws(() => new (named('a b c'))(), /three or more/);
  throws(() => new (named('GtkLabel'))(), /is taken/);
});

test('a final class throws a clear error', () => {
  class Mine extends Adw.Avatar {}
  throws(() => new Mine(), /Mine cannot extend AdwAvatar, which is final/);
  throws(() => Mine.$gtype, /final/);
});

test('GObject.registerClass still works, with properties, signals and subclasses', () => {
  const log = make_log();
  const count = GObject.ParamSpec.int('count', '', '', GObject.ParamFlags.READWRITE, 0, 9, 0);
  const Counter = GObject.registerClass(
    { GTypeName: 'TestCounter', Properties: { count }, Signals: { full: {} } },
    class extends Gtk.VBox {
      on_full() {
        log.push('virtual');
      }
    },
  );
  class Heir extends Counter {}
  const counter = new Heir({ count: 3 });
  counter.signal_full().connect(log.slot('slot'));
  counter.signal_notify('count').connect(log.slot('notify'));
  counter.emit('full');
  counter.count++;
  equal([Counter.$gtype.name, counter.count, log], ['TestCounter', 4, ['virtual', 'slot', 'notify']]);
});

test("a class that plain GJS registered on GTK's own class keeps its behaviour", () => {
  const Plain = NativeGObject.registerClass(class Plain extends NativeGtk.Button {});
  const button = new Plain({ label: 'a' });
  const log = make_log();
  button.signal_clicked().connect(log.slot('clicked'));
  button.emit('clicked');
  equal(log, ['clicked']);
});

test('a positional argument for a class that takes none names the cure', () => {
  throws(() => new Gtk.Window('Title'), /GtkWindow takes one object of properties, not Title/);
  const Old = GObject.registerClass(
    class Old extends Gtk.Window {
      _init(title) {
        super._init({ title });
      }
    },
  );
  equal(new Old('Title').title, 'Title');
});
