// What ends with a widget besides its children: its own signals, its UI file's objects and the slots that track it.
import { G, Gio, Gtk, load_ui, sigc } from 'xfc-gjs';
import { assert_freed, close, equal, ok, show, test } from 'xfc-gjs/testing';
import { make_log, probe, survivors } from '../support/helpers.js';

const lasting_signal = sigc.signal();
const lasting_action = new Gio.SimpleAction({ name: 'lasting' });

class Pane extends Gtk.Box {
  chosen_signal = sigc.signal();

  constructor(lent_signal) {
    super();
    this.lent_signal = lent_signal;
  }
}

test("a widget's own signals end with it, and those that it only names do not", async () => {
  const log = make_log();
  const pane = new Pane(sigc.signal());
  const window = await show(pane);
  pane.later_signal = sigc.signal();
  const signals = [pane.chosen_signal, pane.lent_signal, pane.later_signal];
  const connections = signals.map((signal) => signal.connect(log.slot('slot')));
  pane.signal_destroy().connect(() => pane.chosen_signal.emit());
  window.dispose();
  connections.push(pane.chosen_signal.connect(() => {}));
  equal(
    [log, connections.map((connection) => connection.connected())],
    [['slot'], [false, true, true, false]],
  );
});

const STORE = `<interface>
  <object class="GtkStringList" id="names"/>
  <object class="GtkFilterListModel" id="filtered"><property name="model">names</property></object>
  <template class="Browser" parent="GtkWindow"><child><object class="GtkLabel" id="label">
    <child><object class="GtkGestureClick" id="click"/></child>
    <child><object class="GtkPopover" id="popover"/></child>
  </object></child></template>
</interface>`;

class Browser extends Gtk.Window {
  ui = load_ui(this, STORE);
}

test("a UI file's objects end with its owner, but for the slots that track another", async () => {
  const [log, other] = [make_log(), new Gtk.Label()];
  let names;
  await assert_freed(async () => {
    const window = new Browser();
    const slot = () => log.push(window.title);
    ({ names } = window.ui);
    names.signal_items_changed().connect(slot);
    names.signal_items_changed().connect(sigc.track_obj(log.slot('other'), other));
    window.ui.click.signal_pressed().connect(slot);
    window.ui.popover.signal_closed().connect(slot);
    await close(await show(window));
    return window;
  });
  names.append('a');
  equal(log, ['other']);
});

test('a tracked slot that is called after its owner has ended does nothing', () => {
  const [log, first, second] = [make_log(), new Gtk.Label(), new Gtk.Label()];
  const slot = sigc.track_obj(sigc.mem_fun(first, log.slot('called', 1)), second);
  equal(slot(), 1);
  first.dispose();
  equal([slot(), sigc.track_obj(log.slot('late'), first)(), log], [null, null, ['called']]);
  equal(sigc.signal().connect(slot).connected(), false);
});

test('a tracked slot that was dropped is not kept by its owner', async () => {
  const window = new Gtk.Window();
  const track = (label) => (sigc.track_obj(() => label.show(), window), probe(label));
  equal(await survivors(track(new Gtk.Label())), 0);
});

/** What may happen to a tracked slot, besides being given to C. */
const USES = {
  'never connected': () => {},
  'followed by another': (_slot, owner) => sigc.track_obj(() => {}, owner),
  connected: (slot) => lasting_signal.connect(slot),
  'connected to a GObject': (slot) => lasting_action.signal_activate().connect(slot),
  'connected to a timer': (slot) => G.timeout_signal.connect(slot, 60_000),
  'connected through an adaptor': (slot) => lasting_signal.connect(sigc.bind(slot, 1)),
  'connected and disconnected': (slot) => lasting_signal.connect(slot).disconnect(),
  'connected twice, and disconnected once': (slot) =>
    [lasting_signal.connect(slot), lasting_signal.connect(slot)][0].disconnect(),
};

for (const [name, use] of Object.entries(USES))
  test(`a tracked slot that C keeps works until its owner's end, and then holds nothing: ${name}`, async () => {
    const [filter, item] = [new Gtk.CustomFilter(), Gtk.StringObject.new('a')];
    await assert_freed(async () => {
      const window = new Gtk.Window({ title: 'a' });
      const slot = sigc.track_obj(() => window.title === 'a', window);
      filter.set_filter_func(slot);
      use(slot, window);
      equal(await survivors(probe(new Gtk.Label())), 0);
      ok(filter.match(item));
      window.dispose();
      return window;
    });
    equal(filter.match(item), false);
  });

test("what is bound to a tracked slot that C keeps goes with the slot's owner", async () => {
  const item = Gtk.StringObject.new('a');
  const BINDERS = [
    (window) =>
      sigc.bind(
        sigc.track_obj((_item, bound) => bound.title === 'a', window),
        window,
      ),
    (window) =>
      sigc.bind_at(
        0,
        sigc.track_obj((bound) => bound.title === 'a', window),
        window,
      ),
  ];
  for (const bound_to of BINDERS) {
    const filter = new Gtk.CustomFilter();
    await assert_freed(async () => {
      const window = new Gtk.Window({ title: 'a' });
      filter.set_filter_func(bound_to(window));
      equal(await survivors(probe(new Gtk.Label())), 0);
      ok(filter.match(item));
      window.dispose();
      return window;
    });
    equal(filter.match(item), false);
  }
});

test('a tracked slot that was disconnected is not kept by its owner', async () => {
  const window = new Gtk.Window();
  const track = (label) => {
    lasting_signal.connect(sigc.track_obj(() => label.show(), window)).disconnect();
    return probe(label);
  };
  equal(await survivors(track(new Gtk.Label())), 0);
});
