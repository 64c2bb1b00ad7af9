import System from 'system';
import { GObject, gsignal, Gtk, sigc } from 'xfc-gjs';
import { perform, time, time_to_frame, type Work } from './timing.js';

let calls = 0;

class Counter extends GObject.Object {
  @gsignal(Number) readonly counted = sigc.signal<(step: number) => void>();
}

function count_with(counted: sigc.Signal<(step: number) => void>): number[] {
  counted.connect((step) => void (calls += step));
  const took = time(() => {
    for (let count = 0; count < 100_000; count++) counted.emit(1);
  });
  return calls === 100_000 ? [took] : [];
}

const WORKS: Record<string, Work> = {
  buttons: () => [
    time(() => {
      const box = new Gtk.VBox();
      for (let index = 0; index < 1000; index++) {
        const button = new Gtk.Button(`Button ${index}`);
        button.signal_clicked().connect(() => void (calls += index));
        box.pack_start(button);
      }
    }),
  ],

  emit() {
    const button = new Gtk.Button();
    button.signal_clicked().connect(() => void calls++);
    const took = time(() => {
      for (let count = 0; count < 100_000; count++) button.emit('clicked');
    });
    return calls === 100_000 ? [took] : [];
  },

  signal: () => count_with(sigc.signal()),
  gsignal: () => count_with(new Counter().counted),

  async table(window) {
    const table = new Gtk.Table(30, 30);
    for (let row = 0; row < 30; row++)
      for (let column = 0; column < 30; column++)
        table.attach(new Gtk.Label(`${(row + column) % 10}`), column, column + 1, row, row + 1);
    await time_to_frame(window, () => window.add(table));
    return [
      time(() => {
        for (let size = 1000; size < 7000; size += 30) {
          table.measure(Gtk.Orientation.HORIZONTAL, -1);
          table.measure(Gtk.Orientation.VERTICAL, size);
          table.allocate(size, size, -1, null);
        }
      }),
    ];
  },

  async list(window) {
    const rows = Array.from({ length: 100_000 }, (_, index) => ({
      name: `Row ${index}`,
      size: (index * 7919) % 100_003,
    }));
    let list: Gtk.ArrayListView<(typeof rows)[number]>;
    const show = await time_to_frame(window, () => {
      list = new Gtk.ArrayListView({ text: ({ name }) => name });
      list.set_items(rows);
      window.add(list);
    });
    return [show, await time_to_frame(window, () => list.set_order((a, b) => a.size - b.size))];
  },
};

await perform(WORKS[System.programArgs[0]!]!);
