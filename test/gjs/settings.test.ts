import { Gio, Gtk, Settings, sigc } from 'xfc-gjs';
import { close, equal, press, show, test, throws, type } from 'xfc-gjs/testing';
import { make_log, probe, survivors } from '../support/helpers.js';

const AWKWARD = `a "b" 'c' <d> &amp; \\ é\n😀`;

let count = 0;
const make = () =>
  new Settings(`org.example.Test${++count}`, {
    wrap: { default: true, summary: AWKWARD },
    side: { default: 'left', choices: ['left', AWKWARD] },
    name: { default: AWKWARD },
    tab_width: { default: 8, range: [1, 16] },
    zoom: { default: 1, fractional: true, range: [0.5, 4] },
    recent: { default: [] },
  });

test('each type reads its default, and what was written', () => {
  const settings = make();
  const defaults = { wrap: true, side: 'left', name: AWKWARD, tab_width: 8, zoom: 1, recent: [] };
  const values = { wrap: false, side: AWKWARD, name: '', tab_width: 16, zoom: 1.25, recent: ['a', AWKWARD] };
  const read = () => Object.fromEntries(Object.keys(values).map((name) => [name, settings.get(name)]));
  equal(read(), defaults);
  for (const [name, value] of Object.entries(values)) settings.set(name, value);
  equal(read(), values);
  for (const name of Object.keys(values)) settings.reset(name);
  equal(read(), defaults);
});

test('a wrong key, value or declaration throws', () => {
  const settings = make();
  throws(() => settings.get('warp'), /no setting "warp". It has wrap, side/);
  const wrong = [
    ['wrap', 1, /true or false/],
    ['side', 'up', /one of left/],
    ['name', 'a\0', /a string/],
    ['tab_width', 17, /from 1 to 16/],
    ['tab_width', 1.5, /whole number/],
    ['zoom', NaN, /a number/],
    ['recent', [1], /list of strings/],
  ];
  for (const [name, value, pattern] of wrong) throws(() => settings.set(name, value), pattern);
  throws(() => new Settings('notes', {}), /no schema id/);
  throws(() => new Settings('a.b', { tabWidth: { default: 1 } }), /cannot name a setting/);
  throws(() => new Settings('a.b', { size: 1 }), /needs \{ default/);
  throws(() => new Settings('a.b', { size: { default: 2 ** 31 } }), /from -2147483648 to 2147483647/);
  throws(() => new Settings('a.b', { size: { default: 0, range: [1, 2] } }), /from 1 to 2/);
});

test('watch gives the value now and after each change, until its owner goes', () => {
  const [settings, log, owner] = [make(), make_log(), new Gtk.Label()];
  settings.watch(
    'tab_width',
    sigc.track_obj((width) => log.push(width), owner),
  );
  for (const width of [4, 4, 2]) settings.set('tab_width', width);
  settings.set('wrap', false);
  owner.dispose();
  settings.set('tab_width', 3);
  equal(log, [8, 4, 2]);
});

test('a key binds to a property, both ways', () => {
  const settings = make();
  const [check, spin, toggle] = [
    new Gtk.CheckButton(),
    Gtk.SpinButton.new_with_range(1, 16, 1),
    new Gtk.ToggleAction('t'),
  ];
  settings.bind('wrap', check, 'active');
  settings.bind('wrap', toggle, 'active');
  settings.bind('tab_width', spin, 'value');
  equal([check.active, toggle.active, spin.value], [true, true, 8]);
  toggle.activate();
  spin.value = 3;
  equal([check.active, settings.get('wrap'), settings.get('tab_width')], [false, false, 3]);
  throws(() => settings.bind('wrap', check, 'activ'), /no property "activ"/);
  throws(() => settings.bind('wrap', check, 'label'), /another type than the setting/);
});

test('typing into a bound entry or buffer leaves the cursor where it is', async () => {
  const typed = new Settings('org.example.Typed', { line: { default: '' }, page: { default: '' } });
  const [entry, view] = [new Gtk.Entry(), new Gtk.TextView({ height_request: 50 })];
  typed.bind('line', entry, 'text');
  typed.bind('page', view.buffer, 'text');
  const box = new Gtk.VBox();
  box.add(entry);
  box.add(view);
  await show(box);
  for (const widget of [entry, view]) {
    await type('Ada', widget);
    await press('Home');
    await type('xy');
  }
  equal([entry.text, view.buffer.text, typed.get('line'), typed.get('page')], Array(4).fill('xyAda'));
});

test('a binding ends with its widget, stores nothing then, and holds nothing', async () => {
  const settings = make();
  const probes = (() => {
    const list = Gtk.DropDown.new_from_strings([...'abcdefghij']);
    const [window, toggle] = [new Gtk.Window({ child: list }), new Gtk.ToggleAction('t')];
    toggle.signal_toggled().connect(() => window.close());
    settings.bind('tab_width', list, 'selected');
    settings.bind('wrap', toggle, 'active');
    window.dispose();
    return [list, window, toggle].map(probe);
  })();
  equal([await survivors(...probes), settings.get('tab_width')], [0, 8]);
});

test("a window's size can be bound, and is kept when the user closes it", async () => {
  const settings = new Settings('org.example.Size', { width: { default: 300 } });
  const window = new Gtk.Window();
  settings.bind('width', window, 'default_width');
  equal(window.default_width, 300);
  window.default_width = 350;
  await close(await show(window));
  equal(settings.get('width'), 350);
  settings.set('width', 400);
  equal(window.default_width, 350);
});

test('a binding outlives a collection, follows a reset, and can be disconnected', async () => {
  const [settings, box] = [make(), new Gtk.Box()];
  box.append(new Gtk.Switch());
  settings.bind('wrap', box.get_first_child(), 'active');
  const label = new Gtk.Label();
  const binding = settings.bind('side', label, 'label');
  await survivors(probe(box));
  settings.set('wrap', false);
  equal(box.get_first_child().active, false);
  settings.reset('wrap');
  equal(box.get_first_child().active, true);

  binding.disconnect();
  settings.set('side', AWKWARD);
  equal(label.label, 'left');
  label.label = 'no choice';
  equal(settings.get('side'), AWKWARD);
});

test('a value that a property cannot show stays stored', () => {
  const [settings, spin] = [make(), Gtk.SpinButton.new_with_range(1, 4, 1)];
  settings.bind('tab_width', spin, 'value');
  spin.value = 2;
  settings.set('tab_width', 12);
  equal([spin.value, settings.get('tab_width')], [4, 12]);
});

test("Gio's own constructors throw at a missing schema", () => {
  const backend = Gio.memory_settings_backend_new();
  throws(() => Gio.Settings.new('no.such'), /no.such not found/);
  throws(() => Gio.Settings.new_with_path('no.such', '/a/'), /not found/);
  throws(() => Gio.Settings.new_with_backend('no.such', backend), /not found/);
  throws(() => Gio.Settings.new_with_backend_and_path('no.such', backend, '/a/'), /not found/);
  equal(Gio.Settings.new('org.gtk.gtk4.Settings.FileChooser').get_boolean('show-hidden'), false);
});
