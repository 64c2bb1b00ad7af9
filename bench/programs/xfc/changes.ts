// Prints how long it takes to add, change and remove one item of a sorted list of COUNT, in the middle of the view.
import System from 'system';
import { Gtk } from 'xfc-gjs';
import { perform, processor_time, time_to_frame } from './timing.js';

const count = Number(System.programArgs[0]);
const ROUNDS = 21;

await perform(async (window) => {
  const rows = Array.from({ length: count }, (_, index) => ({ size: (index * 7919) % count }));
  const list = new Gtk.ArrayListView<{ size: number }>({ text: ({ size }) => `${size}` });
  list.set_items(rows);
  list.set_order((a, b) => a.size - b.size);
  list.scroll_to(list.get_shown()[count / 2 + 7]!);
  await time_to_frame(window, () => window.add(list));

  const times: number[][] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    const item = { size: count / 2 + 0.5 };
    const steps = [
      () => list.append_items([item]),
      () => ((item.size += 3), list.update_items([item])),
      () => list.remove_items([item]),
    ];
    for (const [index, step] of steps.entries()) {
      const start = processor_time();
      await time_to_frame(window, step);
      times[index]!.push(processor_time() - start);
    }
  }
  return times.map((each) => each.reduce((sum, time) => sum + time) / ROUNDS);
});
