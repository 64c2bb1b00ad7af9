import { Gdk, Gio, GLib, GObject, Gtk, sigc } from 'xfc-gjs';
import { equal, expect_logged, ok, show, test, throws } from 'xfc-gjs/testing';
import { make_log, sleep } from '../support/helpers.js';

test('a slot gets the arguments without the emitter', () => {
  const store = new Gio.ListStore();
  const seen = [];
  store.signal_items_changed().connect((...args) => seen.push(args));
  store.append(new GObject.Object());
  equal(seen, [[0, 0, 1]]);
});

test("a slot's result goes back to GTK", () => {
  const label = new Gtk.Label();
  let answer = true;
  label.signal_mnemonic_activate().connect(() => answer);
  equal(label.mnemonic_activate(false), true);
  const toggle = new Gtk.Switch();
  toggle.signal_state_set().connect(() => answer);
  toggle.active = true;
  equal(toggle.state, false);
  answer = toggle.active = false;
  toggle.active = true;
  equal(toggle.state, true);
});

test('objects from C have proxies, for the signals of interfaces and of private classes too', () => {
  const log = make_log();
  const view = new Gtk.TextView();
  view.get_buffer().signal_changed().connect(log.slot('buffer'));
  view.get_buffer().set_text('a', -1);

  const entry = new Gtk.Entry();
  entry.signal_changed().connect(log.slot('interface'));
  entry.text = 'a';

  const box = new Gtk.Box();
  const children = box.observe_children();
  const connection = children.signal_items_changed().connect(log.slot('private'));
  box.append(entry);
  connection.disconnect();

  const cancellable = new Gio.Cancellable(); // its connect() is not GObject's
  cancellable.signal_cancelled().connect(log.slot('cancelled'));
  cancellable.cancel();
  equal(log, ['buffer', 'interface', 'private', 'cancelled']);
});

test('every signal of every GTK class has a proxy', () => {
  let count = 0;
  for (const klass of Object.values(Gtk).filter((value) => value?.prototype instanceof GObject.Object)) {
    GObject.Object.list_properties.call(klass); // GObject makes a class's signals on its first use
    for (const name of GObject.signal_list_ids(klass.$gtype).map((id) => GObject.signal_name(id))) {
      equal(
        typeof klass.prototype[`signal_${name.replaceAll('-', '_')}`],
        'function',
        `${klass.name}::${name}`,
      );
      count++;
    }
  }
  ok(count > 300, `only ${count} signals`);
});

test('a class has no proxy for a signal that it lacks', () => {
  new Gtk.Button().signal_clicked();
  const label = new Gtk.Label();
  equal([label.signal_clicked, label.signal_, label['signal_a b'], label.nothing], Array(4).fill(undefined));
});

test('a connection can be blocked, unblocked and disconnected, each more than once', () => {
  const button = new Gtk.Button();
  const log = make_log();
  const connection = button.signal_clicked().connect(log.slot('clicked'));
  const calls = (...verbs) => {
    for (const verb of verbs) connection[verb]();
    button.emit('clicked');
    return [log.take().length, connection.connected()];
  };
  equal(calls('unblock'), [1, true]);
  equal(calls('block', 'block'), [0, true]);
  equal(calls('unblock'), [1, true]);
  equal(calls('disconnect', 'disconnect', 'block', 'unblock'), [0, false]);
});

test('a detail narrows a signal', () => {
  const label = new Gtk.Label();
  const seen = [];
  label.signal_notify('use_markup').connect(({ name }) => seen.push(name));
  label.set({ label: 'a', use_markup: true });
  equal(seen, ['use-markup']);
  throws(() => label.signal_notify('lable').connect(() => {}), /GtkLabel has no property "lable"/);
  throws(() => label.signal_show('x').connect(() => {}), /has no details/);
});

test('a virtual handler runs once, before the slots, and the default handler still runs', () => {
  const log = make_log();
  class Buffer extends Gtk.TextBuffer {
    on_insert_text(_place, text) {
      log.push(`virtual ${text}`);
    }
  }
  class Heir extends Buffer {}
  const buffer = new Heir();
  buffer.signal_insert_text().connect(log.slot('slot'));
  buffer.insert_at_cursor('a', -1);
  equal([log, buffer.text], [['virtual a', 'slot'], 'a']);
});

test('an overriding handler runs once, and can call the one that it overrides', () => {
  const log = make_log();
  class Base extends Gtk.Button {
    on_clicked() {
      log.push('base');
    }
  }
  class Heir extends Base {
    on_clicked() {
      log.push('heir');
      super.on_clicked();
    }
    on_save() {
      log.push('no signal has this name');
    }
  }
  new Heir().emit('clicked');
  new Base().emit('clicked');
  equal(log, ['heir', 'base', 'base']);
});

test('a toggle button with on_clicked still toggles', () => {
  const log = make_log();
  class Toggle extends Gtk.ToggleButton {
    on_clicked() {
      log.push(this.active);
    }
  }
  new Toggle().emit('clicked');
  equal(log, [true]);
});

test('true from the handler of a boolean signal stops the slots and the default handler', () => {
  const log = make_log();
  class Switch extends Gtk.Switch {
    on_state_set() {
      return this.answer;
    }
  }
  for (const answer of [true, false]) {
    const toggle = Object.assign(new Switch(), { answer });
    toggle.signal_state_set().connect(log.slot('slot', false));
    toggle.active = true;
    equal([toggle.state, log.take()], answer ? [false, []] : [true, ['slot']]);
  }
});

test('a value from the handler of another signal is its result, and none leaves that to the default', () => {
  const log = make_log();
  class Application extends Gio.Application {
    on_handle_local_options() {
      log.push('virtual');
      return this.answer;
    }
    on_activate() {
      log.push('activate');
    }
  }
  const run = (answer) => {
    const application = Object.assign(new Application(), { answer });
    application.signal_handle_local_options().connect(log.slot('slot', -1));
    return [application.run(['test']), log.take()];
  };
  equal(run(7), [7, ['virtual']]);
  equal(run(undefined), [0, ['virtual', 'slot', 'activate']]);
});

test('a handler with no answer leaves a first-answer signal to the default handler', () => {
  class Source extends Gtk.DragSource {
    on_prepare() {}
  }
  const content = Gdk.ContentProvider.new_for_bytes('text/plain', new GLib.Bytes([1]));
  equal(new Source({ content }).emit('prepare', 0, 0), content);
});

test('on_delete_event and signal_delete_event decide whether a window closes', async () => {
  const log = make_log();
  class Window extends Gtk.Window {
    refusals = ['virtual', 'slot'];
    on_delete_event() {
      return this.refuses('virtual');
    }
    refuses(who) {
      log.push(who);
      return this.refusals[0] === who && Boolean(this.refusals.shift());
    }
  }
  const window = await show(new Window());
  window.signal_delete_event().connect(() => window.refuses('slot'));
  window.signal_destroy().connect(log.slot('destroy'));
  const close = () => (window.close(), log.take());
  equal([close(), close(), close()], [['virtual'], ['virtual', 'slot'], ['virtual', 'slot', 'destroy']]);
});

test('on_delete_event gets an event if it needs one, and a slot only what is bound to it', async () => {
  const seen = [];
  class Taking extends Gtk.Window {
    on_delete_event(event) {
      seen.push(event.type());
      return false;
    }
  }
  class Defaulting extends Gtk.Window {
    on_delete_event(is_forced = false) {
      seen.push(is_forced);
      return false;
    }
  }
  for (const window of [new Taking(), new Defaulting()]) {
    window.signal_delete_event().connect(sigc.bind((...args) => void seen.push(args), 'bound'));
    (await show(window)).close();
  }
  equal(seen, [Gdk.DELETE, ['bound'], false, ['bound']]);
});

test('an async slot on a boolean signal is reported, and does not count as true', async () => {
  const window = await show(new Gtk.Window());
  window.signal_delete_event().connect(async () => false);
  expect_logged(/"close-request" of GtkWindow needs its answer at once/);
  window.close();
  equal(window.visible, false);
});

test('a slot that throws or rejects is reported with its message, and the others run', async () => {
  for (const [button, signal] of [
    [new Gtk.Button(), 'clicked'],
    [new Gtk.CheckButton(), 'toggled'],
  ]) {
    const log = make_log();
    button.signal_clicked().connect(() => ok(false, 'thrown in a slot'));
    button.signal_clicked().connect(async () => ok(false, 'rejected in a slot'));
    button.signal_clicked().connect(log.slot('next'));
    expect_logged(/thrown in a slot/);
    expect_logged(/rejected in a slot/);
    button.emit(signal);
    await sleep(0);
    equal(log, ['next']);
  }
});

test('a connection to an object that GTK has disposed ends quietly', async () => {
  const window = await show(new Gtk.Window());
  const painting = window.get_frame_clock().signal_after_paint();
  const [tracked, loose] = [sigc.track_obj(() => {}, window), () => {}].map((slot) => painting.connect(slot));
  window.dispose();
  loose.block();
  loose.unblock();
  loose.disconnect();
  equal([tracked.connected(), loose.connected()], [false, false]);
});
