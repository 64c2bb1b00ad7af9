import Adw from 'gi://Adw?version=1';
import { Gio, GObject, Gtk, sigc } from 'xfc-gjs';
import { close, equal, ok, show, test, throws, until } from 'xfc-gjs/testing';
import { make_log } from '../support/helpers.js';

/** A window with a box with a button, each of which logs its destroy. */
function family(log) {
  const [window, box, button] = [new Gtk.Window(), new Gtk.VBox(), new Gtk.Button('a')];
  box.add(button);
  window.add(box);
  for (const [name, widget] of Object.entries({ window, box, button }))
    widget.signal_destroy().connect(log.slot(name));
  return { window, box, button };
}

const ENDINGS = {
  disposed: async (window) => (await show(window)).dispose(),
  'destroyed by GTK’s method': async (window) => (await show(window)).destroy(),
  'closed by the program': async (window) => (await show(window)).close(),
  'closed by the user': async (window) => {
    await close(await show(window));
    await until(() => !window.visible);
  },
  'shown by show() and closed': (window) => (window.show(), window.close()),
  'never shown': (window) => window.dispose(),
};

for (const [name, end] of Object.entries(ENDINGS))
  test(`destroy comes once, to each descendant too, in a window that is ${name}`, async () => {
    const log = make_log();
    const { window, box, button } = family(log);
    await end(window);
    equal(log, ['window', 'box', 'button']);
    for (const widget of [window, box, button]) widget.dispose();
    equal(log.length, 3);
    ok(!Gtk.Window.list_toplevels().includes(window));
  });

test('a window that is hidden, or that hides on close, lives on', async () => {
  const log = make_log();
  const { window } = family(log);
  await show(window);
  window.hide();
  window.hide_on_close = true;
  (await show(window)).close();
  equal(log, []);
});

test('a window from GtkBuilder is disposed when it is closed', () => {
  const ui =
    '<interface><object class="GtkWindow" id="w"><child><object class="GtkLabel" id="l"/></child></object></interface>';
  const builder = Gtk.Builder.new_from_string(ui, -1);
  const log = make_log();
  builder.get_object('l').signal_destroy().connect(log.slot('label'));
  builder.get_object('w').show();
  builder.get_object('w').close();
  equal(log, ['label']);
});

test('disposing a child removes it and leaves the rest', () => {
  const log = make_log();
  const { window, box } = family(log);
  box.dispose();
  equal([log, window.get_child()], [['box', 'button'], null]);
  window.add(new Gtk.Label('another'));
});

test('on_destroy runs before the slots, while the tree is whole and connected', () => {
  const log = make_log();
  class Window extends Gtk.Window {
    on_destroy() {
      this.get_child().emit('clicked');
    }
  }
  const window = new Window({ child: new Gtk.Button() });
  window.child.signal_clicked().connect(log.slot('clicked'));
  window.signal_destroy().connect(log.slot('slot'));
  window.signal_destroy().connect(sigc.mem_fun(window, window.dispose));
  window.dispose();
  equal(log, ['clicked', 'slot']);
});

test('a destroy slot may dispose its ancestor, or rescue a sibling', () => {
  const log = make_log();
  const first = family(log);
  first.button.signal_destroy().connect(() => first.window.dispose());
  first.box.dispose();
  equal(log.take().sort(), ['box', 'button', 'window']);

  const { window, box, button } = family(log);
  const sibling = new Gtk.Button();
  const connection = sibling.signal_clicked().connect(() => {});
  box.add(sibling);
  button.signal_destroy().connect(() => box.remove(sibling));
  window.dispose();
  ok(connection.connected());
  new Gtk.VBox().add(sibling);
});

test('the connections of descendants and of their controllers end', () => {
  const { window, button } = family(make_log());
  const gesture = new Gtk.GestureClick();
  button.add_controller(gesture);
  const connections = [window.signal_show(), button.signal_clicked(), gesture.signal_pressed()].map((proxy) =>
    proxy.connect(() => ok(false, 'a slot ran')),
  );
  window.dispose();
  button.emit('clicked');
  gesture.emit('pressed', 1, 0, 0);
  connections.push(button.signal_clicked().connect(() => {}));
  equal(
    connections.map((connection) => connection.connected()),
    [false, false, false, false],
  );
});

test('a buffer, an adjustment, a model and an action group that the program holds keep working', () => {
  const log = make_log();
  const buffer = new Gtk.TextBuffer({ text: 'text' });
  const adjustment = new Gtk.Adjustment({ upper: 10, value: 3 });
  const model = Gtk.StringList.new(['a']);
  const actions = new Gio.SimpleActionGroup();
  buffer.signal_changed().connect(log.slot('buffer'));
  adjustment.signal_value_changed().connect(log.slot('adjustment'));
  model.signal_items_changed().connect(log.slot('model'));
  actions.signal_action_added().connect(log.slot('actions'));

  const [view, scale, menu] = [
    new Gtk.TextView({ buffer }),
    new Gtk.Scale({ adjustment }),
    new Gtk.DropDown({ model }),
  ];
  const box = new Gtk.VBox();
  for (const child of [view, scale, menu]) box.add(child);
  box.insert_action_group('test', actions);
  new Gtk.Window({ child: box }).dispose();
  equal([log, buffer.text, adjustment.value], [[], 'text', 3]);
  ok(view.buffer !== buffer && scale.adjustment !== adjustment && menu.model === null);

  buffer.insert_at_cursor('!', -1);
  adjustment.value = 4;
  model.append('b');
  actions.add_action(new Gio.SimpleAction({ name: 'a' }));
  equal(log, ['buffer', 'adjustment', 'model', 'actions']);
  equal(box.activate_action('test.a', null), false);
});

test('what the user entered can still be read after dispose', () => {
  const [entry, spin, check] = [
    new Gtk.Entry({ text: 'a' }),
    Gtk.SpinButton.new_with_range(0, 9, 1),
    new Gtk.CheckButton(),
  ];
  spin.value = 4;
  check.active = true;
  for (const widget of [entry, spin, check]) widget.dispose();
  equal([entry.text, spin.value, check.active], ['a', 4, true]);
});

test("a subclass's field is not mistaken for GTK's property", () => {
  class View extends Gtk.TextView {
    buffer = 'mine';
  }
  const view = new View();
  const old = view.get_buffer();
  view.dispose();
  ok(view.buffer === 'mine' && view.get_buffer() !== old);
});

test('a disposed widget cannot be used again', () => {
  const { window, box, button } = family(make_log());
  window.dispose();
  throws(() => window.present(), /GtkWindow is disposed/);
  throws(() => box.add(new Gtk.Label()), /VBox is disposed/);
  throws(() => new Gtk.VBox().add(button), /GtkButton is disposed/);
});

test('a popover and the children of a custom widget go with their parent', async () => {
  const log = make_log();
  class Custom extends Gtk.Widget {}
  const [custom, button, popover] = [
    new Custom({ layout_manager: new Gtk.BinLayout() }),
    new Gtk.Button(),
    new Gtk.Popover(),
  ];
  button.insert_before(custom, null);
  popover.set_parent(button);
  popover.signal_destroy().connect(log.slot('popover'));
  (await show(custom)).dispose();
  equal([log, popover.get_parent(), button.get_parent()], [['popover'], null, null]);
});

test('an unknown container, or an internal part, is refused', () => {
  Adw.init();
  const [squeezer, child] = [new Adw.Squeezer(), new Gtk.Label()];
  throws(() => new Adw.Avatar().add(child), /AdwAvatar is not a container that add\(\) knows/);
  squeezer.add(child);
  throws(() => child.dispose(), /out of its AdwSqueezer/);
  throws(() => new Gtk.Entry().get_first_child().dispose(), /out of its GtkEntry/);

  const log = make_log();
  child.signal_destroy().connect(log.slot('child'));
  squeezer.dispose();
  equal(log, ['child']);
});

test('every GTK widget can be packed, shown and disposed', async () => {
  const needs_more = [
    'Widget',
    'Range',
    'ListBase',
    'DragIcon',
    'ShortcutsSection',
    'ShortcutsGroup',
    'ArrayListView',
    'ArrayColumnView',
  ];
  const needs_daemons = /Chooser|Video|MediaControls|GLArea|Print|PageSetup/;
  const classes = Object.entries(Gtk).filter(
    ([name, klass]) =>
      klass?.prototype instanceof Gtk.Widget &&
      !(klass.prototype instanceof Gtk.Window || klass.prototype instanceof Gtk.Popover) &&
      !['Window', 'Popover', ...needs_more].includes(name) &&
      !needs_daemons.test(name) &&
      !GObject.type_test_flags(klass.$gtype, GObject.TypeFlags.ABSTRACT),
  );
  ok(classes.length > 70, `only ${classes.length}`);

  for (const [box, alone] of [
    [new Gtk.VBox(), true],
    [new Gtk.Table(1, 8), false],
  ]) {
    const log = make_log();
    const widgets = classes.map(([name, klass]) => {
      const widget = new klass();
      widget.signal_destroy().connect(log.slot(name));
      box.add(widget);
      return widget;
    });
    const window = await show(new Gtk.ScrolledWindow({ child: box }));
    if (alone) for (const widget of widgets) widget.dispose();
    window.dispose();
    equal(
      log,
      classes.map(([name]) => name),
    );
  }
});

test('each widget that holds a menu lets go of it', () => {
  const holders = [
    [Gtk.PopoverMenuBar, 'menu_model'],
    [Gtk.PopoverMenu, 'menu_model'],
    [Gtk.MenuButton, 'menu_model'],
    ...[Gtk.Entry, Gtk.Label, Gtk.PasswordEntry, Gtk.Text, Gtk.TextView].map((Class) => [
      Class,
      'extra_menu',
    ]),
  ];
  for (const [Class, property] of holders) {
    const [menu, file] = [new Gio.Menu(), new Gio.Menu()];
    file.append('Open', 'win.open');
    menu.append_submenu('File', file);
    const widget = new Class({ [property]: menu });
    new Gtk.Window({
      child: widget instanceof Gtk.Popover ? new Gtk.MenuButton({ popover: widget }) : widget,
    }).dispose();
    ok(widget[property] !== menu, Class.name);
  }
});
