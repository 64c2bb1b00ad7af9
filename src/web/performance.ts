import GLib from 'gi://GLib?version=2.0';
import { start_time } from '../object/start-time.js';

const now = (): number => (GLib.get_monotonic_time() - start_time) / 1000;

const ignore = (): void => {};

export const performance = {
  timeOrigin: GLib.get_real_time() / 1000 - now(),
  now,
  // Packages that find a `performance` take these for granted. There is no profiler to show them.
  mark: ignore,
  measure: ignore,
  clearMarks: ignore,
  clearMeasures: ignore,
  [Symbol.toStringTag]: 'Performance',
};
