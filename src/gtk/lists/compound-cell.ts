// A cell of several parts: a check box, an icon, a text that may be edited, and a badge.
'use deferred';

import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import { set_accessible_name } from '../toolkit/accessible-name.js';
import type { CellHost, CellStyle, GivenParts, ListCell } from './content.js';
import { make_editor } from './text-editor.js';

const TILE_ICON_SIZE = 48;

export function make_compound_cell<T>(
  { text, icon, badge, edit, checked, toggle }: GivenParts<T>,
  { is_tile = false, title }: CellStyle,
  host: CellHost<T>,
  label: Gtk.Label | undefined,
): ListCell<T> {
  const box = Gtk.Box.new(is_tile ? Gtk.Orientation.VERTICAL : Gtk.Orientation.HORIZONTAL, 6);
  let [id, is_showing] = [-1, false];

  const check = toggle && new Gtk.CheckButton({ focus_on_click: false, halign: Gtk.Align.CENTER });
  if (check) {
    check.signal_toggled().connect(() => {
      if (!is_showing) host.alter(id, (item) => toggle(item, check.active));
    });
    activate_on_enter(check, () => host.activate(id));
    check.set_hexpand(!label);
    box.append(check);
  }
  const image = icon && new Gtk.Image({ accessible_role: Gtk.AccessibleRole.PRESENTATION });
  if (image) box.append(image);
  if (label) {
    label.set_hexpand(true);
    box.append(label);
  }
  const badge_label = badge && new Gtk.Label({ css_classes: ['dim-label', 'numeric'] });
  if (badge_label) box.append(badge_label);
  if (is_tile) {
    image?.set_pixel_size(TILE_ICON_SIZE);
    label?.set({ xalign: 0.5, width_chars: 12, max_width_chars: 12, ellipsize: Pango.EllipsizeMode.MIDDLE });
    box.set({ margin_top: 6, margin_bottom: 6, valign: Gtk.Align.START });
  }
  const editor = edit && label && make_editor(box, label, title, host, () => id, edit);

  return {
    widget: box,
    show(item, new_id) {
      if (new_id !== id) editor?.drop();
      [id, is_showing] = [new_id, true];
      try {
        check?.set_active(!!checked?.(item));
      } finally {
        is_showing = false;
      }
      const picture = icon?.(item) ?? null;
      if (typeof picture === 'string' || !picture) image?.set_from_icon_name(picture);
      else image?.set_from_gicon(picture);
      if (text) label?.set_text(text(item));
      const badge_text = badge?.(item) ?? '';
      badge_label?.set_text(badge_text);
      badge_label?.set_visible(badge_text !== '');
    },
    name: () => [label?.get_text(), badge_label?.get_text()].filter(Boolean).join(', '),
    describe() {
      const name = label?.get_text() || [title, host.name(id)].filter(Boolean).join(', ');
      if (check) set_accessible_name(check, name);
    },
    ...(check && { toggle: () => check.set_active(!check.active) }),
    ...(editor && { edit: editor.begin }),
  };
}

// On Tab, GTK 4.8 gives the focus to the check box in the place of its row, and Enter is still to mean the row.
function activate_on_enter(check: Gtk.CheckButton, activate: () => void): void {
  const keys = new Gtk.EventControllerKey({ propagation_phase: Gtk.PropagationPhase.CAPTURE });
  keys.signal_key_pressed().connect((key) => {
    const is_enter = key === Gdk.KEY_Return || key === Gdk.KEY_KP_Enter;
    if (is_enter) activate();
    return is_enter;
  });
  check.add_controller(keys);
}
