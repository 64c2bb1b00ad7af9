import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { after_start } from '../toolkit/start.js';
import { watch_outer_popover } from './outside-clicks.js';

/** The typings of an old GLib lack the hook. GJS unpacks its values. */
type AddHook = (
  signal: number,
  detail: number,
  hook: (hint: unknown, values: [Gtk.Popover]) => boolean,
) => unknown;

/** Hears of each popover that closes, whoever made it. The bundler calls this in a program that may have menus. */
export function watch_closing_popovers(): void {
  after_start(add_closed_hook);
}

function add_closed_hook(): void {
  const add_hook: unknown = GObject.signal_add_emission_hook;
  (add_hook as AddHook)(GObject.signal_lookup('closed', Gtk.Popover.$gtype), 0, (_hint, [popover]) => {
    watch_outer_popover(popover);
    return true;
  });
}
