// The orders and names that are expected here are those of GTK 2.24.
import { Gtk } from 'xfc-gjs';
import { assert_freed, click, equal, ok, press, show, test, throws, until } from 'xfc-gjs/testing';
import { make_log } from '../support/helpers.js';
import { children } from '../support/screen.js';

const START = `<menubar name="B"><menu action="File"><menuitem action="New"/><placeholder name="P"/>
  <menuitem action="Quit"/></menu></menubar><toolbar name="T"><placeholder name="P"/></toolbar>`;

function make(description = START) {
  const [ui, group, log] = [new Gtk.UIManager(), new Gtk.ActionGroup('g'), make_log()];
  for (const name of ['File', 'New', 'Open', 'Quit'])
    group.add(name).signal_activate().connect(log.slot(name));
  ui.insert_action_group(group);
  ui.add_ui_from_string(description, -1);
  return { ui, group, log };
}

/** The names in the merged description, with what each element holds in brackets. */
const names = (ui) =>
  ui
    .get_ui()
    .replace(/<\/?ui>|\s*\n\s*/g, '')
    .replace(/<\w+ name="(\w+)"[^>]*?(\/?)>/g, (_all, name, empty) => name + (empty ? ' ' : '('))
    .replace(/ ?<\/\w+>/g, ') ')
    .replaceAll(' )', ')')
    .trim();

test('an action on an element that needs none only names it', async () => {
  const { ui, group, log } = make(`<!-- ---- -->
    <popup action="P" accelerators="true"><placeholder action="H"><menuitem action="New" always-show-image="true"/>
    </placeholder><separator action="S"/><separator action="S"/></popup><menubar action="B"/>
    <toolbar action="T"><toolitem action="New"/><separator action="Open"/><toolitem action="Quit"/></toolbar>`);
  equal(names(ui), 'P(H(New) S) B T(New Open Quit)');
  equal(names(make(ui.get_ui()).ui), names(ui));
  ok(ui.get_widget('/T/Open') instanceof Gtk.Separator);
  group.get_action('Open').set_accel_key('F2');
  group.get_action('Quit').set_accel_key('F3');
  await show(ui.get_widget('/T'));
  await press('F2');
  await press('F3');
  equal(log, ['Quit']);
});

test('an element with no action has the one of its name, unless an earlier description gave another', () => {
  const { ui, group } = make('<popup><menu name="File"><menuitem name="New" action="Open"/></menu></popup>');
  ui.add_ui_from_string('<popup><menu name="File"><menuitem name="New"/></menu></popup>');
  equal(ui.get_action('/popup/File'), group.get_action('File'));
  equal(ui.get_action('/popup/File/New'), group.get_action('Open'));
});

test('a tool item that holds a menu is a plain button, with its accelerator', async () => {
  const { ui, group, log } = make(
    '<toolbar><toolitem action="New"><menu action="File"><menuitem action="Open"/></menu></toolitem></toolbar>',
  );
  group.get_action('New').set_accel_key('F2');
  await show(ui.get_widget('/toolbar'));
  await click(ui.get_widget('/toolbar/New'));
  await press('F2');
  equal([log, ui.get_widget('/toolbar/New/File')], [['New', 'New'], null]);
});

test('add_ui() puts an element inside another or beside an item, and remove_ui() takes all out', () => {
  const { ui } = make();
  const [id, before] = [ui.new_merge_id(), ui.get_ui()];
  ui.add_ui(id, '/B/File', 'a', 'Open');
  ui.add_ui(id, '/B/File', 'b', 'Open', Gtk.UI_MANAGER_AUTO, true);
  ui.add_ui(id, '/B/File/New', 'c', 'Open');
  ui.add_ui(id, '/B/File/Quit', 'd', 'Open', Gtk.UI_MANAGER_AUTO, true);
  ui.add_ui_separator(id, '/B/File/P', 'e');
  ui.add_ui(id, '/T/P', 'f', 'Open');
  ui.add_ui(id, '/B/File', 'g', 'File', Gtk.UI_MANAGER_MENU);
  ui.add_ui(id, '/B/File/g', 'h', 'Open', Gtk.UI_MANAGER_MENUITEM);
  ui.add_ui(id, '/', 'i', null, Gtk.UI_MANAGER_POPUP);
  ui.add_ui(id, '/B/File/P', 'k', null, Gtk.UI_MANAGER_PLACEHOLDER, true);
  ui.add_ui(id, '/B/File', 'New', 'Open', Gtk.UI_MANAGER_AUTO, true);
  equal(names(ui), 'B(File(b New c P(k e) d Quit a g(h))) T(P(f)) i');
  ui.remove_ui(id);
  equal(ui.get_ui(), before);
  ui.add_ui(id, '/T', null, 'Quit');
  equal(names(ui), 'B(File(New P Quit)) T(P Quit)');
});

test('widgets on screen follow add_ui()', async () => {
  const { ui, group, log } = make();
  const [toolbar, id] = [ui.get_widget('/T'), ui.new_merge_id()];
  await show(toolbar);
  group.get_action('Quit').set_accel_key('F3');
  ui.add_ui(id, '/T/P', 'one', 'New');
  ui.ensure_update();
  equal(children(toolbar).length, 1);
  ui.add_ui(id, '/T/P', 'two', 'Open');
  await click(ui.get_widget('/T/P/two'));
  ui.add_ui(id, '/T', 'three', 'Quit');
  await until(() => children(toolbar).length === 3);
  ui.remove_ui(id);
  equal([log, children(toolbar)], [['Open'], []]);
});

test('add_ui() refuses a mistake, and changes nothing', () => {
  const { ui } = make();
  const id = ui.new_merge_id();
  ui.add_ui(id, '/T', 'kept', 'New');
  const before = ui.get_ui();
  throws(() => ui.add_ui(0, '/T', 'a', 'New'), /new_merge_id/);
  throws(() => ui.add_ui(id, '/T/Nope', 'a', 'New'), /nothing at "\/T\/Nope"/);
  throws(() => ui.add_ui(id, '/T', 'a', 'Nope'), /no action "Nope"/);
  throws(() => ui.add_ui(id, '/T', 'a', 'New', Gtk.UI_MANAGER_MENUITEM), /UI_MANAGER_TOOLITEM/);
  throws(() => ui.add_ui(id, '/', 'a', 'New'), /UI_MANAGER_MENUBAR/);
  throws(() => ui.add_ui(id, '/B', 'a', null, Gtk.UI_MANAGER_MENU), /needs the name of an action/);
  throws(() => ui.add_ui_separator(id, '/T', 'kept'), /"kept" is a toolitem/);
  equal(ui.get_ui(), before);
});

test('a window is freed though an addition is still to be shown', () =>
  assert_freed(() => {
    const [{ ui }, window] = [make(), new Gtk.Window()];
    window.add(ui.get_widget('/T'));
    ui.add_ui(ui.new_merge_id(), '/T', 'a', 'New');
    window.dispose();
    return window;
  }));
