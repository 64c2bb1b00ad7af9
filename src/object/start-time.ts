import GLib from 'gi://GLib?version=2.0';

/** When the program began, in microseconds of the monotonic clock. */
export const start_time = GLib.get_monotonic_time();
