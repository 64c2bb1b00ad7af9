import Gtk from 'gi://Gtk?version=4.0';

/** A label whose mnemonic leads to `widget`, and by which a screen reader calls that. */
export function label_for(widget: Gtk.Widget, label: string): Gtk.Label {
  return new Gtk.Label({ label, use_underline: true, xalign: 0, mnemonic_widget: widget });
}
