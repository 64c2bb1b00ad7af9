import { G, Gio, GObject, Gtk, sigc } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import { close, equal, show, test, until } from 'xfc-gjs/testing';
import { next_frame, probe, survivors, tap } from '../support/helpers.js';

const lasting_signal = sigc.signal();
const lasting_action = new Gio.SimpleAction({ name: 'lasting' });
const lasting_buffer = new Gtk.TextBuffer();

/** Each makes a widget with a `slot` that refers to its window. */
const HOLDERS = {
  'a nested child': (slot) => {
    const table = new Gtk.Table(1, 1);
    table.add(tap(new Gtk.Button('a'), (button) => button.signal_clicked().connect(slot)));
    return new Gtk.Frame({ child: table });
  },
  'a child at the end of a box': (slot) =>
    tap(new Gtk.HBox(), (box) =>
      box.pack_end(
        tap(new Gtk.Entry(), (entry) => entry.signal_changed().connect(slot)),
        false,
      ),
    ),
  'a field of the focused default button': (slot) =>
    tap(Object.assign(new Gtk.Button(), { slot }), (button) => button.grab_default()),
  'a radio button': (slot) => {
    const [box, first] = [new Gtk.VBox(), new Gtk.RadioButton()];
    for (const radio of [first, new Gtk.RadioButton(first), new Gtk.RadioButton()]) {
      for (const name of ['clicked', 'pressed', 'enter']) radio[`signal_${name}`]().connect(slot);
      box.add(radio);
    }
    return box;
  },
  'a controller': (slot) =>
    tap(new Gtk.Label(), (label) =>
      label.add_controller(tap(new Gtk.GestureClick(), (click) => click.signal_pressed().connect(slot))),
    ),
  'a shortcut': (slot) => {
    const shortcuts = new Gtk.ShortcutController();
    shortcuts.add_shortcut(
      Gtk.Shortcut.new(Gtk.ShortcutTrigger.parse_string('F2'), Gtk.CallbackAction.new(slot)),
    );
    return tap(new Gtk.Label(), (label) => label.add_controller(shortcuts));
  },
  'a text buffer': (slot) =>
    tap(new Gtk.TextView(), (view) => view.get_buffer().signal_changed().connect(slot)),
  'an entry buffer': (slot) =>
    tap(new Gtk.Entry(), (entry) => entry.get_buffer().signal_inserted_text().connect(slot)),
  "a scale's adjustment": (slot) =>
    tap(new Gtk.Scale(), (scale) => scale.get_adjustment().signal_changed().connect(slot)),
  "a spin button's adjustment": (slot) =>
    tap(new Gtk.SpinButton(), (spin) => spin.get_adjustment().signal_changed().connect(slot)),
  "a scrolled window's adjustment": (slot) =>
    tap(new Gtk.ScrolledWindow({ child: new Gtk.TextView() }), (scrolled) =>
      scrolled.get_vadjustment().signal_changed().connect(slot),
    ),
  'a draw function': (slot) =>
    tap(new Gtk.DrawingArea({ content_height: 9 }), (area) => area.set_draw_func(slot)),
  'a tick callback': (slot) => tap(new Gtk.Label(), (label) => label.add_tick_callback(() => !slot())),
  'a sort function': (slot) => tap(new Gtk.ListBox(), (box) => box.set_sort_func(slot)),
  'a bound model': (slot) =>
    tap(new Gtk.FlowBox(), (box) =>
      box.bind_model(Gtk.StringList.new(['a']), () => (slot(), new Gtk.Label())),
    ),
  "a list's model and factory": (slot) => {
    const model = new Gtk.SingleSelection({ model: Gtk.StringList.new(['a', 'b']) });
    const factory = new Gtk.SignalListItemFactory();
    model.signal_selection_changed().connect(slot);
    factory.signal_setup().connect((item) => item.set_child(new Gtk.Label('a')));
    for (const name of ['bind', 'unbind', 'teardown']) factory[`signal_${name}`]().connect(slot);
    return new Gtk.ListView({ model, factory });
  },
  "a tree view's selection, column and renderer": (slot, window) => {
    const [view, column, cell] = [new Gtk.TreeView(), new Gtk.TreeViewColumn(), new Gtk.CellRendererText()];
    column.pack_start(cell, true);
    column.set_cell_data_func(cell, slot);
    view.append_column(column);
    for (const proxy of [
      view.get_selection().signal_changed(),
      column.signal_clicked(),
      cell.signal_edited(),
    ])
      proxy.connect(slot);
    return (window.view = view);
  },
  "a column view's sorter, column and factory": (slot, window) => {
    const [view, factory] = [new Gtk.ColumnView(), new Gtk.SignalListItemFactory()];
    window.column = new Gtk.ColumnViewColumn({ factory });
    view.append_column(window.column);
    for (const proxy of [
      view.get_sorter().signal_changed(),
      window.column.signal_notify(),
      factory.signal_bind(),
    ])
      proxy.connect(slot);
    return (window.view = view);
  },
  "a combo box's renderer": (slot, window) =>
    tap((window.combo = new Gtk.ComboBoxText()), (combo) =>
      combo.get_cells()[0].signal_notify().connect(slot),
    ),
  "a tab view's page": (slot, window) =>
    tap((window.tabs = new Adw.TabView()), (tabs) =>
      tabs.append(new Gtk.Label()).signal_notify().connect(slot),
    ),
  'a layout manager': (slot, window) =>
    tap((window.row = new Gtk.Box()), (row) => row.get_layout_manager().signal_notify().connect(slot)),
  "a controller of GTK's own": (slot, window) =>
    tap((window.button = new Gtk.Button()), (button) =>
      button.observe_controllers().get_item(0).signal_notify().connect(slot),
    ),
  'a tracked filter, sorter and tree function': (slot, window) => {
    const tracked = (result) => sigc.track_obj((item) => (slot(), result(item)), window);
    let model = Gtk.StringList.new(['a', 'b']);
    model = Gtk.FilterListModel.new(model, Gtk.CustomFilter.new(tracked(() => true)));
    model = Gtk.SortListModel.new(model, Gtk.CustomSorter.new(tracked(() => 0)));
    window.model = Gtk.TreeListModel.new(
      model,
      false,
      true,
      tracked(() => null),
    );
    return new Gtk.ListView({ model: new Gtk.NoSelection({ model: window.model }) });
  },
  'a tracked cell data function': (slot, window) =>
    tap((window.combo = new Gtk.ComboBoxText()), (combo) =>
      combo.set_cell_data_func(combo.get_cells()[0], sigc.bind(sigc.mem_fun(window, slot), 1)),
    ),
  'an action group': (slot) => {
    const group = new Gio.SimpleActionGroup();
    group.add_action(
      tap(new Gio.SimpleAction({ name: 'a' }), (action) => action.signal_activate().connect(slot)),
    );
    return tap(new Gtk.Button({ action_name: 'test.a' }), (button) =>
      button.insert_action_group('test', group),
    );
  },
  'a popover': (slot) =>
    new Gtk.MenuButton({
      popover: tap(new Gtk.Popover(), (popover) => popover.signal_closed().connect(slot)),
    }),
  'a dialog': (slot, window) =>
    void new Gtk.Dialog('a', window, Gtk.DIALOG_DESTROY_WITH_PARENT, 'OK', 1).signal_response().connect(slot),
  'a timer': (slot, window) =>
    void G.timeout_signal.connect(
      sigc.track_obj(() => !slot(), window),
      50,
    ),
  'a long-lived signal': (slot, window) => void lasting_signal.connect(sigc.mem_fun(window, slot)),
  'a long-lived GObject': (slot, window) =>
    void lasting_action.signal_activate().connect(sigc.track_obj(slot, window)),
  'a view of a long-lived buffer': (slot, window) => {
    lasting_buffer.signal_changed().connect(sigc.mem_fun(window, slot));
    return new Gtk.TextView({ buffer: lasting_buffer });
  },
};

class Window extends Gtk.Window {
  box = new Gtk.VBox();

  constructor(holder) {
    super();
    this.set_border_width(4);
    this.add(this.box);
    const child = holder(() => void this.get_title(), this);
    if (child) this.box.add(child);
  }

  on_delete_event() {
    return false;
  }
}

const ENDINGS = {
  disposed: async (window) => (await show(window)).dispose(),
  'closed by the user': async (window) => {
    await close(await show(window));
    await until(() => !window.visible);
  },
  'never shown': (window) => window.dispose(),
};

async function live_and_end(make, end) {
  const window = make();
  const freed = probe(window);
  await end(window);
  return freed;
}

for (const [holder, make] of Object.entries(HOLDERS))
  test(`a window with a slot in ${holder} is freed, however it ends`, async () => {
    for (const [ending, end] of Object.entries(ENDINGS))
      equal(await survivors(await live_and_end(() => new Window(make), end)), 0, `survivors when ${ending}`);
  });

test('the probe sees a leak: a slot without an owner on a long-lived object', async () => {
  let connection;
  const holder = (slot) => void (connection = lasting_signal.connect(slot));
  const freed = await live_and_end(() => new Window(holder), ENDINGS.disposed);
  equal(await survivors(freed), 1);
  connection.disconnect();
  equal(await survivors(freed), 0);
});

test('a disposed child is freed while its window stays', async () => {
  const window = await show(new Window(() => null));
  const probes = [Gtk.HBox, Gtk.Table, Gtk.RadioButton, Gtk.Image, Gtk.Button].map((klass) => {
    const child = new klass();
    child.signal_show().connect(sigc.track_obj(() => child.get_name(), window));
    window.box.pack_end(child, false);
    return probe(child);
  });
  await next_frame(window);
  [...window.box].forEach((child) => child.dispose());
  await next_frame(window);
  equal(await survivors(...probes), 0);
});

test('widgets and objects that are merely dropped are collected without a critical', async () => {
  class Item extends GObject.Object {
    on_notify() {}
  }
  const make = () => {
    const [box, table] = [new Gtk.HBox(), new Gtk.Table(1, 1)];
    table.add(new Gtk.RadioButton(null, 'a'));
    box.pack_end(table, false);
    box.pack_start(new Gtk.Button(Gtk.StockId.OK));
    box.measure(Gtk.Orientation.HORIZONTAL, -1);
    new Item();
    return [box, table].map(probe);
  };
  equal(await survivors(...make()), 0);
});
