import GLib from 'gi://GLib?version=2.0';

/** When each phase of the start ended. Import this first: its own mark is where compiling has ended. */
export const marks = [GLib.get_monotonic_time()];

export function mark(): void {
  marks.push(GLib.get_monotonic_time());
}
