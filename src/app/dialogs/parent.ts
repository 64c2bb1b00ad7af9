import Gtk from 'gi://Gtk?version=4.0';
import { has_ended } from '../../sigc/lifetime.js';

/** Whether a dialog for `parent` is pointless. An awaited step often ends after the user has closed the window. */
export function is_gone(parent: Gtk.Window | null): boolean {
  if (parent !== null && !(parent instanceof Gtk.Window))
    throw new TypeError('The first argument of a dialog must be its parent window, or null.');
  return parent !== null && has_ended(parent);
}
