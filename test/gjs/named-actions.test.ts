import { add_actions, Gio, GLib, Gtk, primary_menu, Settings, show_shortcuts } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import {
  assert_freed,
  assert_named,
  choose,
  click,
  close,
  equal,
  expect_logged,
  find,
  find_all,
  press,
  show,
  test,
  throws,
  until,
} from 'xfc-gjs/testing';

const settings = new Settings('org.example.NamedActions', {
  wrap: { default: false },
  view: { default: 'grid', choices: ['list', 'grid'] },
});

/** A window of the class `Base`, whose actions all refer to it. */
function make_viewer(Base = Gtk.Window) {
  const window = Object.assign(new Base({ default_width: 400, default_height: 300 }), { log: [] });
  const note = (name) => (value) => window.log.push(value === undefined ? name : `${name} ${value}`);
  const actions = add_actions(window, {
    save: { label: '_Save…', accel: ['<Control>s', 'F2'], activate: note('save') },
    'open-page': { parameter: 's', activate: note('open') },
    move_to: { parameter: '(ii)', activate: note('move') },
    wrap: { label: '_Wrap', accel: '<Control>r', section: 'View', state: true, change: note('wrap') },
    view: {
      state: 'list',
      section: 'View',
      choices: {
        list: { label: '_List', accel: '<Control>1' },
        grid: { label: '_Grid', accel: '<Control>2' },
      },
      change: note('view'),
    },
    size: { parameter: 'i', state: 1, change: note('size') },
  });
  const [box, header] = [new Gtk.VBox(), new Gtk.HeaderBar()];
  if (window instanceof Adw.Window || window instanceof Adw.ApplicationWindow) box.append(header);
  else window.set_titlebar(header);
  box.append(new Gtk.Entry({ tooltip_text: 'Name' }));
  window.add(box);
  return { window, box, header, actions, take: () => window.log.splice(0) };
}

const texts_in = (within) => find_all({ type: Gtk.Label, within }).map((label) => label.get_text());

for (const Base of [Gtk.Window, Gtk.ApplicationWindow, Adw.Window])
  test(`widgets and keys reach the actions of a ${Base.$gtype.name}, which end with it`, () =>
    assert_freed(async () => {
      const { window, box, header, actions, take } = make_viewer(Base);
      const button = new Gtk.Button({ label: 'Intro' });
      button.set_detailed_action_name('win.open-page::intro');
      const check = new Gtk.CheckButton({ label: 'Wrap', action_name: 'win.wrap' });
      for (const child of [button, check]) box.append(child);
      header.pack_end(primary_menu([actions.save, actions.view]));
      actions.wrap.watch((is_on) => window.set_title(`${is_on}`));
      actions.view.bind_setting(settings, 'view');
      await show(window);
      take();

      await press('ctrl+s', 'F2', 'ctrl+1', 'ctrl+1');
      await click(button);
      await click(check);
      equal(take(), ['save', 'save', 'view list', 'open intro', 'wrap false']);
      equal([window.title, check.active, actions.wrap.state], ['false', false, false]);

      actions['open-page'].enabled = actions.save.enabled = false;
      await press('ctrl+s');
      equal([take(), button.sensitive], [[], false]);

      await close(window);
      actions.move_to.activate([1, 2]);
      settings.set('view', 'grid');
      equal([take(), actions.view.state], [[], 'list']);
      return window;
    }));

test('the program activates an action, and sets and watches its state', () => {
  const { window, actions, take } = make_viewer();
  const seen = [];
  const watching = actions.size.watch((size) => seen.push(size));
  actions.move_to.activate([3, 4]);
  actions.wrap.activate();
  actions.size.activate(2);
  actions.size.enabled = false;
  actions.size.activate(3);
  actions.size.state = 4;
  actions.size.state = 4;
  watching.disconnect();
  actions.size.state = 5;
  window.activate_action('win.view', GLib.Variant.new_string('no choice'));
  equal(take(), ['move 3,4', 'wrap false', 'size 2', 'size 4', 'size 5']);
  equal(
    [seen, actions.view.state, actions.save.state, actions.save.name],
    [[1, 2, 4], 'list', undefined, 'win.save'],
  );
});

test('a state follows a setting both ways', async () => {
  const { actions, take } = make_viewer();
  const binding = actions.wrap.bind_setting(settings, 'wrap');
  equal(take(), ['wrap false']);
  actions.wrap.activate();
  equal(settings.get('wrap'), true);
  settings.reset('wrap');
  await until(() => !actions.wrap.state);
  binding.disconnect();
  actions.wrap.activate();
  equal(settings.get('wrap'), false);
});

test('the failure of an action is reported, also after an await', async () => {
  const fail = async () => {
    await null;
    throw new Error('no disk');
  };
  const { save } = add_actions(new Gtk.Window(), { save: { activate: fail } });
  expect_logged(/no disk/);
  save.activate();
  await show(new Gtk.Window());
});

test("an application's actions are Gio's, and their keys work in each of its windows", async () => {
  const application = new Gtk.Application({ application_id: 'org.example.NamedActions' });
  const log = [];
  application.register(null);
  const early = new Gtk.ApplicationWindow({ application });
  add_actions(application, {
    quit: { accel: '<Control>q', activate: () => log.push('quit') },
    find: { accel: '<Control>f', activate: () => log.push('app finds') },
    'show-note': { parameter: 'u', activate: (id) => log.push(id) },
  });
  application.activate_action('show-note', GLib.Variant.new_uint32(7));
  await show(early);
  await press('ctrl+q');
  await close(early);

  await assert_freed(async () => {
    const late = new Gtk.Window();
    const { find } = add_actions(late, {
      find: { accel: '<Control>f', activate: () => log.push('window finds') },
    });
    application.add_window(late);
    await show(late);
    await press('ctrl+q', 'ctrl+f');
    find.enabled = false;
    await press('ctrl+f');
    await close(late);
    return late;
  });
  equal(log, [7, 'quit', 'quit', 'window finds', 'app finds']);
});

test("an application's action with an underscore is also there with a dash", () => {
  const [application, log] = [new Gtk.Application({ application_id: 'org.example.Dashes' }), []];
  application.register(null);
  const { show_note, dark_mode } = add_actions(application, {
    show_note: { parameter: 'u', enabled: false, activate: (id) => log.push(id) },
    dark_mode: { state: false, change: (is_on) => log.push(is_on) },
  });
  equal(application.get_action_enabled('show-note'), false);
  show_note.enabled = true;
  application.activate_action('show-note', GLib.Variant.new_uint32(7));
  application.activate_action('dark-mode', null);
  equal([dark_mode.state, application.get_action_state('dark-mode').unpack()], [true, true]);
  application.change_action_state('dark-mode', GLib.Variant.new_boolean(false));
  equal(log, [7, true, false]);

  throws(() => add_actions(application, { 'show-note': {} }), /app.show_note exists already/);
  throws(() => add_actions(application, { 'a-b': {}, a_b: {} }), /app.a-b exists already/);
  equal(application.list_actions().sort(), ['dark-mode', 'dark_mode', 'show-note', 'show_note']);
});

test('activate_action() of an application window takes a name with its prefix, or without', () => {
  const application = new Gtk.Application({ application_id: 'org.example.Prefixes' });
  application.register(null);
  const { count } = add_actions(application, { count: { parameter: 'i', state: 0 } });
  class Derived extends Adw.ApplicationWindow {}
  for (const [index, Base] of [Gtk.ApplicationWindow, Adw.ApplicationWindow, Derived].entries()) {
    const { window, take } = make_viewer(Base);
    application.add_window(window);
    for (const name of ['win.save', 'save']) window.activate_action(name, null);
    window.activate_action('app.count', GLib.Variant.new_int32(index + 1));
    equal([take(), count.state], [['save', 'save'], index + 1]);
    window.dispose();
  }
});

test('the primary menu opens with F10, and has sections, submenus, radio items and accelerators', async () => {
  const { window, header, actions, take } = make_viewer();
  const sizes = { label: 'Si_ze', sections: [[actions.size.menu_item('Large', 3)]] };
  const button = primary_menu([actions.save, actions.wrap], [actions.view], [sizes]);
  header.pack_end(button);
  await show(window);
  assert_named(window);
  await find({ name: 'Main Menu', type: Gtk.MenuButton });

  await press('F10');
  await find({ text: 'Grid' });
  equal(texts_in(button.popover), [
    'Save…',
    'Ctrl+S',
    'Wrap',
    'Ctrl+R',
    'List',
    'Ctrl+1',
    'Grid',
    'Ctrl+2',
    'Size',
  ]);
  await choose('Grid');
  await press('F10');
  await choose('Size', 'Large');
  equal(take(), ['view grid', 'size 3']);
});

test('the menu of a UI file finds the actions and their accelerators', async () => {
  const { window, header, take } = make_viewer();
  const builder = Gtk.Builder.new_from_string(
    `<interface>
      <object class="GtkMenuButton" id="button">
        <property name="primary">true</property><property name="menu-model">menu</property>
      </object>
      <menu id="menu">
        <item><attribute name="label">Keep</attribute><attribute name="action">win.save</attribute></item>
        <item>
          <attribute name="label">Tiles</attribute>
          <attribute name="action">win.view</attribute><attribute name="target">grid</attribute>
        </item>
      </menu>
    </interface>`,
    -1,
  );
  const button = builder.get_object('button');
  header.pack_end(button);
  await show(window);
  await press('F10');
  await find({ text: 'Tiles' });
  equal(texts_in(button.popover), ['Keep', 'Ctrl+S', 'Tiles', 'Ctrl+2']);
  await choose('Tiles');
  equal(take(), ['view grid']);
});

test('the shortcuts window lists the keys of the window, of its widgets and of a UIManager', async () => {
  const { window, box } = make_viewer();
  const [list, group, ui] = [new Gtk.ListBox(), new Gtk.ActionGroup('Main'), new Gtk.UIManager()];
  add_actions(list, { remove: { label: 'Remove <b>&', accel: 'Delete' }, secret: { accel: 'F9' } });
  group.add('Tools', '_Tools');
  group.add('Run', '_Run', null, 'F5');
  ui.insert_action_group(group);
  ui.add_ui_from_string('<menubar name="Bar"><menu action="Tools"><menuitem action="Run"/></menu></menubar>');
  for (const child of [list, ui.get_widget('/Bar')]) box.append(child);
  await show(window);

  await assert_freed(async () => {
    const dialog = await show(show_shortcuts(window));
    equal(texts_in(dialog.child), [
      ...['General', 'Save', 'Ctrl+S', 'F2', 'Remove <b>&', 'Delete'],
      ...['View', 'Wrap', 'Ctrl+R', 'List', 'Ctrl+1', 'Grid', 'Ctrl+2'],
      ...['Tools', 'Run', 'F5'],
    ]);
    await press('Escape');
    await until(() => !dialog.get_visible());
    return dialog;
  });
});

test('the shortcuts window ends with its parent', () =>
  assert_freed(async () => {
    const { window } = make_viewer();
    await show(window);
    const dialog = await show(show_shortcuts(window));
    window.dispose();
    await until(() => !dialog.get_visible());
    return dialog;
  }));

test('a mistake throws, and leaves the owner as it was', () => {
  const { window, actions } = make_viewer(Gtk.ApplicationWindow);
  const before = window.list_actions();
  for (const [declaration, message] of [
    [{ accel: '<Contrl>s' }, /is no accelerator/],
    [{ lable: 'A' }, /has "lable"/],
    [{ label: 3 }, /label of "bad" must be a string/],
    [{ parameter: 'string' }, /needs a GVariant type/],
    [{ parameter: 's', accel: 'F3' }, /which a key cannot give/],
    [{ state: 3 }, /needs the type of its state/],
    [{ state: 'c', choices: { a: {}, b: {} } }, /must be one of a, b/],
    [{ state: true, activate() {} }, /its function is "change"/],
    [{ activate: 'save' }, /needs a function/],
    [() => {}, /needs an object/],
  ])
    throws(() => add_actions(window, { good: {}, bad: declaration }), message);
  throws(() => add_actions(window, { 'a b': {} }), /needs another name/);
  for (const name of ['win.open', 'app.open'])
    throws(() => add_actions(window, { [name]: {} }), /prefix "win" from its owner. Call it "open"/);
  throws(() => add_actions(window, { save: {} }), /win.save exists already/);
  equal(window.list_actions(), before);

  throws(() => add_actions(new Gio.Menu(), {}), /needs an application, a window or a widget/);
  throws(() => add_actions(window, {}, 'a.b'), /cannot be a prefix/);
  throws(() => actions.save.activate(1), /win.save has no parameter/);
  throws(() => actions.move_to.activate([1, 'b']), /parameter of win.move_to\[1\] must be a whole number/);
  throws(() => actions.save.watch(() => {}), /win.save has no state/);
  throws(() => primary_menu(actions.save), /is an array/);
  throws(() => primary_menu([actions.size]), /takes a parameter/);
  throws(() => primary_menu([add_actions(window, { bare: {} }).bare]), /win.bare needs a label/);
  throws(() => show_shortcuts(null), /needs the window/);
});
