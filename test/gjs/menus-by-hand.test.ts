import { Gtk, sigc } from 'xfc-gjs';
import {
  assert_freed,
  choose,
  click,
  close,
  equal,
  find,
  find_all,
  hover,
  ok,
  press,
  show,
  test,
  throws,
  until,
} from 'xfc-gjs/testing';
import { make_log, sleep, survivors } from '../support/helpers.js';
import { outline, until_shown } from '../support/menus.js';
import { answer, point_away, rect } from '../support/screen.js';

const item = (name) => ({ role: /^menu_item/, name });
const open_menus = () => find_all({ type: Gtk.PopoverMenu });
const until_closed = () => until(() => open_menus().length === 0);

/** A window with File and View in a bar, above an entry and an area. `items` has each item by its text. */
function make_window() {
  const [log, items] = [make_log(), {}];
  const make = (label, ...rest) => (items[label.replace('_', '')] = new Gtk.MenuItem(label, ...rest, true));
  const window = new Gtk.Window({ default_width: 500, default_height: 400 });
  const [bar, file, recent, view] = [new Gtk.MenuBar(), new Gtk.Menu(), new Gtk.Menu(), new Gtk.Menu()];
  file.append(make('_Open'), '<control>O', log.slot('Open'));
  recent.append(make('Notes'), '<control>1', log.slot('Notes'));
  file.append(make('_Recent', recent));
  file.append_separator();
  file.append(make('_Quit'), log.slot('Quit'));
  view.append((items.Wrap = new Gtk.CheckMenuItem('_Wrap', true)), new Gtk.AccelKey('<control>W'));
  view.append((items.Small = new Gtk.RadioMenuItem(null, 'Small')));
  view.append((items.Large = new Gtk.RadioMenuItem(items.Small, 'Large')));
  bar.append(make('_File', file));
  bar.append(make('_View', view));

  const [box, entry, area] = [new Gtk.VBox(), new Gtk.Entry(), new Gtk.EventBox()];
  box.pack_start(bar, false);
  box.pack_start(entry, false);
  box.pack_start(area);
  window.add(box);
  entry.grab_focus();
  return { window, bar, file, recent, view, entry, area, items, log };
}

function pop_up_at_press(area, get_menu) {
  area.signal_button_press_event().connect((event) => (get_menu().popup(event.button(), event.time()), true));
}

/** Waits for the one open menu to have its top left corner at a point of `window`. */
async function until_menu_at(window, [x, y]) {
  const menu = await find({ type: Gtk.PopoverMenu });
  await until_shown(menu);
  equal(menu.get_root(), window);
  const [surface, inner, outer] = [menu.get_surface(), menu, window].map(
    (each) => each.get_surface_transform?.() ?? [each.get_position_x(), each.get_position_y()],
  );
  const corner = [0, 1].map((axis) => surface[axis] + inner[axis] - outer[axis]);
  ok(
    Math.abs(corner[0] - x) <= 12 && Math.abs(corner[1] - y) <= 12,
    `The menu is at ${corner}, not ${[x, y]}.`,
  );
}

function middle_of(widget) {
  const [x, y, width, height] = rect(widget, widget.get_root());
  return [x + width / 2, y + height / 2];
}

test('a bar is used by the pointer, by mnemonics and by accelerators, and is freed with its window', () =>
  assert_freed(async () => {
    const { window, bar, file, entry, items, log } = make_window();
    items.Open.signal_activate().connect(() => window.set_title('opened'));
    await show(window);
    equal(await outline(bar), [
      { File: ['Open', { Recent: ['Notes'] }, '-', 'Quit'] },
      { View: ['Wrap', 'Small', 'Large'] },
    ]);
    await choose('File', 'Recent', 'Notes');
    await click(items.File);
    await find(item('Quit'));
    await click(items.Quit);
    await point_away();
    await press('alt+f');
    await find(item('Open'));
    await press('o');
    await until(() => open_menus().length === 0 && entry.get_focus_child());
    await press('ctrl+o', 'ctrl+1', 'ctrl+w');
    equal([log, items.Wrap.get_active()], [['Notes', 'Quit', 'Open', 'Open', 'Notes'], true]);

    const connection = items.Quit.signal_select().connect(() => {});
    items.Notes.signal_destroy().connect(log.slot('destroy'));
    await choose('File');
    await close(window);
    await until(() => log.at(-1) === 'destroy');
    equal(connection.connected(), false);
    return [window, bar, file, ...Object.values(items)];
  }));

test('check and radio items emit what those of GTK 2 do', async () => {
  const { window, items, log } = make_window();
  for (const name of ['Wrap', 'Small', 'Large'])
    for (const signal of ['toggled', 'activate'])
      items[name][`signal_${signal}`]().connect(() =>
        log.push(`${name} ${signal} ${items[name].get_active()}`),
      );
  await show(window);
  await choose('View', 'Wrap');
  equal(log.take(), ['Wrap toggled true', 'Wrap activate true']);
  items.Wrap.set_active(true);
  items.Small.set_active(false);
  equal(log, []);
  await choose('View', 'Large');
  equal(log.take(), [
    'Small toggled false',
    'Small activate false',
    'Large toggled true',
    'Large activate true',
  ]);
  await choose('View', 'Large');
  equal(log.take(), ['Large activate true']);

  const button = new Gtk.CheckButton();
  button.bind_property('active', items.Wrap, 'active', 2);
  equal(log.take(), ['Wrap toggled false', 'Wrap activate false']);
  await choose('View');
  const shown = await Promise.all(['Wrap', 'Small', 'Large'].map((name) => find(item(name))));
  equal(
    shown.map(({ role, active }) => [role, active]), // GTK's roles for a check mark and a radio mark
    [
      [1, false],
      [2, false],
      [2, true],
    ],
  );
  items.Large.set_group(null);
  items.Wrap.property_label().set('_Fold');
  await find(item('Fold'));
  equal(items.Wrap.property_active().get(), false);
  items.Wrap.dispose();
  equal([items.Small.get_group(), items.Large.get_group()], [[items.Small], [items.Large]]);
});

test('an open menu follows its items, and labels stay text', async () => {
  const { window, bar, file, recent, items, log } = make_window();
  await show(window);
  await choose('File');
  file.prepend(new Gtk.MenuItem('my_file <b>.txt'), log.slot('mine'));
  file.insert(Gtk.StockId.SAVE, 2, log.slot('Save'));
  file.insert_separator(0);
  file.remove(items.Open);
  file.reorder_child(items.Quit, 1);
  items.Quit.set_label('_Leave', true);
  items.Notes.hide();
  items.View.dispose();
  const [{ File }, ...others] = await outline(bar);
  equal([File, others], [['Leave', 'my_file <b>.txt', 'Save', { Recent: ['(None)'] }], []]);
  await choose('my_file <b>.txt');
  await press('ctrl+o', 'ctrl+1', 'ctrl+w');
  equal([log.take(), items.Open.get_parent(), items.Notes.get_parent()], [['mine'], null, recent]);

  bar.show_all();
  recent.append(items.Open);
  await choose('File', 'Recent', 'Open');
  await press('ctrl+1');
  equal(log.take(), ['Open', 'Notes']);

  await choose('File', 'Recent');
  await find(item('Notes'));
  file.dispose();
  await until_closed();
  equal([items.File.get_submenu(), items.Notes.get_parent()], [null, null]);
});

test('what is insensitive is greyed, and has no accelerator at any depth', async () => {
  const { window, view, items, log } = make_window();
  for (const each of [items.Open, items.Recent, view]) each.set_sensitive(false);
  await show(window);
  await press('ctrl+o', 'ctrl+1', 'ctrl+w');
  await choose('File');
  const sensitive = (...names) => Promise.all(names.map(async (name) => (await find(item(name))).sensitive));
  equal(await sensitive('Open', 'Recent', 'Quit'), [false, false, true]);
  await click(items.Open);
  equal([log, items.Wrap.get_active()], [[], false]);
  items.Recent.set_sensitive(true);
  items.View.set_sensitive(false);
  await sleep(0);
  equal(await sensitive('Recent', 'View'), [true, false]);
  await choose('Recent', 'Notes');
  equal(log, ['Notes']);
});

test('select and deselect nest, and a menu may be filled as it opens', async () => {
  const { window, bar, file, recent, items, log } = make_window();
  const selected = [];
  for (const [name, each] of Object.entries(items)) {
    each.signal_select().connect(() => selected.push(name));
    each.signal_deselect().connect(() => equal(selected.pop(), name));
  }
  items.Recent.signal_activate().connect(() => {
    for (const old of recent.children()) old.dispose();
    recent.append(new Gtk.MenuItem('Fresh'), () => log.push(`Fresh with ${selected.length} selected`));
  });
  file.signal_deactivate().connect(log.slot('deactivate'));
  bar.signal_selection_done().connect(log.slot('done'));
  await show(window);
  const until_selected = (...names) => until(() => String(selected) === String(names));

  await hover(item('View'));
  equal(selected, []);
  await choose('File');
  await hover(item('Quit'));
  await until_selected('File', 'Quit');
  await choose('Recent');
  await hover(item('Fresh'));
  await until_selected('File', 'Recent');
  await choose('Fresh');
  equal(log.take(), ['deactivate', 'Fresh with 0 selected', 'done']);

  await point_away();
  await press('alt+v');
  await until_selected('View', 'Wrap');
  await press('Down');
  await until_selected('View', 'Small');
  items.Small.dispose();
  equal(selected, ['View']);
  await press('Escape');
  await until_selected();
  equal(log, ['done']);
});

test('a subclass has virtual handlers, and each class takes properties', async () => {
  const log = make_log();
  class Loud extends Gtk.CheckMenuItem {
    on_toggled() {
      log.push('toggled');
    }
    on_activate() {
      log.push('activate');
    }
    on_deselect() {
      log.push('deselect');
    }
  }
  class Tools extends Gtk.Menu {
    constructor() {
      super({ accel_group: new Gtk.AccelGroup() });
      this.append(new Loud({ label: '_Loud', use_underline: true, active: true }));
      this.append(new Gtk.ImageMenuItem(new Gtk.Image(Gtk.StockId.OPEN), 'Pictured'));
      this.append(new Gtk.SeparatorMenuItem({ visible: false }));
      this.append(new Gtk.RadioMenuItem({ label: 'Alone', sensitive: false }));
    }
  }
  const [bar, help] = [new Gtk.MenuBar({ valign: Gtk.Align.START }), new Gtk.MenuItem('Help')];
  bar.add(new Gtk.MenuItem({ label: 'Tools', submenu: new Tools() }));
  bar.append(help, log.slot('Help'));
  help.set_right_justified(true);
  const window = await show(bar, { default_width: 400, default_height: 200 });
  equal(await outline(bar), [{ Tools: ['Loud', 'Pictured', 'Alone'] }, { Help: ['Help'] }]);
  const [x, , width] = rect(await find(item('Help')), window);
  ok(x > 300 && x + width > 390);
  await choose('Tools');
  await hover(item('Loud'));
  await choose('Loud');
  await choose('Help', 'Help');
  equal(log.slice(-4), ['deselect', 'toggled', 'activate', 'Help']);
});

test("a bar's submenu pops up at the pointer, in whichever window that is", async () => {
  const [first, second] = [make_window(), make_window()];
  for (const { area } of [first, second]) pop_up_at_press(area, () => first.file);
  for (const { window, area, entry } of [first, second]) {
    await show(window);
    await click(area, { button: 'right' });
    await until_menu_at(window, middle_of(area));
    await choose('Recent', 'Notes');
    await until(() => open_menus().length === 0 && entry.get_focus_child());
  }
  await close(second.window);
  await show(first.window);
  await choose('File', 'Open');
  equal([first.log, second.log], [['Notes', 'Notes', 'Open'], []]);
});

test('from a key, a menu opens at the pointer or else at the focus; a slot may place it', async () => {
  const { window, file, entry, area, log } = make_window();
  window.signal_key_press_event().connect((event) => (file.popup(0, event.time()), true));
  await show(window);
  await hover(area);
  await press('F6');
  await until_menu_at(window, middle_of(area));
  file.popdown();
  await until_closed();

  await point_away();
  await press('F6');
  await until_menu_at(window, middle_of(entry));
  file.popup(0, () => [40, 90]);
  await until_menu_at(window, [40, 90]);
  await choose('Quit');
  equal(log, ['Quit']);
  throws(() => file.popup(0, () => 40), /must return \[x, y\]/);
});

test('a menu that is made for one click lasts while it is open, and is freed before its window', async () => {
  const { window, area, log } = make_window();
  const group = window.add_accel_group();
  let made = [];
  const slot = (text) => sigc.track_obj(log.slot(text), window);
  pop_up_at_press(area, () => {
    const [menu, own] = [new Gtk.Menu(group), new Gtk.MenuItem('Rename')];
    menu.append(own, 'F2', slot(`Rename ${log.length}`));
    made.push(menu, own);
    return menu;
  });
  await show(window);
  await assert_freed(async () => {
    await click(area, { button: 'right' });
    const first = made;
    await choose('Rename');
    await until_closed();
    made = [];
    await click(area, { button: 'right' });
    await find(item('Rename'));
    made = [];
    return first;
  });
  await survivors();
  await choose('Rename');
  await press('F2');
  equal(log, ['Rename 0', 'Rename 1', 'Rename 1']);
});

test('a popup may be disposed when it is done, by its own item, or with its window while it is open', () =>
  assert_freed(async () => {
    const { window, area, log } = make_window();
    const menus = [];
    pop_up_at_press(area, () => {
      const menu = new Gtk.Menu();
      menu.append(new Gtk.MenuItem('Ask'), () => {
        const dialog = new Gtk.Dialog('Sure?', window);
        dialog.add_button('Yes', 1);
        log.push(dialog.run());
        dialog.dispose();
      });
      menu.append(new Gtk.MenuItem('End'), () => menu.dispose());
      menu.signal_selection_done().connect(() => (log.push('done'), menu.dispose()));
      menus.push(menu);
      return menu;
    });
    await show(window);
    await click(area, { button: 'right' });
    await choose('Ask');
    await answer(window, 'Yes');
    await until(() => log.length === 2);
    equal(log, [1, 'done']);
    await show(window);
    await click(area, { button: 'right' });
    await choose('End');
    await click(area, { button: 'right' });
    await find(item('End'));
    menus.at(-1).dispose();
    await until_closed();
    await click(area, { button: 'right' });
    await find(item('End'));
    window.dispose();
    return [window, ...menus];
  }));

test('an item may pop up another menu, and that may be open as a window with no focus ends', () =>
  assert_freed(async () => {
    const [first, second, area] = [new Gtk.Menu(), new Gtk.Menu(), new Gtk.EventBox()];
    first.append(new Gtk.MenuItem('More'), () => second.popup(0));
    second.append(new Gtk.MenuItem('Again'), () => first.popup(0));
    pop_up_at_press(area, () => first);
    const window = await show(area, { default_width: 400, default_height: 300 });
    await click(area, { button: 'right' });
    await choose('More', 'Again');
    await find(item('More'));
    window.dispose();
    return [window, first, second];
  }));

test('a bar takes its items and its accelerators along to another window', async () => {
  const { window, bar, log } = make_window();
  await show(window);
  bar.get_parent().remove(bar);
  await press('ctrl+1');
  await show(bar);
  await press('ctrl+o');
  await choose('File', 'Quit');
  equal(log, ['Open', 'Quit']);
});

test("a group's accelerators work in its windows, after a text widget's own keys", () =>
  assert_freed(async () => {
    const [first, second] = [make_window(), make_window()];
    const { log } = first;
    const group = first.window.add_accel_group();
    const menu = new Gtk.Menu(group);
    menu.append(Gtk.StockId.SAVE, log.slot('Save'));
    menu.append(Gtk.StockId.PASTE, log.slot('Paste'));
    menu.append(new Gtk.MenuItem('Play'), 'space', log.slot('Play'));
    first.file.append(Gtk.StockId.NEW, log.slot('no group, so no key'));
    first.file.append(new Gtk.MenuItem('Find'), 'F3', group, log.slot('Find'));
    first.file.append(new Gtk.ImageMenuItem(Gtk.StockId.COPY, group), log.slot('Copy'));
    await show(first.window);
    await press('ctrl+s', 'ctrl+v', 'space', 'ctrl+n', 'F3', 'ctrl+c');
    equal([log.take(), first.entry.text], [['Save', 'Paste', 'Find', 'Copy'], ' ']);

    await show(second.window);
    await press('ctrl+s');
    equal(second.window.add_accel_group(group), group);
    menu.children()[1].dispose();
    await press('F3', 'ctrl+v', 'ctrl+s');
    equal(log, ['Find', 'Save']);
    for (const { window } of [first, second]) window.dispose();
    return [first.window, second.window, menu];
  }));

test('an item follows the action that it is connected to', async () => {
  const { window, view, log } = make_window();
  const [action, proxy] = [new Gtk.ToggleAction('Bold', '_Bold'), new Gtk.CheckMenuItem()];
  action.signal_toggled().connect(log.slot('action'));
  proxy.signal_toggled().connect(log.slot('item'));
  action.connect_proxy(proxy);
  view.append(proxy);
  await show(window);
  await choose('View', 'Bold');
  equal([log.take().sort(), action.get_active(), proxy.get_active()], [['action', 'item'], true, true]);
  action.set_active(false);
  action.set_label('Fat');
  action.set_sensitive(false);
  equal([proxy.get_active(), proxy.get_label(), proxy.sensitive], [false, 'Fat', false]);
});

test("an action's accelerator works through its item, in a bar or in a menu with a group", async () => {
  const { window, view, log } = make_window();
  const popup = new Gtk.Menu(window.add_accel_group());
  const actions = [view, view, popup, popup].map((menu, index) => {
    const [action, proxy] = [new Gtk.Action(`F${index + 2}`, 'Go'), new Gtk.MenuItem()];
    action.set_accel_key(new Gtk.AccelKey(action.get_name()));
    action.signal_activate().connect(log.slot(action.get_name()));
    const steps = [() => action.connect_proxy(proxy), () => menu.append(proxy)];
    for (const step of index % 2 ? steps : steps.reverse()) step();
    return action;
  });
  await show(window);
  await press('F2', 'F3', 'F4', 'F5');
  equal(log.take(), ['F2', 'F3', 'F4', 'F5']);
  actions[0].set_accel_key(new Gtk.AccelKey('F7'));
  actions[2].set_accel_key(new Gtk.AccelKey('F9'));
  actions[3].set_sensitive(false);
  await press('F2', 'F4', 'F5', 'F9', 'F7');
  equal(log.take(), ['F4', 'F2']);
  popup.dispose();
});

test('misuse throws, and changes nothing', async () => {
  const { bar, file, recent, items } = make_window();
  throws(() => file.popup(3, 0), /none is on screen/);
  throws(() => file.append(new Gtk.Label('x')), /holds only menu items, not a GtkLabel/);
  throws(() => file.append(items.Wrap), /already belongs to a Menu/);
  throws(() => file.append(new Gtk.MenuItem('x'), '<control>nokey', () => {}), /nokey/);
  throws(() => file.append(new Gtk.MenuItem('x'), 5), /needs a function/);
  throws(() => file.insert(new Gtk.MenuItem('x'), 'first'), /whole number/);
  throws(() => file.remove(items.Wrap), /is not in this Menu/);
  throws(() => new Gtk.MenuItem('x', recent), /already belongs to a MenuItem/);
  throws(() => new Gtk.MenuItem('x', bar), /must be a Gtk\.Menu/);
  throws(() => new Gtk.MenuItem(5), /must be a string/);
  throws(() => new Gtk.RadioMenuItem('x'), /label comes second/);
  throws(() => new Gtk.Menu('group'), /no Gtk\.AccelGroup/);
  items.File.remove_submenu();
  throws(() => items.Notes.set_submenu(file), /inside itself/);
  equal(file.children().length, 4);
  file.dispose();
  throws(() => file.append_separator(), /is disposed/);
});

test('an item that is packed outside a menu shows its label', () =>
  assert_freed(async () => {
    const [box, alone] = [new Gtk.VBox(), new Gtk.MenuItem('_Old', true)];
    box.add(alone);
    const window = await show(box);
    alone.set_label('New_name');
    await find({ text: 'New_name' });
    throws(() => new Gtk.Menu().append(alone), /already belongs to a VBox/);
    window.dispose();
    return [window, alone];
  }));
