import GLib from 'gi://GLib?version=2.0';

/** When each phase of the start ended. Import this first: only the bundler's prelude then runs before its own mark. */
export const marks = [GLib.get_monotonic_time()];

export function mark(): void {
  marks.push(GLib.get_monotonic_time());
}
