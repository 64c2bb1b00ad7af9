import Gtk from 'gi://Gtk?version=4.0';
import { disposed, watched } from './records.js';
import { dispose } from './dispose.js';
import { is_flushing_events } from './event-flush.js';
import { close_popovers } from './open-popovers.js';

/**
 * Sees to it that `window` is disposed when GTK destroys it, as it does when the user closes it.
 *
 * One handler on GTK's list of windows would do for all, but GTK also destroys windows of its own during
 * garbage collection, when no JS may run.
 */
export function watch(window: Gtk.Window): void {
  if (watched.has(window) || disposed.has(window)) return;
  const id = window.connect_after('unrealize', () => {
    if (!Gtk.Window.list_toplevels().includes(window)) dispose(window);
  });
  const others = [window.connect('unmap', close_popovers), window.connect_after('close-request', on_closing)];
  watched.set(window, [id, ...others]);
}

/** Nobody has refused, so GTK is about to destroy the window. */
function on_closing(window: Gtk.Window): boolean {
  if (!is_flushing_events()) return false;
  dispose(window);
  return true;
}

/** A window from GtkBuilder or from C is met through a widget in it. */
export function watch_root_of(widget: Gtk.Widget): void {
  const root = widget.get_root();
  if (root instanceof Gtk.Window) watch(root);
}

/** Disposes the windows that are still open, so that their `destroy` slots run before the program exits. */
export function dispose_all_windows(): void {
  for (const window of [...watched.keys()]) dispose(window);
}
