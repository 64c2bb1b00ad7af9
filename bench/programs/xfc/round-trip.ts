// Prints the microseconds of a call to a warm worker.
import { GLib, start_worker } from 'xfc-gjs';
import * as adder_module from './adder.js' with { type: 'worker' };
import { perform } from './timing.js';

const CALLS = 2000;

await perform(async (window) => {
  const adder = start_worker(window, adder_module);
  let [sum, start] = [0, 0];
  while (sum < 2 * CALLS) {
    if (sum === CALLS) start = GLib.get_monotonic_time();
    sum = await adder.add(sum, 1);
  }
  return [(GLib.get_monotonic_time() - start) / CALLS];
});
