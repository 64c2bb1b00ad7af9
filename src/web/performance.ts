import GLib from 'gi://GLib?version=2.0';

const origin = GLib.get_monotonic_time();

export const performance = {
  timeOrigin: GLib.get_real_time() / 1000,
  now: (): number => (GLib.get_monotonic_time() - origin) / 1000,
};
