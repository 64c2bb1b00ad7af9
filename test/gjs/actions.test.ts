import { Gdk, Gio, GLib, GObject, Gtk } from 'xfc-gjs';
import { click, equal, ok, show, test, throws } from 'xfc-gjs/testing';
import { make_log, probe, survivors } from '../support/helpers.js';

const describe = (action) => [
  action.get_label(),
  action.get_icon_name(),
  action.get_accel_key()?.toString() ?? null,
  action.get_tooltip(),
];

test('a stock item gives what the description leaves out', () => {
  const group = new Gtk.ActionGroup('g');
  const { SAVE } = Gtk.StockId;
  equal(describe(group.add('a_b')), ['a__b', null, null, null]);
  equal(describe(group.add('b', null, SAVE)), ['_Save', SAVE.icon_name, '<Control>s', null]);
  equal(describe(group.add('c', '_C', SAVE, null, 'tip')), ['_C', SAVE.icon_name, null, 'tip']);
  equal(describe(group.add('d', '_D', null, new Gtk.AccelKey('<alt>F2'))), ['_D', null, '<Alt>F2', null]);
  equal(group.get_name(), 'g');
});

test('an accelerator is checked', () => {
  const { key, modifiers } = new Gtk.AccelKey('<control>N');
  equal([key, modifiers], [Gdk.KEY_n, Gdk.ModifierType.CONTROL_MASK]);
  for (const bad of ['', '<contol>N', '<control>', 'Ctrl+N', '<control>NoSuchKey', '<control', undefined, 5])
    throws(() => new Gtk.AccelKey(bad), /is no accelerator/);
  for (const item of Object.values(Gtk.StockId))
    if (item.accelerator) ok(new Gtk.AccelKey(item.accelerator).key);
});

test('activate passes no arguments, and reaches a virtual handler first', () => {
  const log = make_log();
  class Logged extends Gtk.Action {
    on_activate(...args) {
      log.push(['virtual', ...args]);
    }
  }
  const action = new Logged('a');
  action.signal_activate().connect((...args) => log.push(['slot', ...args]));
  action.activate();
  equal(log, [['virtual'], ['slot']]);
});

test('an action acts only while it and its group are sensitive', () => {
  const log = make_log();
  const group = new Gtk.ActionGroup('g');
  const action = group.add('a');
  action.signal_activate().connect(log.slot('a'));
  for (const [own, shared] of [
    [false, true],
    [false, false],
    [true, false],
    [true, true],
  ]) {
    action.set_sensitive(own);
    group.set_sensitive(shared);
    action.activate();
    group.activate_action('a', null);
    const on = own && shared;
    equal([action.get_sensitive(), action.enabled, group.get_action_enabled('a')], [own, on, on]);
    equal(log.take(), on ? ['a', 'a'] : []);
  }
});

test('a toggle action tells each change, however it is made', () => {
  const log = make_log();
  const group = new Gtk.ActionGroup('g');
  const toggle = group.add_toggle('t');
  toggle.signal_toggled().connect(() => log.push(toggle.get_active()));
  toggle.signal_activate().connect(log.slot('activate'));
  toggle.activate();
  toggle.set_active(true);
  toggle.set_active(false);
  group.change_action_state('t', GLib.Variant.new_boolean(true));
  equal(log, [true, 'activate', false, 'activate', true, 'activate']);
  equal(group.get_action_state('t').unpack(), true);
});

test('one radio action is active, and the old one is told first', () => {
  const log = make_log();
  const group = new Gtk.ActionGroup('g');
  const a = group.add_radio(null, 'a');
  const radios = [a, group.add_radio(a, 'b'), group.add_radio(a, 'c')];
  for (const radio of radios) {
    radio.signal_toggled().connect(() => log.push(`${radio.name} ${radio.active}`));
    radio.signal_activate().connect(log.slot(radio.name));
  }
  a.set_active(false);
  a.activate();
  equal([log.take(), a.active], [[], true]);
  radios[2].activate();
  equal(log.take(), ['a false', 'c true', 'c']);
  equal([radios.map((radio) => radio.active), a.get_group()], [[false, false, true], radios]);
  throws(() => group.add_radio(a, 'b'), /already/);
  equal(a.get_group().length, 3);
});

test('sensitive, visible and active are properties that bind', () => {
  const [check, toggle] = [new Gtk.CheckButton(), new Gtk.ToggleAction('t')];
  for (const name of ['sensitive', 'visible', 'active']) {
    const binding = check.bind_property('active', toggle, name, GObject.BindingFlags.BIDIRECTIONAL);
    check.active = !check.active;
    equal(toggle[name], check.active);
    toggle[name] = !toggle[name];
    equal(check.active, toggle[name]);
    binding.unbind();
  }
});

test("GTK's own widgets use a group's actions", async () => {
  const log = make_log();
  const group = new Gtk.ActionGroup('g');
  const [plain, toggle] = [group.add('plain'), group.add_toggle('toggle')];
  plain.signal_activate().connect(log.slot('plain'));
  ok(plain instanceof Gio.SimpleAction && group.lookup_action('plain') === plain);

  const box = new Gtk.HBox();
  const button = new Gtk.Button({ label: 'a', action_name: 'g.plain' });
  const check = new Gtk.CheckButton({ label: 'b', action_name: 'g.toggle' });
  box.add(button);
  box.add(check);
  box.insert_action_group('g', group);
  await show(box);
  await click(button);
  await click(check);
  equal([log, toggle.active], [['plain'], true]);
  toggle.set_active(false);
  plain.set_sensitive(false);
  equal([check.active, button.sensitive], [false, false]);
});

test('misuse throws, and adds nothing', () => {
  const group = new Gtk.ActionGroup('g');
  const action = group.add('a');
  throws(() => group.add('a'), /"g" has an action "a" already/);
  throws(() => group.add(''), /cannot be an action's name/);
  throws(() => group.add('b', 5), /The label must be a string/);
  throws(() => group.add('b', 'B', 'gtk-ok'), /must be a Gtk.StockId/);
  throws(() => group.add('b', 'B', null, '<contrl>b'), /is no accelerator/);
  throws(() => group.add_radio('b'), /Its name comes second/);
  throws(() => new Gtk.ActionGroup('h').add_action(action), /in a group already/);
  equal(group.list_actions(), ['a']);
  group.remove_action('a');
  equal([group.list_actions(), group.get_action('a')], [[], null]);
});

test('a window is freed though its actions refer to it', async () => {
  const probes = (() => {
    const window = new Gtk.Window();
    window.group = new Gtk.ActionGroup('g');
    const action = window.group.add_toggle('a');
    action.signal_activate().connect(() => window.close());
    window.insert_action_group('g', window.group);
    window.dispose();
    return [probe(window), probe(action)];
  })();
  equal(await survivors(...probes), 0);
});

test('an action that only a widget holds keeps working', async () => {
  const log = make_log();
  const window = new Gtk.Window();
  (() => {
    const group = new Gtk.ActionGroup('g');
    group.add('a').signal_activate().connect(log.slot('a'));
    window.insert_action_group('g', group);
  })();
  await survivors();
  window.activate_action('g.a', null);
  equal(log, ['a']);
});
