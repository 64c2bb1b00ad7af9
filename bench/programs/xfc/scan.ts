// Prints how long disk-usage takes to scan a folder, and the longest time for which it left input waiting.
import System from 'system';
import { G, Gio, GLib } from 'xfc-gjs';
import { DiskUsage } from '../../../apps/disk-usage/window.js';
import { perform, time_to_frame } from './timing.js';

await perform(async () => {
  const window = new DiskUsage();
  window.present();
  await time_to_frame(window);

  const ticks = [GLib.get_monotonic_time() / 1000];
  const tick = (): boolean => ticks.push(GLib.get_monotonic_time() / 1000) > 0;
  const timer = G.timeout_signal.connect(tick, 1);
  await window.open_file(Gio.File.new_for_path(System.programArgs[0]!));
  tick();
  timer.disconnect();
  window.dispose();
  return [ticks.at(-1)! - ticks[0]!, Math.max(...ticks.slice(1).map((time, index) => time - ticks[index]!))];
});
