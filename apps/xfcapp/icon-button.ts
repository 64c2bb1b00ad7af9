import { Gtk } from 'xfc-gjs';

/** A flat button that leaves the focus where it is. `name` is for its tooltip and for screen readers. */
export function icon_button(icon_name: string, name: string, slot: () => void): Gtk.Button {
  const button = new Gtk.Button({
    icon_name,
    tooltip_text: name,
    has_frame: false,
    focus_on_click: false,
    valign: Gtk.Align.CENTER,
  });
  button.update_property([Gtk.AccessibleProperty.LABEL], [name]);
  button.signal_clicked().connect(slot);
  return button;
}
