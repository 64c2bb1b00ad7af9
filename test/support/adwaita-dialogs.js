// Making, presenting and closing an Adw.Dialog.
import { Gtk, sigc } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import { show, until } from 'xfc-gjs/testing';
import { probe, survivors, tap } from './helpers.js';

// libadwaita 1.7 never frees the contents of a dialog that was open inside its parent, in plain GJS either.
export const FREES_CONTENTS = Adw.get_minor_version() >= 10;

export class Pane extends Gtk.Box {
  chosen_signal = sigc.signal();
}

export const button_with = (slot) =>
  tap(new Gtk.Button('a'), (button) => button.signal_clicked().connect(slot));

export const show_parent = (Class = Adw.Window) =>
  show(new Class({ default_width: 800, default_height: 700 }));

export async function open(dialog, parent) {
  dialog.present(parent);
  await until(() => dialog.child.get_mapped() && dialog.child.get_width() > 0);
}

export async function shut(dialog) {
  dialog.close();
  await until(() => !dialog.get_root());
  return dialog;
}

export const open_and_shut = async (dialog, parent) => (await open(dialog, parent), shut(dialog));
export const collect = () => survivors(probe(new Gtk.Label()));

export function filled(holder, parent) {
  const [dialog, box] = [new Adw.Dialog({ content_width: 200, content_height: 200 }), new Gtk.VBox()];
  box.add(new Gtk.Button('Focus'));
  box.add(holder(() => void dialog.get_title(), dialog, parent) ?? new Gtk.Label());
  dialog.set_child(box);
  return dialog;
}
