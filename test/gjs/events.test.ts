// The orders here are those that GTK 2.24 gives for the same widgets and input.
import { add_actions, Gdk, gsignal, Gtk, sigc } from 'xfc-gjs';
import {
  assert_freed,
  choose,
  click,
  close,
  equal,
  expect_logged,
  hover,
  ok,
  press,
  show,
  test,
  throws,
  until,
} from 'xfc-gjs/testing';
import { ScrollSteps } from '../../src/gtk/events/scroll-steps.ts';
import { send_input, settle } from '../../src/testing/x11.ts';
import { box_of, event_box, note, point_at } from '../support/events.js';

const SIZE = { default_width: 300, default_height: 240 };
const { UP, DOWN, RIGHT } = Gdk.ScrollDirection;

test('a key goes to the window, its accelerators, the focus, and then the parents', async () => {
  const log = [];
  class Window extends Gtk.Window {
    override on_key_press_event(event) {
      log.push('window');
      return event.keyval() === Gdk.KEY_x || super.on_key_press_event(event);
    }
  }
  const entry = new Gtk.Entry();
  const box = box_of(entry);
  const window = new Window({ child: box });
  add_actions(window, { go: { accel: 'F5', activate: () => void log.push('accelerator') } });
  note(log, 'box', box, 'key_press');
  entry.signal_key_press_event().connect((event) => (log.push('entry'), event.str() === 'y'));
  await show(window);
  entry.grab_focus();

  const order_of = async (key) => (await press(key), log.splice(0).join());
  equal(await order_of('a'), 'window,entry');
  equal(await order_of('x'), 'window');
  equal(await order_of('y'), 'window,entry');
  equal(await order_of('F5'), 'window,accelerator');
  equal(await order_of('F4'), 'window,entry,box');
  equal(entry.get_text(), 'a');

  for (const [name, widget] of Object.entries({ window, box, entry }))
    note(log, `${name} up`, widget, 'key_release');
  equal(await order_of('b'), 'window,entry,window up,entry up,box up');
});

test('a drawing area gets keys once it can take the focus', async () => {
  const [log, area] = [[], new Gtk.DrawingArea()];
  note(log, 'area', area, 'key_press');
  await show(box_of(new Gtk.Button('First'), area), SIZE);
  await press('Tab', 'a');
  equal(log, []);
  area.set_flags(Gtk.CAN_FOCUS);
  await press('Tab', 'a');
  equal([log, area.get_receives_default()], [['area'], false]);
});

test('a key event has its key, and the modifiers from before it', async () => {
  const [window, events] = [await show(new Gtk.Label('keys')), []];
  for (const signal of [window.signal_key_press_event(), window.signal_key_release_event()])
    signal.connect((event) => (events.push(event), false));
  await send_input('keydown', 'Shift_L', 'keydown', 38, 'keyup', 38, 'keyup', 'Shift_L');
  equal(
    events.map((event) => [event.type(), event.keyval(), event.str(), event.state()]),
    [
      [Gdk.EventType.KEY_PRESS, Gdk.KEY_Shift_L, '', 0],
      [Gdk.EventType.KEY_PRESS, Gdk.KEY_A, 'A', Gdk.ModifierType.SHIFT_MASK],
      [Gdk.EventType.KEY_RELEASE, Gdk.KEY_A, 'A', Gdk.ModifierType.SHIFT_MASK],
      [Gdk.EventType.KEY_RELEASE, Gdk.KEY_Shift_L, '', Gdk.ModifierType.SHIFT_MASK],
    ],
  );
  equal([events[1].hardware_keycode(), events[1].group(), events[1].time() > 0], [38, 0, true]);
});

test('a press goes from the child to its parents, until a slot or a control takes it', async () => {
  const [log, label, button, entry] = [[], new Gtk.Label('label'), new Gtk.Button('button'), new Gtk.Entry()];
  const inner = event_box(label);
  const outer = event_box(box_of(inner, button, entry));
  const window = await show(outer, SIZE);
  for (const [name, widget] of Object.entries({ window, outer, inner, button, entry }))
    note(log, name, widget, 'button_press');
  button.signal_clicked().connect(() => void log.push('clicked'));

  const order_of = async (widget, options) => (await click(widget, options), log.splice(0).join());
  equal(await order_of(label), 'inner,outer,window');
  equal(await order_of(button), 'button,clicked');
  equal(await order_of(button, { button: 'right' }), 'button');
  equal(await order_of(entry), 'entry');

  note(log, 'stop', inner, 'button_press', true);
  note(log, 'late', inner, 'button_press');
  equal(await order_of(label), 'inner,stop');
  const stop = note(log, 'stop', button, 'button_press', true);
  equal(await order_of(button), 'button,stop');
  stop.block();
  equal(await order_of(button), 'button,clicked');

  button.set_sensitive(false);
  equal(await order_of(button), '');

  outer.set_above_child(true);
  await hover(label);
  equal(await order_of(button), 'outer,window');
});

test('a text view and a list hear of an event before they act on it', async () => {
  const view = new Gtk.TextView({ height_request: 60 });
  const list = new Gtk.ArrayListView({ text: (item) => item });
  list.set_items(['one', 'two']);
  const [log, window] = [[], await show(box_of(list, view), SIZE)];
  note(log, 'window', window, 'button_press');
  note(log, 'list', list, 'button_press', true);
  const stop = note(log, 'view', view, 'button_press', true);
  view.signal_key_press_event().connect((event) => event.keyval() === Gdk.KEY_Return);

  await click({ text: 'two' });
  await click(view);
  equal([log, list.get_selected(), view.is_focus()], [['list', 'view'], [], false]);
  stop.disconnect();
  await click(view);
  await press('a', 'Return', 'b');
  equal(view.buffer.text, 'ab');
});

test('a double and a triple click each add an event', async () => {
  const [label, log] = [new Gtk.Label('twice'), []];
  await show(label, SIZE);
  for (const signal of [label.signal_button_press_event(), label.signal_button_release_event()])
    signal.connect((event) => (log.push(event.type()), true));
  const { BUTTON_PRESS: down, BUTTON_RELEASE: up } = Gdk.EventType;
  await click(label, { count: 3 });
  equal(log.splice(0), [down, up, down, Gdk.TWO_BUTTON_PRESS, up, down, Gdk.THREE_BUTTON_PRESS, up]);
  await click(label);
  await click(label);
  equal(log, [down, up, down, up]);
});

test("a drag goes on outside the widget, in the widget's coordinates, below a title bar", async () => {
  const area = new Gtk.DrawingArea({
    width_request: 80,
    height_request: 60,
    margin_start: 30,
    margin_top: 20,
  });
  const [log, title] = [[], new Gtk.Label('title')];
  const titlebar = new Gtk.HeaderBar({ title_widget: title });
  const window = await show(box_of(area, new Gtk.Button('other')), { ...SIZE, titlebar });
  await point_at(area, 5, 7);
  for (const name of ['button_press', 'motion_notify', 'button_release'])
    area[`signal_${name}_event`]().connect((event) => {
      log.push([name, event.x_int(), event.y_int(), event.state()].join());
      return true;
    });
  try {
    await send_input('mousedown', 1);
    await point_at(area, -10, -5);
  } finally {
    await send_input('mouseup', 1);
  }
  const held = Gdk.ModifierType.BUTTON1_MASK;
  equal(
    [...new Set(log)].filter((line) => !line.startsWith('motion_notify,5,7')),
    ['button_press,5,7,0', `motion_notify,-10,-5,${held}`, `button_release,-10,-5,${held}`],
  );

  note(log, 'window', window, 'button_press');
  await click(title);
  ok(!log.includes('window'));
});

test('the wheel comes in steps with a place, and a slot can keep it from scrolling', async () => {
  const [label, log] = [new Gtk.Label({ label: 'tall', height_request: 2000 }), []];
  const scrolled = new Gtk.ScrolledWindow({ child: label });
  await show(scrolled, SIZE);
  const connection = label.signal_scroll_event().connect((event) => {
    log.push([event.direction(), event.x_int(), event.y_int()]);
    return true;
  });
  await point_at(label, 20, 30);
  await send_input('click', 5, 'click', 4, 'click', 5);
  await settle();
  equal(
    [log, scrolled.vadjustment.value],
    [
      [
        [DOWN, 20, 30],
        [UP, 20, 30],
        [DOWN, 20, 30],
      ],
      0,
    ],
  );
  connection.disconnect();
  await send_input('click', 5);
  await until(() => scrolled.vadjustment.value > 0);
});

test('smooth scrolling adds up to steps', () => {
  const steps = new ScrollSteps();
  const moves = [
    [0, 0.25],
    [0.1, 0.5],
    [0, 0.25],
    [0, 0.25],
    [0, 2],
    [0, -0.25],
    [0, 0],
    [1, 0],
  ];
  equal(
    moves.map(([dx, dy]) => steps.add(dx, dy)),
    [[DOWN], [], [], [DOWN], [DOWN, DOWN], [UP], [], [RIGHT]],
  );
});

test('the pointer enters and leaves, and a move to a child is neither', async () => {
  const [a, b, other, log] = [new Gtk.Label('a'), new Gtk.Label('b'), new Gtk.Label('other'), []];
  const box = event_box(box_of(a, b));
  await show(box_of(box, other), SIZE);
  await hover(other);
  box.signal_enter_notify_event().connect((event) => (log.push(['in', event.x_int(), event.y_int()]), false));
  box
    .signal_leave_notify_event()
    .connect((event) => (log.push(['out', event.y() >= box.get_height()]), false));
  await point_at(box, 4, 6);
  await hover(b);
  other.signal_enter_notify_event().connect(() => (log.push('next'), false));
  await hover(other);
  equal(log, [['in', 4, 6], ['out', true], 'next']);
});

test('the pointer leaves a widget for its popover, and leaves and enters a window', async () => {
  const [label, inside, log] = [new Gtk.Label('parent'), new Gtk.Label('inside'), []];
  const box = event_box(label);
  const window = await show(box, SIZE);
  const popover = new Gtk.Popover({ autohide: false, child: inside });
  popover.set_parent(box);
  popover.popup();
  await hover(inside);
  await hover(label);
  for (const [name, widget] of Object.entries({ window, box }))
    for (const way of ['enter', 'leave']) note(log, `${way} ${name}`, widget, `${way}_notify`);

  const crossings = async (move) => (
    await move,
    await until(() => log.length >= 2),
    log.splice(0).sort().join()
  );
  equal(await crossings(hover(inside)), 'leave box,leave window');
  equal(await crossings(hover(label)), 'enter box,enter window');
  equal(await crossings(point_at(window, window.get_width() + 50, 50)), 'leave box,leave window');
  equal(await crossings(hover(label)), 'enter box,enter window');
});

test("a notebook's tab and an expander's title take a press, after the slots of their owner", async () => {
  const [book, tab, title, log] = [new Gtk.Notebook(), new Gtk.Label('second'), new Gtk.Label('title'), []];
  const [page, expander] = [new Gtk.Label('page'), new Gtk.Expander({ label_widget: title })];
  book.append_page(page, null);
  book.append_page(new Gtk.Label('other page'), tab);
  const window = await show(box_of(book, expander), SIZE);
  note(log, 'window', window, 'button_press');
  await click(page);
  await click(title);
  const stop = note(log, 'book', book, 'button_press', true);
  await click(tab);
  equal([log, book.get_current_page(), expander.get_expanded()], [['window', 'book'], 0, true]);
  stop.disconnect();
  await click(tab);
  equal([log.length, book.get_current_page()], [2, 1]);
});

test('the focus goes out before it comes in, and follows the active window', async () => {
  const [entry, button, log] = [new Gtk.Entry(), new Gtk.Button('button'), []];
  const box = box_of(button, entry);
  const window = new Gtk.Window({ child: box });
  for (const [name, widget] of Object.entries({ window, box, entry, button }))
    for (const signal of [widget.signal_focus_in_event(), widget.signal_focus_out_event()])
      signal.connect((event) => (log.push(`${name} ${event.in() ? 'in' : 'out'}`), false));
  button.grab_focus();
  equal(log, []);
  await show(window);
  equal(log.splice(0).sort(), ['button in', 'window in']);
  await press('Tab');
  equal(log.splice(0), ['button out', 'entry in']);

  const other = await show(new Gtk.Label('other'));
  await until(() => log.length >= 2);
  equal(log.splice(0).sort(), ['entry out', 'window out']);
  await close(other);
  await show(window);
  equal(log.splice(0).sort(), ['entry in', 'window in']);
  entry.dispose();
  equal(log[0], 'entry out');
});

test("the events of a popover are not its parent's", async () => {
  for (const autohide of [true, false]) {
    const [label, inside, entry, log] = [
      new Gtk.Label('parent'),
      new Gtk.Label('inside'),
      new Gtk.Entry(),
      [],
    ];
    const box = event_box(label);
    const window = await show(box, SIZE);
    const popover = new Gtk.Popover({ autohide, child: box_of(inside, entry) });
    popover.set_parent(box);
    popover.popup();
    await hover(inside);
    entry.grab_focus();
    for (const signal of ['button_press', 'button_release', 'key_press', 'motion_notify', 'enter_notify'])
      for (const widget of [box, window]) note(log, signal, widget, signal);
    inside.signal_button_press_event().connect((event) => (log.push([event.x_int(), event.y_int()]), false));
    await point_at(inside, 3, 4);
    await send_input('click', 1);
    await press('F4');
    equal(log, [[3, 4]]);
    window.dispose();
  }
});

test('an insensitive widget has no events', async () => {
  const [box, log] = [event_box(new Gtk.Label('off')), []];
  box.set_sensitive(false);
  for (const signal of ['button_press', 'motion_notify', 'enter_notify']) note(log, signal, box, signal);
  await show(box, SIZE);
  await point_at(box, 9, 9);
  await send_input('click', 1);
  equal(log, []);
  box.set_sensitive(true);
  await click(box);
  ok(log.includes('button_press'));
});

test("signal_event() comes first, with GDK's event", async () => {
  const [label, log] = [new Gtk.Label('any'), []];
  await show(label, SIZE);
  note(log, 'press', label, 'button_press');
  note(log, 'release', label, 'button_release');
  label.signal_event().connect((event) => {
    if (event instanceof Gdk.ButtonEvent) log.push(event.type());
    return event.type() === Gdk.EventType.BUTTON_RELEASE;
  });
  await click(label);
  equal(log, [Gdk.EventType.BUTTON_PRESS, 'press', Gdk.EventType.BUTTON_RELEASE]);
});

test('a slot that throws or is async is reported, and stops nothing', async () => {
  const [button, log] = [new Gtk.Button('go'), []];
  await show(button);
  button.signal_button_press_event().connect(() => {
    throw new Error('broken slot');
  });
  button.signal_button_press_event().connect(async () => true);
  button.signal_clicked().connect(() => void log.push('clicked'));
  expect_logged(/broken slot/);
  expect_logged(/"button_press_event" of GtkButton needs its answer at once/);
  await click(button);
  equal(log, ['clicked']);
});

test('a slot may run a dialog, and then dispose its window', async () => {
  await assert_freed(async () => {
    const [box, log] = [event_box(new Gtk.Label('ask')), []];
    const window = await show(box, SIZE);
    box.signal_button_press_event().connect(() => {
      const dialog = new Gtk.Dialog({ transient_for: window, modal: true });
      dialog.add_button('Stay', 1);
      dialog.add_button('Leave', 2);
      const response = dialog.run();
      dialog.dispose();
      if (response === 2) window.dispose();
      log.push(response);
      return response === 1;
    });
    note(log, 'window', window, 'button_press');
    for (const [index, name] of ['Stay', 'Leave'].entries()) {
      await click(box);
      await click({ role: 'button', name });
      await until(() => log.length > index);
    }
    equal(log, [1, 2]);
    return [window, box];
  });
});

test("a slot may open a menu in the place of a text view's own", async () => {
  const [view, menu, log] = [new Gtk.TextView(), new Gtk.Menu(), []];
  menu.append(new Gtk.MenuItem('Mine'), () => void log.push('chosen'));
  await show(view, SIZE);
  view.signal_button_press_event().connect((event) => {
    log.push(event.button());
    if (event.button() === 3) menu.popup(event.button(), event.time());
    return event.button() === 3;
  });
  await click(view, { button: 'right' });
  await choose('Mine');
  await until(() => log.includes('chosen'));
  await click(view);
  equal(log, [3, 'chosen', 1]);
  menu.dispose();
});

test('a widget has controllers only while it has slots', () => {
  const [label, owner] = [new Gtk.Label('x'), new Gtk.Label('owner')];
  const count = () => label.observe_controllers().get_n_items();
  const before = count();
  label.set_events(Gdk.BUTTON_PRESS_MASK);
  label.add_events(Gdk.KEY_PRESS_MASK);
  label.signal_scroll_event();
  equal([count(), label.get_events()], [before, Gdk.BUTTON_PRESS_MASK | Gdk.KEY_PRESS_MASK]);
  throws(() => label.set_events(undefined), /must be masks/);

  const connections = ['key_press', 'enter_notify', 'focus_in'].map((signal) => note([], '', label, signal));
  label.signal_scroll_event().connect(sigc.track_obj(() => false, owner));
  for (const connection of connections) connection.disconnect();
  ok(count() > before);
  owner.dispose();
  equal(count(), before);
});

test("a method that the program connects itself is no virtual handler, and a class's own signal comes first", async () => {
  const log = [];
  class Released extends Gtk.Window {
    @gsignal(String) readonly scroll_event_signal = sigc.signal<(text: string) => void>();

    constructor() {
      super();
      const keys = new Gtk.EventControllerKey();
      keys.signal_key_pressed().connect(sigc.mem_fun(this, this.on_key_press_event));
      this.add_controller(keys);
    }

    on_key_press_event(keyval) {
      return (log.push(keyval), false);
    }

    on_scroll_event(text) {
      log.push(text);
    }

    on_event() {
      log.push('event');
    }
  }
  class Heir extends Released {
    override on_key_press_event(keyval) {
      return super.on_key_press_event(keyval + 1);
    }
  }
  class Ported extends Gtk.Window {
    on_key_press_event(event) {
      return (log.push('on_key_press_event', event.str()), false); // a text is no reference
    }
  }
  class ConnectedOutside extends Gtk.Window {
    on_key_release_event() {
      log.push('called');
    }
  }
  ok(ConnectedOutside.prototype.on_key_release_event);
  for (const Window of [Released, Heir, Ported, ConnectedOutside]) {
    await show(new Window());
    await press('a');
  }
  new Released().scroll_event_signal.emit('own');
  equal(log, [Gdk.KEY_a, Gdk.KEY_b, 'on_key_press_event', 'a', 'own']);
});

test('a window whose widgets listen to everything is freed', async () => {
  const signals =
    'key_press key_release button_press button_release motion_notify scroll enter_notify leave_notify focus_in focus_out';
  await assert_freed(async () => {
    const [entry, label] = [new Gtk.Entry(), new Gtk.Label('label')];
    const box = event_box(box_of(entry, label));
    const [window, heard] = [await show(box, SIZE), new Set()];
    const widgets = [window, box, entry, label];
    for (const widget of widgets)
      for (const signal of signals.split(' '))
        widget[`signal_${signal}_event`]().connect(() => (heard.add(widget), !window));
    await click(label);
    await click(entry);
    await press('a');
    equal(heard.size, 4);
    await close(window);
    return widgets;
  });
});

test('an event box holds one child, which fills it', async () => {
  const label = new Gtk.Label('child');
  const box = event_box(label);
  await show(box, SIZE);
  equal([label.get_width(), label.get_height()], [box.get_width(), box.get_height()]);
  throws(() => box.add(new Gtk.Label('second')), /holds only one child/);
  box.set_above_child(true);
  box.remove(label);
  equal([box.get_child(), label.get_can_target()], [null, true]);
});
