import System from 'system';
import { GObject, gsignal, Gtk, sigc } from 'xfc-gjs';
import { perform, processor_time, time, time_to_frame, type Work } from './timing.js';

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

interface Node {
  name: string;
  children: Node[] | null;
}

/** Ten children for each node, or nine at the top, which makes 99,999 for a depth of 5. */
function make_nodes(depth: number, prefix = ''): Node[] {
  return Array.from({ length: prefix ? 10 : 9 }, (_, index) => ({
    name: `Node ${prefix}${index}`,
    children: depth > 1 ? make_nodes(depth - 1, `${prefix}${index}.`) : null,
  }));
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

  async tree(window) {
    const top = make_nodes(5);
    const show = await time_to_frame(window, () => {
      const tree = new Gtk.ArrayTreeView<Node>(
        { text: ({ name }) => name },
        { children: ({ children }) => children },
      );
      tree.set_items(top);
      tree.expand_all();
      window.add(tree);
    });
    return [show];
  },

  async scroll(window) {
    const list = new Gtk.ArrayListView<number>({ text: (index) => `Row ${index}` });
    list.set_items(Array.from({ length: 1000 }, (_, index) => index));
    await time_to_frame(window, () => window.add(list));
    const [adjustment, start] = [list.get_vadjustment(), processor_time()];
    while (adjustment.value < adjustment.upper - adjustment.page_size)
      await time_to_frame(window, () => (adjustment.value += 100));
    return [processor_time() - start];
  },
};

await perform(WORKS[System.programArgs[0]!]!);
