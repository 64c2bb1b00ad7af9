import type Gtk from 'gi://Gtk?version=4.0';
import type { Init } from '../../object/positional.js';

export function make_link_button(
  init: Init<Gtk.LinkButton>,
  uri: string,
  label?: string | null,
): Gtk.LinkButton {
  return init({ uri, label: label ?? uri });
}
