// A manager's menus, used with XFC's names alone.
import { Gdk, Gtk, sigc } from 'xfc-gjs';
import {
  assert_freed,
  choose,
  click,
  equal,
  find,
  hover,
  ok,
  press,
  show,
  test,
  until,
} from 'xfc-gjs/testing';
import { make_log, sleep } from '../support/helpers.js';
import { click_items, make_manager, make_shell, outline } from '../support/menus.js';

const item = (name) => ({ role: /^menu_item/, name });

const PLAYER_UI = `<ui>
  <menubar name='Menus'>
    <menu action='Song'><menuitem action='Load'/><menuitem action='Repeat'/><separator/><menuitem action='Leave'/></menu>
  </menubar>
  <toolbar name='Tools'><toolitem action='Load'/><separator action='Gap'/><toolitem action='Leave'/></toolbar>
</ui>`;

class Player extends Gtk.Window {
  loads = 0;
  statusbar = new Gtk.Statusbar();
  stage = new Gtk.EventBox();

  constructor() {
    super();
    this.set_default_size(400, 300);
    const group = new Gtk.ActionGroup('Player');
    group.add('Song', '_Song');
    const load = group.add('Load', '_Load', Gtk.StockId.OPEN, new Gtk.AccelKey('<control>L'), 'Load a song');
    load.signal_activate().connect(sigc.mem_fun(this, this.on_load));
    group.add('Repeat', '_Repeat', false, 'Play it again');
    const leave = group.add('Leave', 'Lea_ve', Gtk.StockId.QUIT, 'Stop playing');
    leave.signal_activate().connect(sigc.mem_fun(this, this.dispose));

    const manager = new Gtk.UIManager();
    manager.insert_action_group(group);
    manager.signal_connect_proxy().connect(sigc.mem_fun(this, this.on_proxy));
    this.add_accel_group(manager.get_accel_group());
    manager.add_ui_from_string(PLAYER_UI);

    const box = new Gtk.VBox();
    box.pack_start(manager.get_widget('/Menus') as Gtk.MenuBar, false);
    box.pack_start(manager.get_widget('/Tools') as Gtk.Toolbar, false);
    box.pack_start(this.stage);
    box.pack_end(this.statusbar, false);
    this.add(box);

    const menu = (manager.get_widget('/Menus/Song') as Gtk.MenuItem).get_submenu();
    this.stage.set_events(Gdk.BUTTON_PRESS_MASK);
    this.stage.signal_button_press_event().connect(sigc.bind(sigc.mem_fun(this, this.on_press), menu));
  }

  on_proxy(action: Gtk.Action, widget: Gtk.Widget): void {
    if (!widget.is_a(Gtk.MenuItem)) return;
    const [proxy, { statusbar }] = [widget as Gtk.MenuItem, this];
    const hint = action.property_tooltip().get();
    proxy.signal_select().connect(sigc.bind(sigc.mem_fun(statusbar, statusbar.push), hint));
    proxy.signal_deselect().connect(sigc.mem_fun(statusbar, statusbar.pop));
  }

  on_press(event: Gdk.EventButton, menu: Gtk.Menu): boolean {
    if (event.button() === 3) menu.popup(event.button(), event.time());
    return true;
  }

  on_load(): void {
    this.statusbar.push(`Loaded ${++this.loads}`);
  }
}

test('a window has a menu bar, a toolbar, menu hints and a right-click menu, and is freed', () =>
  assert_freed(async () => {
    const player = await show(new Player());
    const shows = (text) => until(() => player.statusbar.get_text() === text);
    await click({ role: 'button', name: 'Load' });
    await shows('Loaded 1');
    await press('ctrl+l');
    await shows('Loaded 2');

    await choose('Song');
    await hover(item('Repeat'));
    await shows('Play it again');
    await hover(item('Leave'));
    await shows('Stop playing');
    await choose('Load');
    await shows('Loaded 3');

    await click(player.stage, { button: 'right' });
    await hover(item('Repeat'));
    await shows('Play it again');
    await press('Escape');
    await shows('Loaded 3');
    await click(player.stage, { button: 'right' });
    await choose('Leave');
    await until(() => !player.visible);
    return player;
  }));

test("get_widget() gives GTK's widgets, which pass for XFC's", async () => {
  const { ui, window, bar, view, log, action } = make_shell();
  const [popup, open] = [ui.get_widget('/Popup'), ui.get_widget('/Bar/File/Open')];
  ok(bar instanceof Gtk.PopoverMenuBar && bar instanceof Gtk.MenuBar && !(bar instanceof Gtk.Menu));
  ok(popup instanceof Gtk.PopoverMenu && popup.is_a(Gtk.Menu) && open.is_a(Gtk.MenuItem));
  equal([ui.get_widget('/Bar', Gtk.MenuBar), ui.get_widget('/Bar/File/Open', Gtk.Widget)], [bar, open]);
  const file = ui.get_widget('/Bar/File', Gtk.MenuItem).get_submenu();
  equal(ui.get_widget('/Bar/File/Open', Gtk.MenuItem).get_parent(), file);
  open.signal_activate().connect(log.slot('item'));
  await show(window);

  for (const menu of [popup, ui.get_widget('/Popup', Gtk.Menu), open.get_parent(), file]) {
    await hover(view);
    menu.popup(3, 0);
    await choose('Open');
  }
  equal(log.take(), ['Open', 'Open', 'Open', 'item', 'Open', 'item']);

  await click_items(ui, '/Bar/View', '/Bar/View/Size', '/Bar/View/Size/Large');
  const radios = ['Small', 'Large'].map((name) => ui.get_widget(`/Bar/View/Size/${name}`, Gtk.RadioMenuItem));
  equal([log.take(), radios.map((radio) => radio.get_active())], [['Large'], [false, true]]);
  ui.get_widget('/Bar/View/Wrap').set_active(true);
  equal(action('Wrap').get_active(), true);
});

test("what is done to a manager's menu by hand outlasts a merge", async () => {
  const { ui, window, bar, log } = make_shell();
  const file = ui.get_widget('/Bar/File').get_submenu();
  file.prepend(new Gtk.MenuItem('First'));
  file.append(new Gtk.MenuItem('Last'), 'F4', log.slot('Last'));
  ui.get_widget('/Bar/File/New').hide();
  ui.get_widget('/Bar/View').set_right_justified(true);
  const merge_id = ui.add_ui_from_string(
    '<menubar name="Bar"><menu action="File"><menuitem action="Spell"/></menu></menubar>',
  );
  await show(window);
  equal((await outline(bar))[0].File, ['First', 'Open', '-', 'Quit', 'Spell', 'Last']);
  await press('F4');
  equal(log, ['Last']);

  ui.get_widget('/Bar/File/Spell', Gtk.MenuItem).signal_destroy().connect(log.slot('gone'));
  ui.remove_ui(merge_id);
  ui.get_widget('/Bar/File/New').show();
  equal([(await outline(bar))[0].File, log.at(-1)], [['First', 'New', 'Open', '-', 'Quit', 'Last'], 'gone']);
});

test('add_widget and connect_proxy come once for each widget, soon or at ensure_update()', async () => {
  const [{ ui, action }, box, log] = [make_manager(null), new Gtk.VBox(), make_log()];
  ui.signal_add_widget().connect((widget) => {
    log.push(widget.is_a(Gtk.Toolbar) ? 'toolbar' : 'bar');
    box.pack_start(widget, false);
  });
  ui.signal_connect_proxy().connect((each, proxy) =>
    log.push(`${each.get_name()} ${proxy instanceof Gtk.MenuItem ? 'item' : 'button'}`),
  );
  ui.add_ui_from_string('<menubar><menu action="File"><menuitem action="New"/></menu></menubar>');
  equal(log, []);
  await sleep(0);
  equal(log.take(), ['File item', 'New item', 'bar']);

  ui.add_ui_from_string(
    '<toolbar><toolitem action="Open"/></toolbar><popup><menuitem action="Wrap"/></popup>',
  );
  ui.add_ui(ui.new_merge_id(), '/menubar/File', 'Quit', 'Quit');
  ui.ensure_update();
  equal(log.take(), ['Quit item', 'Open button', 'toolbar', 'Wrap item']);
  action('New').set_visible(false);
  action('New').set_visible(true);
  await show(box);
  await choose('File');
  await find(item('New'));
  equal(log, []);
});

test("a manager's group gives a window the accelerators, and takes those of items made by hand", async () => {
  const [{ ui, log }, window] = [make_manager(), new Gtk.Window()];
  equal(window.add_accel_group(ui.get_accel_group()), ui.get_accel_group());
  new Gtk.Menu(ui.get_accel_group()).append(new Gtk.MenuItem('Mine'), 'F4', log.slot('Mine'));
  await show(window);
  await press('ctrl+o', 'F4');
  equal(log, ['Open', 'Mine']);
});

test('the menus of a window are freed while its group of actions lives on', async () => {
  const { group, log } = make_manager(null);
  await assert_freed(async () => {
    const ui = new Gtk.UIManager();
    ui.insert_action_group(group);
    ui.add_ui_from_string('<menubar><menu action="File"><menuitem action="New"/></menu></menubar>');
    const window = await show(ui.get_widget('/menubar'));
    const proxy = ui.get_widget('/menubar/File/New', Gtk.MenuItem);
    proxy.signal_select().connect(() => window.set_title('New'));
    await choose('File', 'New');
    window.dispose();
    return [window, proxy];
  });
  group.get_action('New').activate();
  equal(log, ['New', 'New']);
});
