// A popover goes on closing at a click outside after another, which was opened from it, has closed.
import { Gio, Gtk, primary_menu } from 'xfc-gjs';
import {
  assert_freed,
  click,
  close,
  equal,
  find,
  find_all,
  hover,
  press,
  show,
  skip,
  test,
  until,
} from 'xfc-gjs/testing';
import { move_pointer, send_input } from '../../src/testing/x11.ts';
import { make_log } from '../support/helpers.js';
import { make_manager } from '../support/menus.js';

const ITEMS = `<menuitem action="Wrap"/>
  <menu action="View"><menuitem action="New"/><menu action="Size"><menuitem action="Small"/></menu></menu>`;
const manager = () =>
  make_manager(
    `<menubar name="Bar"><menu action="File">${ITEMS}</menu></menubar><popup name="Popup">${ITEMS}</popup>`,
  );

const MODEL = `<item><attribute name="label">Wrap</attribute></item>
  <submenu><attribute name="label">View</attribute><item><attribute name="label">New</attribute></item></submenu>`;
const built = (xml) => Gtk.Builder.new_from_string(`<interface>${xml}</interface>`, -1).get_object('it');

/** An old GTK keeps the pointer from a menu whose submenu is open. */
const SUBMENUS_STAY = Gtk.get_minor_version() <= 8;

const item = (name) => ({ role: /^menu_item/, name });
const until_open = (count) => until(() => find_all({ type: Gtk.Popover }).length === count);

/** A window with `widget` at its top, and a button in the corner that is furthest from that. */
async function show_with(widget) {
  const [box, outside, log] = [new Gtk.VBox(), new Gtk.Button('Outside'), make_log()];
  outside.signal_clicked().connect(log.slot('outside'));
  [widget.halign, outside.halign] = [Gtk.Align.START, Gtk.Align.END];
  box.pack_start(widget, false);
  box.pack_end(outside, false);
  const window = await show(box, { default_width: 700, default_height: 400 });
  return { window, log, click_outside: () => click_through(outside) };
}

// Not click(), which minds what is in the way.
async function click_through(widget) {
  const [, { origin }] = widget.compute_bounds(widget.get_native());
  await move_pointer(widget, [origin.x + 5, origin.y + 5]);
  await send_input('click', '--delay', 0, 1);
}

async function pass_submenu(name = 'View', other = 'Wrap', depth = 1) {
  await hover(item(name));
  await until_open(depth + 1);
  await hover(item(other));
  await until_open(SUBMENUS_STAY ? depth + 1 : depth);
}

const with_submenu = (open) => async (widget) => (await open(widget), pass_submenu());

function in_popover(child) {
  return new Gtk.MenuButton({ popover: new Gtk.Popover({ child }) });
}

for (const [kind, make, open_and_pass] of [
  ["a UIManager's menu bar", () => manager().ui.get_widget('/Bar'), with_submenu(() => click(item('File')))],
  [
    "a UIManager's popup",
    () => {
      const label = new Gtk.Label('Here');
      manager().ui.attach_context_menu('/Popup', label);
      return label;
    },
    with_submenu((label) => click(label, { button: 'right' })),
  ],
  [
    "a UI file's menu bar",
    () =>
      built(`<menu id="bar"><submenu><attribute name="label">File</attribute>${MODEL}</submenu></menu>
        <object class="GtkPopoverMenuBar" id="it"><property name="menu-model">bar</property></object>`),
    with_submenu(() => click(item('File'))),
  ],
  [
    'a menu button with nested menus',
    () => {
      const model = built(`<menu id="it">${MODEL}</menu>`);
      return new Gtk.MenuButton({
        popover: Gtk.PopoverMenu.new_from_model_full(model, Gtk.PopoverMenuFlags.NESTED),
      });
    },
    with_submenu(click),
  ],
  [
    'the primary menu',
    () => primary_menu([{ label: 'View', sections: [[Gio.MenuItem.new('New', null)]] }]),
    async (button) => {
      await click(button);
      await click(item('View'));
      await find(item('New'));
    },
  ],
  [
    'a popover with a drop-down',
    () => in_popover(Gtk.DropDown.new_from_strings(['One', 'Two'])),
    async (button) => {
      await click(button);
      await click(button.popover.child);
      await until_open(2);
      await click({ text: 'Two' });
      await until_open(1);
    },
  ],
])
  test(`a click outside closes ${kind}, and does nothing else`, () =>
    assert_freed(async () => {
      const widget = make();
      const { window, log, click_outside } = await show_with(widget);
      await open_and_pass(widget);
      await click_outside();
      await until_open(0);
      equal(log, []);
      await click_outside();
      equal(log, ['outside']);
      await close(window);
      return window;
    }));

test('clicks inside still work, and one outside closes two levels', async () => {
  if (SUBMENUS_STAY) skip('GTK 4.8 closes a submenu only with its menu');
  const { ui, log } = manager();
  const { click_outside } = await show_with(ui.get_widget('/Bar'));
  await click(item('File'));
  await pass_submenu();
  await click(item('Wrap'));
  await until_open(0);

  for (const end of [() => click(item('New')), click_outside]) {
    await click(item('File'));
    await pass_submenu();
    await hover(item('View'));
    await pass_submenu('Size', 'New', 2);
    await end();
    await until_open(0);
  }
  equal(log, ['Wrap', 'New']);
});

test('a click on its title closes the menu, and so does Escape', async () => {
  const bar = manager().ui.get_widget('/Bar');
  await show_with(bar);
  for (const end of [() => click_through(bar), () => press('Escape')]) {
    await click(item('File'));
    await pass_submenu();
    await end();
    await until_open(0);
  }
});

test('a click in a window that does not get the events of the menu closes it', async () => {
  const { window } = await show_with(manager().ui.get_widget('/Bar'));
  const other = new Gtk.Window({ child: new Gtk.Label('Other'), default_width: 1200, default_height: 50 });
  new Gtk.WindowGroup().add_window(other); // like that of another program
  await show(other);
  await show(window);
  await click(item('File'));
  await pass_submenu();
  await move_pointer(other, [1190, 5]);
  await send_input('click', '--delay', 0, 1);
  await until_open(0);
});

test('a popover that does not hide by itself stays', async () => {
  const button = in_popover(Gtk.DropDown.new_from_strings(['One', 'Two']));
  button.popover.autohide = false;
  const { log, click_outside } = await show_with(button);
  await click(button);
  await click(button.popover.child);
  await click({ text: 'Two' });
  await until_open(1);
  await click_outside();
  equal([log, button.popover.visible], [['outside'], true]);
});

for (const end of ['close', 'dispose'])
  test(`after its ${end}() with such a menu open, a window is freed and the next gets clicks`, async () => {
    await assert_freed(async () => {
      const { window } = await show_with(manager().ui.get_widget('/Bar'));
      await click(item('File'));
      await pass_submenu();
      window[end]();
      return window;
    });
    const { log, click_outside } = await show_with(new Gtk.Label('Next'));
    await click_outside();
    equal(log, ['outside']);
  });
