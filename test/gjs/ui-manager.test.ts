import { Gtk, sigc } from 'xfc-gjs';
import { click, close, equal, find, hover, ok, press, show, test, throws, until } from 'xfc-gjs/testing';
import { next_frame, probe, survivors } from '../support/helpers.js';
import { point_away, rect } from '../support/screen.js';
import { click_items, make_manager, make_shell, outline, UI, until_shown } from '../support/menus.js';

const FILE = { File: ['New', 'Open', '-', 'Quit'] };
const VIEW = { View: ['Wrap', '-', { Size: ['Small', 'Large'] }] };
const TOOLS = ['New', 'Open', '-', 'Wrap', 'Small', 'Large'];

const PLUGIN = `
  <menubar name="Bar">
    <menu action="File"><placeholder name="Extra"><separator/><menuitem action="Spell"/><separator/></placeholder></menu>
    <menu action="Tools"><menuitem action="Spell"/></menu>
  </menubar>
  <toolbar name="Tools"><toolitem action="Spell" position="top"/></toolbar>`;

test('the widgets follow a merge and a removal while they are on screen', async () => {
  const { ui, window, bar, toolbar, log } = make_shell();
  await show(window);
  const kept = ['/Bar/File/New', '/Tools/New'].map((path) => ui.get_widget(path));
  equal([await outline(bar), await outline(toolbar)], [[FILE, VIEW], TOOLS]);

  const id = ui.add_ui_from_string(PLUGIN);
  equal(await outline(bar), [
    { File: ['New', 'Open', '-', 'Spell', '-', 'Quit'] },
    VIEW,
    { Tools: ['Spell'] },
  ]);
  equal(await outline(toolbar), ['Spell', ...TOOLS]);
  await click_items(ui, '/Bar/File', '/Bar/File/Extra/Spell', '/Tools/Spell');
  await press('F7');
  equal(log.take(), ['Spell', 'Spell', 'Spell']);

  ui.remove_ui(id);
  await press('F7');
  equal([await outline(bar), await outline(toolbar), log], [[FILE, VIEW], TOOLS, []]);
  equal(
    ['/Bar/File/New', '/Tools/New'].map((path) => ui.get_widget(path)),
    kept,
  );
});

test('a menu can go while it is pointed at, open, or being chosen from', async () => {
  const { ui, window, bar, action, log } = make_shell();
  await show(window);
  const tools = () => ui.get_widget('/Bar/Tools');
  const ways = [
    async (remove) => (await hover(tools()), remove()),
    async (remove) => (
      await click_items(ui, '/Bar/Tools'),
      await until_shown(ui.get_widget('/Bar/Tools/Spell')),
      remove()
    ),
    async (remove) => {
      const connection = action('Spell').signal_activate().connect(remove);
      await click_items(ui, '/Bar/Tools', '/Bar/Tools/Spell');
      connection.disconnect();
    },
  ];
  for (const way of ways) {
    const id = ui.add_ui_from_string(PLUGIN);
    await until_shown(tools());
    await way(() => ui.remove_ui(id));
    await survivors();
    equal(await outline(bar), [FILE, VIEW]);
    await click_items(ui, '/Bar/File', '/Bar/File/New');
    equal(log.take().at(-1), 'New');
  }
});

test('a submenu can go while it is open, and a window while its menu is', async () => {
  for (const go of [({ action }) => action('Size').set_visible(false), ({ window }) => window.dispose()]) {
    const shell = make_shell();
    await show(shell.window);
    await click_items(shell.ui, '/Bar/View', '/Bar/View/Size');
    await until_shown(shell.ui.get_widget('/Bar/View/Size/Large'));
    go(shell);
    await survivors();
    const { ui, window, log } = shell.window.visible ? shell : make_shell();
    await show(window);
    await click_items(ui, '/Bar/View', '/Bar/View/Wrap');
    equal(log, ['Wrap']);
  }
});

test('the focus is back where it was, with its selection, before a chosen action runs', async () => {
  const { ui, window, view, action, log } = make_shell();
  const entry = new Gtk.Entry({ text: 'abcd' });
  window.child.pack_start(entry, false);
  ui.attach_context_menu('/Popup', entry);
  action('Open')
    .signal_activate()
    .connect(() => log.push(window.get_focus().get_parent()));
  await show(window);
  entry.grab_focus();
  entry.select_region(1, 2);
  await click_items(ui, '/Bar/File', '/Bar/File/Open');
  await press('Menu');
  await click_items(ui, '/Popup/Open');
  equal(
    [log, entry.get_selection_bounds()],
    [
      ['Open', entry, 'Open', entry],
      [true, 1, 2],
    ],
  );

  action('New')
    .signal_activate()
    .connect(() => view.grab_focus());
  await click_items(ui, '/Bar/File', '/Bar/File/New');
  await next_frame(window);
  equal(window.get_focus(), view);
});

test('a packed widget outlasts the removal of its whole description', async () => {
  const { ui, bar, toolbar, merge_id } = make_shell();
  ui.remove_ui(merge_id);
  equal([await outline(bar), await outline(toolbar)], [[], []]);
  ui.add_ui_from_string(UI);
  equal([ui.get_widget('/Bar'), await outline(bar)], [bar, [FILE, VIEW]]);
});

test('hidden actions take their separators and empty menus with them', async () => {
  const { ui, group, bar, toolbar, action } = make_shell();
  for (const name of ['Quit', 'New', 'Small', 'Large', 'Wrap']) action(name).set_visible(false);
  equal([await outline(bar), await outline(toolbar)], [[{ File: ['Open'] }], ['Open']]);
  equal([ui.get_widget('/Bar/File/New'), ui.get_widget('/Bar/View/Size/Small')], [null, null]);
  group.set_visible(false);
  equal([await outline(bar), await outline(toolbar)], [[], []]);
  group.set_visible(true);
  action('Large').set_visible(true);
  equal(
    [await outline(bar), await outline(toolbar)],
    [
      [{ File: ['Open'] }, { View: [{ Size: ['Large'] }] }],
      ['Open', '-', 'Large'],
    ],
  );
});

test('one action drives its menu item, its tool button and its accelerator', async () => {
  const { ui, window, action, log } = make_shell();
  await show(window);
  const widgets = () => ['/Bar/File/Open', '/Tools/Open'].map((path) => ui.get_widget(path));
  await click_items(ui, '/Bar/File', '/Bar/File/Open', '/Tools/Open');
  await press('ctrl+o');
  equal(log.take(), ['Open', 'Open', 'Open']);

  action('Open').set_sensitive(false);
  await press('ctrl+o');
  await click(widgets()[1]);
  equal([log, widgets().map((widget) => widget.sensitive)], [[], [false, false]]);

  action('Open').set_sensitive(true);
  action('Open').set_label('_Load <b>a__b & c');
  action('Open').set_accel_key('<shift><control>L');
  await press('ctrl+o', 'ctrl+shift+l');
  equal(log.take(), ['Open']);
  equal(
    [(await outline(ui.get_widget('/Bar')))[0].File[1], (await outline(ui.get_widget('/Tools')))[1]],
    Array(2).fill('Load <b>a_b & c'),
  );
  equal(widgets()[0].accel, '<Shift><Control>l');

  action('Open').set_visible(false);
  await press('ctrl+shift+l');
  equal(log, []);
});

test('toggles and radios show one state everywhere', async () => {
  const { ui, window, log } = make_shell();
  await show(window);
  const states = () =>
    [
      ['/Bar/View/Wrap', '/Bar/View/Size/Small', '/Bar/View/Size/Large'],
      ['/Tools/Wrap', '/Tools/Small', '/Tools/Large'],
    ].map((paths) => paths.map((path) => ui.get_widget(path).active));
  await press('ctrl+w', 'alt+2');
  equal(states(), Array(2).fill([true, false, true]));
  await click_items(ui, '/Tools/Wrap', '/Tools/Small', '/Tools/Small');
  equal(states(), Array(2).fill([false, true, false]));
  await click_items(ui, '/Bar/View', '/Bar/View/Size', '/Bar/View/Size/Large');
  equal(states(), Array(2).fill([false, false, true]));
  equal(log, ['Wrap', 'Large', 'Wrap', 'Small', 'Large']);
});

test('a menu works by keyboard', async () => {
  const { ui, window, view, log } = make_shell();
  await point_away();
  await show(window);
  await press('alt+f');
  await until_shown(ui.get_widget('/Bar/File/Open'));
  await press('o');
  await until(() => log.length > 0);
  await press('F10');
  await until_shown(ui.get_widget('/Bar/File/Quit'));
  while (window.get_focus() !== ui.get_widget('/Bar/File/Quit')) await press('Down');
  await press('Return');
  await until(() => log.length > 1);
  equal(log, ['Open', 'Quit']);
  await until(() => window.get_focus() === view);
});

test('F10 opens the first menu, and Escape gives the focus back, also in a bar that the program made', async () => {
  for (const is_own of [false, true]) {
    const { ui, window, view, bar } = make_shell();
    const shown = is_own ? new Gtk.PopoverMenuBar({ menu_model: bar.get_menu_model() }) : bar;
    if (is_own) {
      bar.set_visible(false);
      window.child.pack_start(shown, false);
    }
    await point_away();
    await show(window);
    for (let round = 0; round < 2; round++) {
      await press('F10');
      await find({ role: 'menu_item', name: 'Quit', within: shown });
      await press('Escape');
      await until(() => window.get_focus() === view && !ui.get_widget('/Bar/File/Quit').get_mapped());
    }
    window.dispose();
  }
});

test('an accelerator needs no widget, and may have a key of its own', async () => {
  const { ui, log } = make_manager('<accelerator action="New"/><accelerator action="Quit" key="F2"/>');
  const [window, other] = [new Gtk.Window(), new Gtk.Window()];
  ui.attach_accelerators(window);
  await show(window);
  await press('ctrl+n', 'F2', 'ctrl+q');
  await show(other);
  await press('ctrl+n');
  equal(log, ['New', 'Quit']);
});

test('the earlier group gives an action, and groups come and go', async () => {
  const { ui, group, bar, log, window } = make_shell();
  await show(window);
  const special = new Gtk.ActionGroup('special');
  ui.insert_action_group(special);
  special.add('New', 'Fresh', null, '<control>N').signal_activate().connect(log.slot('Fresh'));
  await press('ctrl+n');
  equal((await outline(bar))[0].File[0], 'Fresh');
  ui.insert_action_group(special, -1);
  await press('ctrl+n');
  equal([log, (await outline(bar))[0]], [['Fresh', 'New'], FILE]);
  ui.remove_action_group(group);
  equal(await outline(bar), []);
});

test('an item straight in a menu bar gets a menu, and a separator can push tool buttons to the end', async () => {
  const { ui } = make_manager(`<menubar><menuitem action="Quit"/></menubar>
    <toolbar><toolitem action="New"/><separator/><separator expand="true"/><toolitem action="Quit"/></toolbar>`);
  const [bar, toolbar] = [ui.get_widget('/menubar'), ui.get_widget('/toolbar', Gtk.Toolbar)];
  equal(await outline(bar), [{ Quit: ['Quit'] }]);
  await show(toolbar, { default_width: 500 });
  ok(rect(ui.get_widget('/toolbar/Quit'))[0] > 400);
});

test('a wrong path or class names the cause', () => {
  const { ui, view } = make_shell();
  throws(
    () => ui.get_widget('/MenuBar'),
    /no menubar, toolbar or popup at "\/MenuBar". It has \/Bar, \/Tools/,
  );
  throws(() => ui.get_widget('/Bar', Gtk.Toolbar), /is a Gtk\.PopoverMenuBar/);
  throws(() => ui.attach_context_menu('/Bar', view), /no popup at "\/Bar"/);
  throws(() => ui.insert_action_group('a'), /needs a Gtk.ActionGroup/);
  equal(
    ['/Bar/Nope', '/Nope/File', '/Bar/File/Extra'].map((path) => ui.get_widget(path)),
    [null, null, null],
  );
});

test('a closed window is freed with its menus, also if it shares a group', async () => {
  const shared = new Gtk.ActionGroup('shared');
  shared.add('Shared');
  const use = async () => {
    const { ui, window, view, bar, toolbar, statusbar, action } = make_shell();
    ui.insert_action_group(shared);
    ui.add_ui_from_string('<toolbar name="Tools"><toolitem action="Shared"/></toolbar>');
    shared
      .get_action('Shared')
      .signal_activate()
      .connect(sigc.track_obj(() => window.close(), window));
    action('Open')
      .signal_activate()
      .connect(() => window.set_title(ui.get_ui()));
    ui.attach_context_menu('/Popup', view);
    ui.show_hints_in(statusbar);
    await show(window);
    await click_items(ui, '/Bar/File', '/Bar/File/Open');
    await click(view, { button: 'right' });
    await click_items(ui, '/Popup/Open');
    await next_frame(window);
    const probes = [window, bar, toolbar, ui.get_widget('/Popup'), action('Open')].map(probe);
    await close(window);
    return probes;
  };
  const probes = await use();
  await survivors(...probes);
  equal(
    probes.map((freed) => freed()),
    Array(5).fill(true),
  );
});

test('a window can be disposed from its own menu, open or not', async () => {
  for (const steps of [['/Bar/File', '/Bar/File/Open'], ['/Tools/Open'], ['/Popup/Open']]) {
    const { ui, window, view, action } = make_shell();
    ui.attach_context_menu('/Popup', view);
    action('Open')
      .signal_activate()
      .connect(() => window.dispose());
    await show(window);
    if (steps[0] === '/Popup/Open') await click(view, { button: 'right' });
    await click_items(ui, ...steps);
    await until(() => !window.visible);
    await survivors();
  }
});

// GTK keeps the model of each submenu for good.
test('the model of a menu is emptied when the menu is removed, or its window is closed', async () => {
  const { ui, window, bar } = make_shell();
  const merge_id = ui.add_ui_from_string(PLUGIN);
  await show(window);
  const model = bar.get_menu_model();
  const [file, tools] = [0, model.get_n_items() - 1].map((index) => model.get_item_link(index, 'submenu'));
  ui.remove_ui(merge_id);
  equal([file.get_n_items(), tools.get_n_items()], [2, 0]);
  const section = file.get_item_link(0, 'section');
  window.dispose();
  await until(() => file.get_n_items() + section.get_n_items() === 0);
});

test("a bar's menus are filled after its first frame, or as soon as the program asks for them", async () => {
  const rows = (bar) =>
    Gtk.PopoverMenuBar.prototype.get_menu_model.call(bar).get_item_link(0, 'submenu').get_n_items();
  const asks = [
    ({ window }) => show(window),
    ({ bar }) => outline(bar), // which is not on screen
    ({ ui }) => ok(ui.get_widget('/Bar/File/Quit')),
    ({ bar }) => bar.get_menu_model(),
    ({ bar }) => bar.menu_model,
  ];
  for (const ask of asks) {
    const shell = make_shell();
    equal(rows(shell.bar), 0);
    await ask(shell);
    equal(rows(shell.bar), 2);
    shell.window.dispose();
  }
});
