import { GLib, Gtk } from 'xfc-gjs';
import { equal, ok, test, throws } from 'xfc-gjs/testing';
import { make_log } from '../support/helpers.js';

const { SAVE } = Gtk.StockId;
const ICON = SAVE.icon_name;
const F2 = new Gtk.AccelKey('F2');

const describe = (action) => [
  action.get_label(),
  action.get_icon_name(),
  action.get_accel_key()?.toString() ?? null,
  action.get_tooltip(),
];

/** Each of XFC's forms, up to the state and the tooltip, with the label, icon and key that it gives. */
const HEADS = [
  [['_L'], ['_L', null, null]],
  [
    ['_L', F2],
    ['_L', null, 'F2'],
  ],
  [[SAVE], ['_Save', ICON, '<Control>s']],
  [
    [SAVE, F2],
    ['_Save', ICON, 'F2'],
  ],
  [
    ['_L', SAVE],
    ['_L', ICON, '<Control>s'],
  ],
  [
    ['_L', SAVE, F2],
    ['_L', ICON, 'F2'],
  ],
];

test("each of XFC's forms makes an action, a toggle action or a radio action", () => {
  for (const [head, face] of HEADS)
    for (const tail of [[], ['Keep a copy'], ['About']]) {
      const [group, radios] = [new Gtk.ActionGroup('g'), new Gtk.RadioActions()];
      const plain = [group.add('a', ...head, ...tail), new Gtk.Action('a', ...head, ...tail)];
      const toggles = [
        group.add('on', ...head, true, ...tail),
        group.add('off', ...head, false, ...tail),
        group.add_toggle('t', ...head, true, ...tail),
        new Gtk.ToggleAction('t', ...head, ...tail),
      ];
      const chosen = [
        radios.add('r', ...head, 7, ...tail),
        new Gtk.RadioAction(null, 'r', ...head, 7, ...tail),
      ];
      for (const action of [...plain, ...toggles, ...chosen])
        equal(describe(action), [...face, tail[0] ?? null]);
      ok(!(plain[0] instanceof Gtk.ToggleAction));
      equal(
        toggles.map((toggle) => toggle.get_active()),
        [true, false, true, false],
      );
      equal(
        chosen.map((radio) => radio.get_value()),
        [7, 7],
      );
    }
});

test('a last text is the accelerator only if it is written as one, or names a key in fourth place', () => {
  const read = (...description) => describe(new Gtk.Action('a', ...description)).slice(2);
  equal(read('L', SAVE, 'Delete'), ['Delete', null]);
  equal(read('L', null, 'Delete'), ['Delete', null]);
  equal(read('L', SAVE, 'Delete', 'Cut'), ['Delete', 'Cut']);
  equal(read(SAVE, 'Delete', 'Cut'), ['Delete', 'Cut']);
  equal(read('L', '<control>K'), ['<Control>k', null]);
  equal(read(SAVE, 'F5'), ['F5', null]);
  for (const text of ['Quit', 'Delete it', '保存副本', '<b>Bold</b>', '<empty> file', 'Shift-click', ''])
    equal(read('L', SAVE, text), ['<Control>s', text]);
  equal(read('L', SAVE, 'Quit', undefined), ['<Control>s', 'Quit']);
  equal(read('L', 'Delete'), [null, 'Delete']);
  equal(read(SAVE, 'Delete'), ['<Control>s', 'Delete']);
  equal(read('L', F2, 'Delete'), ['F2', 'Delete']);
  equal(describe(new Gtk.ToggleAction('t', 'L', true, 'Delete')).slice(2), [null, 'Delete']);
  equal(read(SAVE, null), ['<Control>s', null]);
  equal(read('L', SAVE, null), [null, null]);
  equal(read(SAVE, null, 'Tip'), [null, 'Tip']);
  for (const text of ['<contrl>S', '<control>', '<control', 'control>S', '<alt>Pageup', 'Ctrl+S', 'F55']) {
    throws(() => read('L', SAVE, text), /is no accelerator/);
    throws(() => read('L', text), /is no accelerator/);
  }
  throws(() => read('L', SAVE, 'Quit', 'Tip'), /"Quit" is no accelerator/);
  throws(() => read('L', F2, SAVE), /The order is/);
  throws(() => read('L', true), /cannot take true there/);
  throws(() => new Gtk.ToggleAction('t', 'L', true, F2), /The order is/);
  throws(() => new Gtk.RadioAction(null, 'r', 'L', true), /takes a number/);
});

function sizes() {
  const radios = new Gtk.RadioActions();
  return [radios, ...[8, 12, 16].map((size) => radios.add(`s${size}`, `${size}`, size))];
}

test('add_actions() starts at a value, and tells each later choice once', () => {
  const [log, group] = [make_log(), new Gtk.ActionGroup('g')];
  const [radios, small, medium, large] = sizes();
  group.add_actions(radios, 12, (current) =>
    log.push(`${current.get_name()} ${current.get_current_value()}`),
  );
  equal([small.active, medium.active, small.get_current_value(), log.take()], [false, true, 12, []]);
  large.signal_activate().connect(log.slot('activate'));
  medium.signal_changed().connect((current) => log.push(current === large));
  group.activate_action('s16', GLib.Variant.new_boolean(true));
  large.activate();
  equal(log.take(), ['activate', 's16 16', true]);

  radios.clear();
  const other = radios.add('other', 'Other', 1);
  group.add_actions(radios, -1, log.slot('chosen'));
  equal([other.get_group().length, other.active, large.active], [1, false, true]);
  other.activate();
  equal([log.take(), other.active], [['chosen'], true]);
});

test('add_actions() refuses a mistake, and adds nothing', () => {
  const group = new Gtk.ActionGroup('g');
  const [radios] = sizes();
  throws(() => group.add_actions(radios, 9), /Give one of 8, 12, 16, or -1/);
  throws(() => group.add_actions(new Gtk.RadioActions(), 0), /has actions in it/);
  throws(() => radios.add('s8', 'Again', 1), /already/);
  throws(() => radios.add('x', 'X'), /needs its value/);
  group.add('s16');
  throws(() => group.add_actions(radios, 8), /"s16" already/);
  equal(group.list_actions(), ['s16']);
});

test('add_action() takes a key and a slot, and remove_action() an action', () => {
  const [log, group] = [make_log(), new Gtk.ActionGroup('g')];
  const [plain, first] = [new Gtk.Action('a', SAVE), new Gtk.RadioAction(null, 'first')];
  const second = group.add_radio(first, 'second');
  group.add_action(plain, F2, log.slot('plain'));
  group.add_action(first, (current) => log.push(current.get_value()));
  plain.activate();
  second.activate();
  equal([log, String(plain.get_accel_key())], [['plain', 1], 'F2']);
  throws(() => group.remove_action(new Gtk.Action('a')), /is not in the group/);
  group.remove_action(plain);
  equal(group.get_action('a'), null);
});

test("a radio action's own on_changed() is no virtual handler", () => {
  const log = make_log();
  class Own extends Gtk.RadioAction {
    on_changed() {
      log.push('called');
    }
  }
  new Own(new Own(null, 'a'), 'b').activate();
  equal(log, []);
});
