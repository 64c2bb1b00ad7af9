import { Gio, GLib, GObject, Gtk, property, sigc } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import { assert_freed, equal, ok, test, throws } from 'xfc-gjs/testing';
import { make_log } from '../support/helpers.js';

test('a proxy gets, sets and watches a property', () => {
  const log = make_log();
  const label = new Gtk.Label('a');
  const proxy = label.property_label();
  const connection = proxy.signal_changed().connect(() => log.push(proxy.get()));
  proxy.set('b');
  label.set_text('c');
  label.wrap = true;
  connection.disconnect();
  proxy.set('d');
  equal([log, label.label], [['b', 'c'], 'd']);
});

test('a slot gets what is bound to it, and nothing else', () => {
  const calls = [];
  const button = new Gtk.CheckButton();
  const changed = button.property_active().signal_changed();
  changed.connect(sigc.bind((...args) => calls.push(args), 7));
  button.active = true;
  equal(calls, [[7]]);
  throws(() => changed.connect(), /needs a function/);
});

test("interfaces, other libraries, objects from C and the framework's classes have them", () => {
  const entry = new Gtk.Entry();
  entry.property_text().set('typed');
  equal(entry.get_buffer().property_length().get(), 5);
  equal(new Adw.ActionRow({ subtitle: 'a' }).property_subtitle().get(), 'a');
  equal(new Gtk.VBox().property_orientation().get(), Gtk.ORIENTATION_VERTICAL);
  equal(new Gtk.Dialog({ title: 'a' }).property_title().get(), 'a');
  equal(typeof Gio.NetworkMonitor.get_default().property_network_available().get(), 'boolean');
  const tag = new Gtk.TextTag();
  tag.property_foreground().set('blue');
  equal(tag.property_foreground_rgba().get().to_string(), 'rgb(0,0,255)');
  const cell = new Gtk.CellRendererToggle();
  cell.property_active().set(true);
  ok(cell.get_active());
});

test('the classes that GTK 4 dropped have them', () => {
  const [bold, corner, arrow] = [new Gtk.ToggleToolButton('Bold'), new Gtk.Alignment(1, 0), new Gtk.Arrow()];
  const log = make_log();
  for (const [proxy, value] of [
    [bold.property_active(), true],
    [bold.property_label(), 'Fat'],
    [corner.property_xalign(), 0.25],
    [arrow.property_arrow_type(), Gtk.ARROW_UP],
    [new Gtk.HButtonBox().property_layout_style(), Gtk.BUTTONBOX_END],
  ]) {
    proxy.signal_changed().connect(() => log.push(proxy.get()));
    proxy.set(value);
    equal(log.take(), [value]);
  }
  equal([bold.get_active(), bold.get_label()], [true, 'Fat']);
});

test("a program's own properties have them", () => {
  class Dial extends Gtk.Box {
    @property(Number, { max: 11 }) accessor topValue = 5;
    @property(Object) accessor data = null;
  }
  const [dial, log, data] = [new Dial(), make_log(), { a: 1 }];
  dial.property_top_value().signal_changed().connect(log.slot('changed'));
  dial.property_top_value().set(11);
  dial.property_data().set(data);
  equal([dial.topValue, dial.property_top_value().get(), log], [11, 11, ['changed']]);
  ok(dial.property_data().get() === data);
  throws(() => dial.property_top_value().set(12), /top_value.* cannot be 12/);
  equal(new Gtk.Box().property_top_value, undefined);
});

test('a method or a field with the name of a property does not hide it', () => {
  class Mine extends Gtk.Window {
    title = 'a field';
  }
  const window = new Mine();
  window.property_title().set('a title');
  equal([window.get_title(), window.property_title().get(), window.title], ['a title', 'a title', 'a field']);
  equal([window.property_has_focus().get(), window.property_is_active().get()], [false, false]);
  window.dispose();
});

test('each readable property of each widget gives a value, and each number, switch and enum takes its own', () => {
  let count = 0;
  const names = 'Button Entry Label ListBox Notebook Paned Popover Scale SpinButton Text TextView Window';
  for (const name of names.split(' ')) {
    const widget = new Gtk[name]();
    for (const spec of GObject.Object.list_properties.call(widget.constructor)) {
      const { READABLE, WRITABLE, CONSTRUCT_ONLY, DEPRECATED } = GObject.ParamFlags;
      if (!(spec.flags & READABLE) || spec.flags & DEPRECATED) continue;
      const proxy = widget[`property_${spec.name.replaceAll('-', '_')}`]();
      const value = proxy.get();
      ok(value !== undefined && typeof value !== 'function', `${name}:${spec.name}`);
      const is_plain = typeof value === 'number' || typeof value === 'boolean';
      if (is_plain && (spec.flags & (WRITABLE | CONSTRUCT_ONLY)) === WRITABLE) proxy.set(value);
      count++;
    }
    widget.dispose();
  }
  ok(count > 500);
});

test('misuse throws, and leaves the value alone', () => {
  const label = new Gtk.Label('a');
  throws(() => label.property_has_focus().set(true), /"has_focus" of GtkLabel is read-only/);
  throws(() => label.property_css_name().set('a'), /Give it to the constructor/);
  throws(() => new Gtk.TextTag().property_foreground().get(), /can only be set/);
  for (const value of [2, -1, NaN, '1', undefined])
    throws(() => label.property_xalign().set(value), /"xalign" of GtkLabel cannot be/);
  throws(() => label.property_justify().set(99), /cannot be 99/);
  throws(() => label.property_wrap().set('no'), /cannot be no/);
  throws(() => label.property_label().set(undefined), /cannot be undefined/);
  throws(() => label.property_mnemonic_widget().set(new GLib.Bytes([1])), /./);
  equal([label.xalign, label.justify, label.wrap, label.label], [0.5, Gtk.JUSTIFY_LEFT, false, 'a']);
  equal(
    [label.property_nothing, label['property_no such'], label.property_],
    [undefined, undefined, undefined],
  );
});

test('any other member of such a name keeps its meaning', () => {
  class Editor extends Gtk.Button {
    property_label() {
      return `own ${super.property_label().get()}`;
    }
  }
  class Rule extends Gtk.TextTag {
    choose(name) {
      return (this.property_family ??= name);
    }
  }
  const [editor, rule] = [new Editor('a'), new Rule()];
  equal([editor.property_label(), rule.choose('first'), rule.choose('second')], ['own a', 'first', 'first']);
  equal(new Gtk.Button('b').property_label().get(), 'b');
});

test('a connection ends with its object and with its owner', async () => {
  const [adjustment, log] = [new Gtk.Adjustment({ upper: 9 }), make_log()];
  await assert_freed(() => {
    const [window, label] = [new Gtk.Window(), new Gtk.Label('a')];
    window.add(label);
    const changed = label.property_label().signal_changed();
    changed.connect(() => window.set_title(label.label));
    const slot = sigc.track_obj(() => log.push(window.title), window);
    adjustment.property_value().signal_changed().connect(slot);
    label.label = 'b';
    adjustment.value = 1;
    window.dispose();
    return window;
  });
  adjustment.value = 2;
  equal(log, ['b']);
});
