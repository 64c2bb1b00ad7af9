// GDK hands out the pointer's motion at the start of a frame, and then pauses all input until that frame ends.
// The frame of a window that was destroyed meanwhile never does.
'use deferred';

import GLib from 'gi://GLib?version=2.0';

/** Whether a frame clock is handing out events, so that no window may be destroyed yet. */
export function is_flushing_events(): boolean {
  return GLib.main_current_source()?.get_name()?.includes('gdk_frame_clock_flush') === true;
}
