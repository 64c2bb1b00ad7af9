import { Gdk, GObject, Gtk } from 'xfc-gjs';
import { click, equal, hover, ok, press, show, test, throws, until } from 'xfc-gjs/testing';
import { make_log, next_frame } from '../support/helpers.js';
import { children, mouse, point_away, rect } from '../support/screen.js';

const MAKERS = {
  Button: (...args) => new Gtk.Button(...args),
  ToggleButton: (...args) => new Gtk.ToggleButton(...args),
  CheckButton: (...args) => new Gtk.CheckButton(...args),
  RadioButton: (...args) => new Gtk.RadioButton(null, ...args),
};

const icon = () => new Gtk.Image(Gtk.StockId.OK);

function listen(button, log, ...signals) {
  for (const name of signals) button[`signal_${name}`]().connect(log.slot(name));
  return button;
}

for (const [name, make] of Object.entries(MAKERS)) {
  test(`${name} is made empty, with a label, with a mnemonic or from properties`, () => {
    const state = (button) => [button.get_label(), button.use_underline];
    equal([make(), make('a_b'), make('_a', true), new Gtk[name]({ label: 'p' })].map(state), [
      [null, false],
      ['a_b', false],
      ['_a', true],
      ['p', false],
    ]);
    throws(() => make(3), /label must be a string/);
  });

  test(`${name} has set_image, set_stock_id, set_label, set_relief and set_alignment`, () => {
    const [button, image] = [make('old'), icon()];
    button.set_image(image, 'one');
    button.set_image(image, '_two', true, true);
    equal([children(button.child)[0], children(button.child)[1].get_text()], [image, 'two']);
    button.set_stock_id(Gtk.StockId.SAVE);
    equal(
      [children(button.child)[0].icon_name, children(button.child)[1].label],
      ['document-save-symbolic', '_Save'],
    );

    button.set_alignment(0, 1);
    equal([button.child.halign, button.child.valign], [Gtk.Align.START, Gtk.Align.END]);
    button.set_label('new');
    equal(
      [button.get_label(), button.get_last_child().xalign, button.get_last_child().yalign],
      ['new', 0, 1],
    );

    equal(button.get_relief(), Gtk.RELIEF_NORMAL);
    for (const relief of [Gtk.RELIEF_NONE, Gtk.RELIEF_HALF, Gtk.RELIEF_NORMAL]) {
      button.set_relief(relief);
      equal(button.get_relief(), relief);
      if (button instanceof Gtk.Button) equal(button.has_frame, relief !== Gtk.RELIEF_NONE);
    }
    throws(() => button.set_relief(9), /relief/);
    throws(() => button.set_alignment(2, 0), /from 0 to 1/);
  });

  test(`${name} tells of the pointer`, async () => {
    await point_away();
    const log = make_log();
    const button = listen(make('text'), log, 'enter', 'leave', 'pressed', 'released', 'clicked');
    if (name === 'RadioButton') new Gtk.RadioButton(button).set_active(true);
    await show(button);
    log.take();

    await hover(button);
    equal(log.take(), ['enter']);
    await mouse('click', 3);
    await mouse('mousedown');
    equal(log.take(), ['pressed']);
    await mouse('mouseup');
    equal(log.take(), ['released', 'clicked']);
    await point_away();
    equal(log.take(), ['leave']);
  });

  test(`${name} answers to the space bar and to its mnemonic`, async () => {
    for (const key of ['space', 'alt+t']) {
      const log = make_log();
      const button = listen(make('_text', true), log, 'activate', 'clicked');
      if (name === 'RadioButton') new Gtk.RadioButton(button).set_active(true);
      const window = await show(button);
      button.grab_focus();
      log.take();
      await press(key);
      await until(() => log.includes('clicked'));
      equal(log.sort(), ['activate', 'clicked']);
      window.dispose();
    }
  });
}

test('an image goes alone, above its label, or beside it', async () => {
  const box = new Gtk.VBox();
  const [alone, above, beside] = [icon(), icon(), icon()];
  const buttons = [
    new Gtk.Button(alone),
    new Gtk.Button(above, 'a'),
    new Gtk.Button(beside, 'a', false, true),
  ];
  for (const button of buttons) box.add(button);
  await show(box);
  equal(buttons[0].child, alone);
  ok(rect(above.get_next_sibling())[1] >= rect(above)[3]);
  ok(rect(beside.get_next_sibling())[0] >= rect(beside)[2]);
  throws(() => new Gtk.Button(alone), /already has a parent/);
});

test("a stock button's mnemonic presses it", async () => {
  const log = make_log();
  await show(listen(new Gtk.Button(Gtk.StockId.SAVE), log, 'clicked'));
  await press('alt+s');
  await until(() => log.length === 1);
});

test('each stock item has a mnemonic, an icon that exists and an accelerator that parses', () => {
  const theme = Gtk.IconTheme.get_for_display(Gdk.Display.get_default());
  const items = Object.values(Gtk.StockId);
  ok(items.length > 40);
  for (const { label, icon_name, accelerator } of items) {
    ok(/_\w/.test(label) && theme.has_icon(icon_name), label);
    ok(accelerator === null || Gtk.accelerator_parse(accelerator)[0], label);
  }
});

for (const name of ['ToggleButton', 'CheckButton'])
  test(`${name} emits toggled, then clicked, at each change however it is made`, async () => {
    const log = make_log();
    class Derived extends Gtk[name] {
      on_clicked() {
        log.push('virtual');
      }
    }
    const button = listen(new Derived('a'), log, 'clicked', 'toggled');
    await show(button);
    const changes = [() => button.set_active(true), () => (button.active = false), () => click(button)];
    for (const [index, change] of changes.entries()) {
      await change();
      button.set_active(button.active);
      equal([button.active, log.take()], [index !== 1, ['toggled', 'virtual', 'clicked']]);
    }
  });

test('a toggle button counts each click once, also when a slot undoes it or the group ignores it', async () => {
  const log = make_log();
  const button = listen(new Gtk.ToggleButton({ active: true }), log, 'clicked');
  const other = new Gtk.ToggleButton({ group: button });
  other.active = true;
  button.active = true;
  await show(button);
  log.take();
  await click(button);
  equal([button.active, log.take()], [true, ['clicked']]);

  const stubborn = listen(new Gtk.ToggleButton(), log, 'clicked');
  stubborn.signal_toggled().connect(() => stubborn.set_active(false));
  stubborn.emit('clicked');
  equal([stubborn.active, log.take()], [false, ['clicked', 'clicked']]);
});

function radios(log = make_log()) {
  const first = new Gtk.RadioButton();
  const group = [first, new Gtk.RadioButton(first), new Gtk.RadioButton(first.get_group(), 'c')];
  for (const [index, radio] of group.entries())
    for (const name of ['toggled', 'clicked'])
      radio[`signal_${name}`]().connect(() => log.push(`${index} ${name} ${radio.active}`));
  return group;
}

const active = (group) => group.map((radio) => Number(radio.get_active())).join('');

test('the first radio button starts active, and the old one is told before the new one', () => {
  const log = make_log();
  const group = radios(log);
  equal([active(group), group[1].get_group()], ['100', group]);
  group[2].set_active(true);
  equal(
    [active(group), log],
    ['001', ['0 toggled false', '0 clicked false', '2 toggled true', '2 clicked true']],
  );
});

test('the active radio button cannot be switched off, even when it is alone', async () => {
  for (const radio of [radios()[0], new Gtk.RadioButton(null, 'alone')]) {
    const log = make_log();
    listen(radio, log, 'toggled');
    radio.set_active(false);
    radio.active = false;
    radio.set_property('active', false);
    new Gtk.Switch().bind_property('active', radio, 'active', GObject.BindingFlags.SYNC_CREATE);
    await show(radio);
    await click(radio);
    await press('space');
    equal([radio.active, log, radio.get_first_child().get_css_name()], [true, [], 'radio']);
  }
});

test('a click or an arrow key chooses a radio button', async () => {
  const [box, group] = [new Gtk.VBox(), radios()];
  for (const radio of group) box.add(radio);
  await show(box);
  await click(group[1]);
  equal(active(group), '010');
  await press('Down');
  equal(active(group), '001');
});

test('a radio button can change its group, and leaves it when disposed', () => {
  const [group, other] = [radios(), new Gtk.RadioButton()];
  group[1].set_group(other.get_group());
  equal([active(group), other.active, other.get_group()], ['100', true, [other, group[1]]]);
  group[1].set_group(null);
  equal([active(group), other.get_group()], ['110', [other]]);
  group[2].dispose();
  equal(group[0].get_group(), [group[0]]);
  equal(active([new Gtk.RadioButton({ group: other, active: true }), other]), '10');
  throws(() => new Gtk.RadioButton('label'), /Its label comes second/);
});

test('a group from a UI file has one active button', () => {
  const radio = (id, more = '') =>
    `<object class="${Gtk.RadioButton.$gtype.name}" id="${id}">${more}</object>`;
  const joins = '<property name="group">a</property>';
  const ui = radio('a') + radio('b', joins) + radio('c', `${joins}<property name="active">true</property>`);
  const builder = Gtk.Builder.new_from_string(`<interface>${ui}</interface>`, -1);
  const group = ['a', 'b', 'c'].map((id) => builder.get_object(id));
  equal([active(group), group[0].get_group().length], ['001', 3]);
});

test('Enter presses the default button, also from a check button, if it is enabled', async () => {
  const log = make_log();
  const [box, check, button] = [
    new Gtk.VBox(),
    new Gtk.CheckButton('a'),
    listen(new Gtk.Button('b'), log, 'clicked'),
  ];
  button.set_flags(Gtk.CAN_DEFAULT);
  button.grab_default(); // before it has a window
  box.add(check);
  box.add(button);
  const window = await show(box);
  check.grab_focus();
  await next_frame(window);
  await press('Return');
  await until(() => log.length === 1);
  equal([window.get_default_widget(), check.active], [button, false]);
  throws(() => button.set_flags(1), /takes Gtk.CAN_DEFAULT/);
});

test('labels, toggle buttons and check buttons take the label of a stock item', () => {
  for (const Class of [Gtk.Label, Gtk.ToggleButton, Gtk.CheckButton]) {
    const widget = new Class(Gtk.StockId.BOLD);
    equal([widget.label, widget.use_underline], ['_Bold', true]);
  }
});
