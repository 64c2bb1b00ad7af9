import { Gtk } from 'xfc-gjs';
import { assert_freed, click, close, equal, show, test, throws } from 'xfc-gjs/testing';
import { make_log } from '../support/helpers.js';
import { make_manager, outline } from '../support/menus.js';

function column(...widgets) {
  const box = new Gtk.VBox();
  for (const widget of widgets) box.add(widget);
  return box;
}

test('buttons that follow an action show it and activate it', async () => {
  const { group, action, log } = make_manager();
  const [open, buttons] = [action('Open'), [new Gtk.Button(), new Gtk.ToolButton()]];
  const [picture, entry] = [new Gtk.Button(new Gtk.Image(Gtk.StockId.OK)), new Gtk.Entry()];
  const all = [...buttons, picture, entry];
  for (const widget of all) open.connect_proxy(widget);
  const box = column(...all);
  await show(box);
  for (const widget of all) await click(widget);
  equal(log.take(), ['Open', 'Open', 'Open']);
  equal([picture.get_label(), buttons[1].get_icon_name()], [null, Gtk.StockId.OPEN.icon_name]);

  open.set_label('_Other');
  group.set_sensitive(false);
  open.set_visible(false);
  box.show_all();
  equal(
    buttons.map((button) => button.get_label()),
    ['_Other', '_Other'],
  );
  for (const widget of all)
    equal([widget.sensitive, widget.visible, widget.tooltip_text], [false, false, 'Open a file']);

  group.set_sensitive(true);
  action('New').connect_proxy(buttons[0]);
  await click(buttons[0]);
  action('New').disconnect_proxy(buttons[0]);
  await click(buttons[0]);
  equal([log, buttons[0].get_label()], [['New'], '_New']);
  throws(() => open.disconnect_proxy(buttons[0]), /does not follow the action "Open"/);
  throws(() => open.connect_proxy(group), /needs a widget/);
});

test('toggles that follow an action share its state, and each click counts once', async () => {
  const { action, log } = make_manager();
  const toggles = [new Gtk.CheckButton(), new Gtk.ToggleButton(), new Gtk.ToggleToolButton()];
  const first = new Gtk.RadioButton(null);
  const radios = [first, new Gtk.RadioButton(first), new Gtk.ToggleButton(), new Gtk.ToggleToolButton()];
  action('Wrap').set_active(true);
  for (const toggle of toggles) action('Wrap').connect_proxy(toggle);
  radios.forEach((radio, index) => action(index % 2 ? 'Large' : 'Small').connect_proxy(radio));
  await show(column(...toggles, ...radios));
  const states = (widgets) => widgets.map((widget) => Number(widget.get_active())).join('');
  equal([log.take(), states(toggles), states(radios)], [['Wrap'], '111', '1010']);

  for (const [index, expected] of ['000', '111', '000'].entries()) {
    await click(toggles[index]);
    equal([log.take(), states(toggles)], [['Wrap'], expected]);
  }
  for (const [index, told, expected] of [
    [1, ['Large'], '0101'],
    [3, [], '0101'],
    [2, ['Small'], '1010'],
    [2, [], '1010'],
    [3, ['Large'], '0101'],
  ]) {
    await click(radios[index]);
    equal([log.take(), states(radios)], [told, expected]);
  }
});

test('a menu item follows an action', () => {
  const [{ action, log }, item] = [make_manager(), new Gtk.MenuItem('')];
  action('Open').connect_proxy(item);
  item.activate();
  action('Open').set_label('_Other');
  action('Open').disconnect_proxy(item);
  item.activate();
  equal([log, item.get_label()], [['Open'], '_Other']);
});

test('an action that outlives a window does not keep it', async () => {
  const wrap = new Gtk.ToggleAction('Wrap');
  await assert_freed(async () => {
    const buttons = [new Gtk.CheckButton(), new Gtk.ToggleToolButton()];
    for (const button of buttons) wrap.connect_proxy(button);
    const window = await show(column(...buttons));
    await close(window);
    return [window, ...buttons];
  });
  wrap.activate();
  equal(wrap.get_active(), true);
});

test("an action's properties have proxies, and its widgets follow those", async () => {
  const [{ ui, action }, log] = [make_manager(), make_log()];
  const tools = action('Tools');
  const values = { label: 'Other', tooltip: 'Tip', sensitive: false, visible: false, hide_if_empty: false };
  for (const [name, value] of Object.entries(values)) {
    const property = new Gtk.Action('a')[`property_${name}`]();
    property.signal_changed().connect(log.slot(name));
    property.set(value);
    property.set(value);
    equal([property.get(), log.take()], [value, [name]]);
  }
  const bar = ui.get_widget('/Bar');
  await show(bar);
  equal((await outline(bar)).length, 2);
  tools.property_hide_if_empty().set(false);
  tools.property_label().set('_Extras');
  equal([Object.keys((await outline(bar))[2]), tools.get_label()], [['Extras'], '_Extras']);
  equal(action('Open').property_tooltip().get(), 'Open a file');
});

test("a subclass's own label and tooltip stay its own", () => {
  class Own extends Gtk.Action {
    label = 1;
    tooltip = 2;
  }
  const own = new Own('a', 'First');
  own.set_label('Second');
  own.set_tooltip('Tip');
  equal([own.label, own.tooltip, own.get_label(), own.get_tooltip()], [1, 2, 'Second', 'Tip']);
});
