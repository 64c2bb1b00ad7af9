import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';

const rows = Array.from({ length: 100_000 }, (_, index) => ({
  name: `Row ${index}`,
  size: (index * 7919) % 100_003,
}));

// The cheapest wrapper that a store takes: no GObject properties, and one splice for all.
const Row = GObject.registerClass(class Row extends GObject.Object {});

Gtk.init();
const loop = new GLib.MainLoop(null, false);
const window = new Gtk.Window({ default_width: 400, default_height: 300 });
window.present();

async function time(work) {
  const start = GLib.get_monotonic_time();
  work();
  window.queue_draw();
  await new Promise((resolve) => window.get_frame_clock().connect('after-paint', resolve));
  return (GLib.get_monotonic_time() - start) / 1000;
}

async function measure_steps() {
  await time(() => {});
  const sorted = new Gtk.SortListModel();
  const show = await time(() => {
    const store = new Gio.ListStore({ item_type: Row });
    store.splice(
      0,
      0,
      rows.map((data) => Object.assign(new Row(), { data })),
    );
    sorted.set_model(store);
    const factory = new Gtk.SignalListItemFactory();
    factory.connect('setup', (_factory, row) => row.set_child(new Gtk.Label({ xalign: 0 })));
    factory.connect('bind', (_factory, row) => row.get_child().set_text(row.get_item().data.name));
    const view = new Gtk.ListView({ model: new Gtk.SingleSelection({ model: sorted }), factory });
    window.set_child(new Gtk.ScrolledWindow({ child: view }));
  });
  print(
    show,
    await time(() => sorted.set_sorter(Gtk.CustomSorter.new((a, b) => Math.sign(a.data.size - b.data.size)))),
  );
  window.destroy();
  loop.quit();
}

GLib.idle_add(GLib.PRIORITY_DEFAULT, () => void measure_steps().catch(logError));
loop.run();
