// What a drop-down and a combo row have inside: a popover with a list. It is found by its types, as the nesting varies.
import Gtk from 'gi://Gtk?version=4.0';
import { describe } from '../../object/reflection.js';
import { parts_of, with_owner_held } from '../toolkit/internal-parts.js';
import { weak_ref } from '../toolkit/weak-ref.js';

function first_of<T extends Gtk.Widget>(type: abstract new () => T, widget: Gtk.Widget): T | undefined {
  if (widget instanceof type) return widget;
  for (const part of parts_of(widget)) {
    const found = first_of(type, part);
    if (found) return found;
  }
  return undefined;
}

export function popup_parts_of(owner: Gtk.Widget): { popover: Gtk.Popover; list: Gtk.ListView } {
  const popover = first_of(Gtk.Popover, owner);
  const list = popover && first_of(Gtk.ListView, popover);
  if (!list) throw new Error(`${describe(owner)} does not know the popup of this version of GTK.`);
  return { popover, list };
}

/** Returns a function that gives `part` while it lives, and does not hold it. */
export function part_ref<T extends Gtk.Widget>(part: T): () => T | null {
  return read_part.bind(null, weak_ref(part)) as () => T | null;
}

const read_part = (ref: () => Gtk.Widget | null): Gtk.Widget | null => with_owner_held(ref());

const is_selected = (row: Gtk.Widget | null): boolean =>
  !!row && (row.get_state_flags() & Gtk.StateFlags.SELECTED) !== 0;

/** Before GTK 4.12, a list cannot be asked to focus a row. */
export function focus_selected_row(list: Gtk.ListView): void {
  parts_of(list).find(is_selected)?.grab_focus();
}

export function has_focus_on_selected_row(list: Gtk.ListView): boolean {
  return is_selected(with_owner_held(list.get_root()?.get_focus() ?? null));
}
