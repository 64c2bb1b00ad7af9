import type { Gtk } from 'xfc-gjs';

/** Prints a line when `window` has been drawn for the first time. */
export function tell_first_frame(window: Gtk.Window): void {
  window.signal_map().connect(() => {
    const painted = window
      .get_frame_clock()!
      .signal_after_paint()
      .connect(() => {
        print('frame');
        painted.disconnect();
      });
  });
}
