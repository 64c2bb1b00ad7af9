import type Gtk from 'gi://Gtk?version=4.0';
import type { Init } from '../../object/positional.js';
import { DIALOG_DESTROY_WITH_PARENT } from '../toolkit/constants.js';
import { ownership_properties } from '../widgets/dialog-owner.js';

export function make_message_dialog(
  init: Init<Gtk.MessageDialog>,
  message_type: Gtk.MessageType,
  buttons: Gtk.ButtonsType,
  text: string | null,
  parent: Gtk.Window | null = null,
  flags: number = DIALOG_DESTROY_WITH_PARENT,
): Gtk.MessageDialog {
  return init({ message_type, buttons, text, ...ownership_properties(parent, flags) });
}

export function make_blank_message_dialog(
  init: Init<Gtk.MessageDialog>,
  message_type: Gtk.MessageType,
  buttons: Gtk.ButtonsType,
  parent?: Gtk.Window | null,
  flags?: number,
): Gtk.MessageDialog {
  return make_message_dialog(init, message_type, buttons, null, parent, flags);
}
