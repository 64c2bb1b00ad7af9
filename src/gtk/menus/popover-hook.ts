import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { watch_outer_popover } from './outside-clicks.js';

/** The typings of an old GLib lack the hook. GJS unpacks its values. */
type AddHook = (
  signal: number,
  detail: number,
  hook: (hint: unknown, values: [Gtk.Popover]) => boolean,
) => unknown;

/** Hears of each popover that closes, whoever made it, so that none has to be searched for. GTK must have started. */
export function watch_closing_popovers(): void {
  const add_hook: unknown = GObject.signal_add_emission_hook;
  (add_hook as AddHook)(GObject.signal_lookup('closed', Gtk.Popover.$gtype), 0, (_hint, [popover]) => {
    watch_outer_popover(popover);
    return true;
  });
}
