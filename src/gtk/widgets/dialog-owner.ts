import Gtk from 'gi://Gtk?version=4.0';
import { DIALOG_DESTROY_WITH_PARENT, DIALOG_MODAL, DIALOG_NO_SEPARATOR } from '../toolkit/constants.js';
import { require_alive } from '../toolkit/misuse.js';

/** The properties for the `parent` and the `flags` of a dialog's constructor. */
export function ownership_properties(
  parent: Gtk.Window | null,
  flags: number,
): Partial<Gtk.Window.ConstructorProps> {
  if (parent !== null && !(parent instanceof Gtk.Window))
    throw new TypeError("A dialog's parent must be a Gtk.Window, or null.");
  if (parent) require_alive(parent);
  if (flags !== (flags & (DIALOG_MODAL | DIALOG_DESTROY_WITH_PARENT | DIALOG_NO_SEPARATOR)))
    throw new RangeError(`A dialog's flags must be 0, or Gtk.DIALOG_… joined by "|", not ${flags}.`);
  return {
    transient_for: parent,
    modal: !!(flags & DIALOG_MODAL),
    destroy_with_parent: !!(flags & DIALOG_DESTROY_WITH_PARENT),
  };
}
