import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import System from 'system';

let calls = 0;

const WORKS = {
  buttons: () => [
    time(() => {
      const box = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL });
      for (let index = 0; index < 1000; index++) {
        const button = new Gtk.Button({ label: `Button ${index}`, vexpand: true });
        button.connect('clicked', () => void (calls += index));
        box.append(button);
      }
    }),
  ],

  emit() {
    const button = new Gtk.Button();
    button.connect('clicked', () => void calls++);
    const took = time(() => {
      for (let count = 0; count < 100_000; count++) button.emit('clicked');
    });
    return calls === 100_000 ? [took] : [];
  },

  signal() {
    const Counter = GObject.registerClass(
      { Signals: { counted: { param_types: [GObject.TYPE_INT] } } },
      class Counter extends GObject.Object {},
    );
    return count_with(new Counter());
  },

  js_signal() {
    const counter = {};
    globalThis.imports.signals.addSignalMethods(counter);
    return count_with(counter);
  },

  async table() {
    const grid = new Gtk.Grid();
    for (let row = 0; row < 30; row++)
      for (let column = 0; column < 30; column++)
        grid.attach(
          new Gtk.Label({ label: `${(row + column) % 10}`, hexpand: true, vexpand: true }),
          column,
          row,
          1,
          1,
        );
    await time_to_frame(() => window.set_child(grid));
    return [
      time(() => {
        for (let size = 1000; size < 7000; size += 30) {
          grid.measure(Gtk.Orientation.HORIZONTAL, -1);
          grid.measure(Gtk.Orientation.VERTICAL, size);
          grid.allocate(size, size, -1, null);
        }
      }),
    ];
  },

  async list() {
    const rows = make_rows();
    // The cheapest wrapper that a store takes: no GObject properties, and one splice for all.
    const Row = GObject.registerClass(class Row extends GObject.Object {});
    const sorted = new Gtk.SortListModel();
    const show = await time_to_frame(() => {
      const store = new Gio.ListStore({ item_type: Row });
      const items = rows.map((data) => Object.assign(new Row(), { data }));
      store.splice(0, 0, items);
      sorted.set_model(store);
      show_list(sorted, (item) => item.data.name);
    });
    const sorter = Gtk.CustomSorter.new((a, b) => Math.sign(a.data.size - b.data.size));
    return [show, await time_to_frame(() => sorted.set_sorter(sorter))];
  },

  // Enough where a row is one string, and a sort may lose the selection.
  async strings() {
    const [rows, list] = [make_rows(), new Gtk.StringList()];
    const fill = () =>
      list.splice(
        0,
        list.get_n_items(),
        rows.map(({ name }) => name),
      );
    const show = await time_to_frame(() => (fill(), show_list(list, (item) => item.get_string())));
    return [show, await time_to_frame(() => (rows.sort((a, b) => a.size - b.size), fill()))];
  },

  async tree() {
    const top = make_nodes(5);
    const Row = GObject.registerClass(class Row extends GObject.Object {});
    const store_of = (nodes) => {
      const store = new Gio.ListStore({ item_type: Row });
      store.splice(
        0,
        0,
        nodes.map((data) => Object.assign(new Row(), { data })),
      );
      return store;
    };
    const show = await time_to_frame(() => {
      const children = ({ data }) => data.children && store_of(data.children);
      const model = Gtk.TreeListModel.new(store_of(top), false, true, children);
      const factory = new Gtk.SignalListItemFactory();
      factory.connect('setup', (_factory, row) =>
        row.set_child(new Gtk.TreeExpander({ child: new Gtk.Label({ xalign: 0 }) })),
      );
      factory.connect('bind', (_factory, { child, item }) => {
        child.set_list_row(item);
        child.get_child().set_text(item.get_item().data.name);
      });
      const view = new Gtk.ListView({ model: new Gtk.SingleSelection({ model }), factory });
      window.set_child(new Gtk.ScrolledWindow({ child: view }));
    });
    return [show];
  },

  async scroll() {
    const looks = { ellipsize: Pango.EllipsizeMode.END, single_line_mode: true }; // as an ArrayListView has
    const list = Gtk.StringList.new(Array.from({ length: 1000 }, (_, index) => `Row ${index}`));
    await time_to_frame(() => show_list(list, (item) => item.get_string(), looks));
    const [adjustment, start] = [window.get_child().get_vadjustment(), processor_time()];
    while (adjustment.value < adjustment.upper - adjustment.page_size)
      await time_to_frame(() => (adjustment.value += 100));
    return [processor_time() - start];
  },
};

function count_with(counter) {
  counter.connect('counted', (_counter, step) => void (calls += step));
  const took = time(() => {
    for (let count = 0; count < 100_000; count++) counter.emit('counted', 1);
  });
  return calls === 100_000 ? [took] : [];
}

function make_rows() {
  return Array.from({ length: 100_000 }, (_, index) => ({
    name: `Row ${index}`,
    size: (index * 7919) % 100_003,
  }));
}

function make_nodes(depth, prefix = '') {
  return Array.from({ length: prefix ? 10 : 9 }, (_, index) => ({
    name: `Node ${prefix}${index}`,
    children: depth > 1 ? make_nodes(depth - 1, `${prefix}${index}.`) : null,
  }));
}

function show_list(model, text_of, looks) {
  const factory = new Gtk.SignalListItemFactory();
  factory.connect('setup', (_factory, row) => row.set_child(new Gtk.Label({ xalign: 0, ...looks })));
  factory.connect('bind', (_factory, row) => row.get_child().set_text(text_of(row.get_item())));
  const view = new Gtk.ListView({ model: new Gtk.SingleSelection({ model }), factory });
  window.set_child(new Gtk.ScrolledWindow({ child: view }));
}

const now = () => GLib.get_monotonic_time() / 1000;

const processor_time = () =>
  parseInt(new TextDecoder().decode(GLib.file_get_contents('/proc/self/schedstat')[1])) / 1e6;

function time(work) {
  const start = now();
  work();
  return now() - start;
}

async function time_to_frame(work) {
  const start = now();
  work?.();
  window.queue_draw();
  await new Promise((resolve) => {
    const id = window.get_frame_clock().connect('after-paint', (clock) => (clock.disconnect(id), resolve()));
  });
  return now() - start;
}

async function perform() {
  try {
    await time_to_frame();
    print((await WORKS[System.programArgs[0]]()).join(' '));
  } finally {
    window.destroy();
    loop.quit();
  }
}

Gtk.init();
const loop = new GLib.MainLoop(null, false);
const window = new Gtk.Window({ default_width: 400, default_height: 300 });
window.present();
GLib.idle_add(GLib.PRIORITY_DEFAULT, () => void perform().catch(logError));
loop.run();
