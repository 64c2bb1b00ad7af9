// The orders of signals that are expected here are those of GTK 2.24.
import { Gtk, load_ui } from 'xfc-gjs';
import {
  assert_freed,
  assert_named,
  choose,
  click,
  close,
  equal,
  find,
  ok,
  press,
  show,
  test,
  throws,
  until,
} from 'xfc-gjs/testing';
import { make_log, next_frame } from '../support/helpers.js';
import { minimum, rect, texts } from '../support/screen.js';

const { BOLD, JUSTIFY_LEFT, JUSTIFY_RIGHT, OPEN, SAVE } = Gtk.StockId;

function toolbar_of(...items) {
  const toolbar = new Gtk.Toolbar();
  for (const item of items) toolbar.append(item);
  return toolbar;
}

function listen(log, name, button) {
  button.signal_toggled?.().connect(() => log.push(`${name} ${button.get_active()}`));
  button.signal_clicked().connect(log.slot(name));
  return button;
}

test('a tool button shows what it is given, in the style of its toolbar', async () => {
  const icon = new Gtk.Image(SAVE);
  const buttons = [
    new Gtk.ToolButton(OPEN),
    new Gtk.ToolButton(icon, '_Keep', true),
    new Gtk.ToolButton('a_<b>'),
    new Gtk.ToolButton({ label: '_Find', use_underline: true, icon_name: 'edit-find-symbolic' }),
  ];
  const toolbar = toolbar_of(...buttons);
  toolbar.append_action(new Gtk.Action('Save', SAVE));
  const window = await show(toolbar);
  const look = async (style) => {
    toolbar.set_style(style);
    toolbar.show_all();
    await next_frame(window);
    return [texts(toolbar), icon.get_mapped()];
  };
  const all = ['Open', 'Keep', 'a_<b>', 'Find', 'Save'];
  equal(await look(Gtk.TOOLBAR_ICONS), [['a_<b>'], true]);
  await assert_named(window);
  equal(await look(Gtk.TOOLBAR_TEXT), [all, false]);
  equal(await look(Gtk.TOOLBAR_BOTH), [all, true]);
  equal(new Set(buttons.map((button) => button.get_width())).size, 1);
  buttons[0].set_is_important(true);
  equal(await look(Gtk.TOOLBAR_BOTH_HORIZ), [['Open', 'a_<b>', 'Save'], true]);
  toolbar.unset_style();
  equal(toolbar.get_style(), Gtk.TOOLBAR_ICONS);

  buttons[1].set_contents(new Gtk.Image(OPEN), 'Other');
  buttons[0].property_label().set('Mine');
  equal([(await look(Gtk.TOOLBAR_TEXT))[0].slice(0, 2), icon.get_parent()], [['Mine', 'Other'], null]);
  throws(() => buttons[0].add(icon), /holds only one child/);
  throws(() => new Gtk.ToolButton(buttons[1].get_icon_widget()), /already has a parent/);
});

test('buttons, toggles and radios tell of clicks and of changes, and leave the focus alone', async () => {
  const log = make_log();
  class Open extends Gtk.ToolButton {
    on_clicked() {
      log.push('virtual');
    }
  }
  const open = listen(log, 'open', new Open(OPEN));
  const bold = listen(log, 'bold', new Gtk.ToggleToolButton(BOLD));
  const left = listen(log, 'left', new Gtk.RadioToolButton(null, JUSTIFY_LEFT));
  const right = listen(log, 'right', new Gtk.RadioToolButton(left, JUSTIFY_RIGHT));
  const [box, entry] = [new Gtk.VBox(), new Gtk.Entry()];
  box.add(toolbar_of(open, bold, left, right));
  box.add(entry);
  await show(box);
  entry.grab_focus();
  const pressed = () => [bold, left, right].map((button) => button.get_child().get_active());

  for (const button of [open, bold, left]) await click(button);
  equal(
    [log.take(), pressed()],
    [
      ['virtual', 'open', 'bold true', 'bold', 'left'],
      [true, true, false],
    ],
  );
  await click(right);
  equal(
    [log.take(), pressed()],
    [
      ['left false', 'left', 'right true', 'right'],
      [true, false, true],
    ],
  );
  right.set_active(false);
  bold.set_active(true);
  bold.active = false;
  equal(
    [log.take(), pressed()],
    [
      ['bold false', 'bold'],
      [false, false, true],
    ],
  );
  equal(box.get_focus_child(), entry);

  const last = new Gtk.RadioToolButton({ group: left.get_group(), active: true, label: 'Last' });
  equal([right.get_active(), last.get_active(), last.get_label()], [false, true, 'Last']);
  right.dispose();
  equal(left.get_group(), [left, last]);
  throws(() => new Gtk.RadioToolButton(BOLD), /comes second/);
});

test('tool items are one stop for Tab, but for an entry, and the arrow keys move among them', async () => {
  const log = make_log();
  const [a, off, b, c] = ['a', 'off', 'b', 'c'].map((name) => listen(log, name, new Gtk.ToolButton(name)));
  off.set_sensitive(false);
  const field = new Gtk.ToolItem(new Gtk.Entry());
  const toolbar = toolbar_of(a, off, new Gtk.SeparatorToolItem(), b, field, c);
  await show(toolbar);
  ok(a.grab_focus());
  for (const [key, item] of [
    ['Right', b],
    ['End', c],
    ['Home', a],
    ['Tab', field],
    ['Tab', c],
  ]) {
    await press(key);
    equal(toolbar.get_focus_child(), item, key);
  }
  await press('space');
  equal(log, ['c']);
});

test('a toolbar places its items, and turns their tooltips on and off', () => {
  const toolbar = new Gtk.Toolbar(Gtk.ORIENTATION_VERTICAL, Gtk.TOOLBAR_BOTH);
  const items = [new Gtk.ToolButton(OPEN), new Gtk.ToolItem(), new Gtk.Entry()];
  toolbar.append(items[2], 'a & b');
  toolbar.prepend(items[0], 'First');
  toolbar.insert(items[1], 1);
  const line = toolbar.insert_separator(-1);
  equal([[...toolbar], toolbar.get_n_items(), toolbar.get_item_index(line)], [[...items, line], 4, 3]);
  equal(
    [toolbar.get_nth_item(1), toolbar.get_nth_item(4), toolbar.get_style()],
    [items[1], null, Gtk.TOOLBAR_BOTH],
  );
  equal(line.orientation, Gtk.ORIENTATION_HORIZONTAL);
  toolbar.set_orientation(Gtk.ORIENTATION_HORIZONTAL);
  equal(line.orientation, Gtk.ORIENTATION_VERTICAL);

  const tooltips = () => items.map((item) => item.get_tooltip_text());
  toolbar.set_tooltips(false);
  items[1].set_tooltip('Late');
  equal(tooltips(), [null, null, null]);
  toolbar.set_tooltips(true);
  equal(tooltips(), ['First', 'Late', 'a & b']);
  items[0].show(false);
  equal(items[0].visible, false);
  throws(() => toolbar.append(items[0]), /already has a parent/);
  throws(() => toolbar.insert(new Gtk.ToolItem(), 'Tip'), /whole number/);
  throws(() => new Gtk.Toolbar(Gtk.TOOLBAR_BOTH), /Gtk.ORIENTATION_/);
});

test('a gap that expands pushes what follows to the far end, either way up', async () => {
  const [first, gap, last] = [
    new Gtk.ToolButton(OPEN),
    new Gtk.SeparatorToolItem(),
    new Gtk.ToolButton(SAVE),
  ];
  gap.set_expand(true);
  gap.set_draw(false);
  const toolbar = toolbar_of(first, gap, last);
  const window = await show(toolbar, { default_width: 400, default_height: 300 });
  equal([rect(last)[0] + rect(last)[2], gap.get_draw()], [toolbar.get_width(), false]);
  toolbar.set_orientation(Gtk.ORIENTATION_VERTICAL);
  await next_frame(window);
  equal(rect(last)[1] + rect(last)[3], toolbar.get_height());
});

/** A toolbar with an arrow, which has the room that `strut` leaves it. */
async function show_crowded(log) {
  const buttons = ['one', 'two', 'three'].map((name) => listen(log, name, new Gtk.ToolButton(name)));
  const toolbar = toolbar_of(
    ...buttons,
    new Gtk.SeparatorToolItem(),
    listen(log, 'bold', new Gtk.ToggleToolButton(BOLD)),
  );
  const save = new Gtk.Action('Save', SAVE);
  save.signal_activate().connect(log.slot('save'));
  toolbar.append_action(save);
  toolbar.set_show_arrow(true);
  const window = await show(toolbar, { default_width: 700 });
  const crowd = async () => {
    toolbar.set_margin_end(toolbar.get_width() - rect(buttons[2])[0] - rect(buttons[2])[2] + 2);
    await until(() => !buttons[2].get_mapped());
    await next_frame(window);
  };
  return { toolbar, buttons, window, crowd };
}

async function choose_more(name) {
  await click(await find({ type: Gtk.MenuButton }));
  const within = await find({ type: Gtk.Popover });
  const offered = texts(within);
  await click(await find({ text: name, within }));
  await until(() => !within.get_mapped());
  return offered;
}

test('with an arrow, a toolbar that is too short offers the rest in a menu', async () => {
  const log = make_log();
  const { toolbar, buttons, window, crowd } = await show_crowded(log);
  const places = () => [0, 1, 2, 3, 4, 5].map((index) => rect(toolbar.get_nth_item(index)));
  const [with_arrow, least] = [places(), minimum(toolbar)[0]];
  equal([toolbar.get_n_items(), toolbar.get_show_arrow()], [6, true]);
  toolbar.set_show_arrow(false);
  await next_frame(window);
  equal(places(), with_arrow);
  ok(least < minimum(toolbar)[0] / 3);

  toolbar.set_show_arrow(true);
  await crowd();
  await assert_named(window);
  equal(await choose_more('Bold'), ['three', 'Bold', 'Save']);
  await choose('More', 'Save');
  await until(() => log.includes('save'));
  equal(log.take(), ['bold true', 'bold', 'save']);

  buttons[0].grab_focus();
  await press('End');
  await press('space');
  await find({ type: Gtk.Popover });
  await press('Return');
  await until(() => log.includes('three'));
  toolbar.set_margin_end(0);
  await until(() => buttons[2].get_mapped());
});

test('an entry that has the focus can be crowded out, and the arrow turned off from its own menu', async () => {
  const [entry, last] = [new Gtk.Entry(), new Gtk.ToolButton('last')];
  const toolbar = toolbar_of(new Gtk.ToolButton('first'), new Gtk.ToolItem(entry), last);
  toolbar.set_direction(Gtk.TextDirection.RTL);
  toolbar.set_show_arrow(true);
  last.signal_clicked().connect(() => toolbar.set_show_arrow(false));
  await show(toolbar, { default_width: 700 });
  await click(entry);
  toolbar.set_margin_end(550);
  await until(() => !entry.get_mapped());
  await next_frame(toolbar);
  equal(rect(await find({ type: Gtk.MenuButton }))[0], 0);
  equal(await choose_more('last'), ['last']);
  await until(() => entry.get_mapped());
});

test('the tool buttons of a UI file follow their toolbar', async () => {
  const xml = `<interface><object class="XfcToolbar" id="bar"><child><object class="XfcToggleToolButton" id="bold">
    <property name="label">_Bold</property><property name="use-underline">true</property>
    <property name="icon-name">format-text-bold-symbolic</property><property name="active">true</property>
    </object></child></object></interface>`;
  const { Toolbar, ToggleToolButton } = Gtk;
  const { bar, bold } = load_ui(new Gtk.Window(), xml, { Toolbar, ToggleToolButton });
  bar.set_style(Gtk.TOOLBAR_BOTH);
  await show(bar);
  equal([texts(bar), bold.get_active(), bold.get_icon_name()], [['Bold'], true, 'format-text-bold-symbolic']);
});

test('a toolbar asks for a context menu, until a slot has one', async () => {
  const log = make_log();
  const button = new Gtk.ToolButton(OPEN);
  const toolbar = toolbar_of(button);
  const asked = toolbar.signal_popup_context_menu();
  asked.connect((x, y, number) => (log.push([x > 0 && y > 0 ? 'inside' : [x, y], number]), true));
  asked.connect(() => (log.push('never'), true));
  await show(toolbar);
  await click(button, { button: 'right' });
  await click(button);
  button.grab_focus();
  await press('shift+F10');
  equal(log, [
    ['inside', 3],
    [[-1, -1], -1],
  ]);
});

test('a window with tool items and an overflow menu is freed', () =>
  assert_freed(async () => {
    const { toolbar, buttons, window, crowd } = await show_crowded(make_log());
    const [icon, radio] = [new Gtk.Image(OPEN), new Gtk.RadioToolButton(null)];
    radio.set_contents(icon, 'Radio');
    toolbar.append(radio);
    toolbar.append(new Gtk.ToolItem(new Gtk.Entry()), 'Tip');
    radio.signal_toggled().connect(() => window.close());
    toolbar.signal_popup_context_menu().connect(() => window.is_active);
    await crowd();
    await choose_more('Bold');
    await close(window);
    return [window, toolbar, icon, radio, ...buttons];
  }));
