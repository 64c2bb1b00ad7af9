import Gtk from 'gi://Gtk?version=4.0';
import { parts_of } from '../gtk/toolkit/internal-parts.js';
import { is_row, row_of } from './rows.js';
import { is_control, is_named_by_content, name_of, role_of } from './semantics.js';
import { summary_of, widget_tree } from './widget-tree.js';

/**
 * Fails unless each control on screen in `root` has a name for a screen reader to say.
 *
 * @example assert_named(await show(new Window()));
 */
export function assert_named(root: Gtk.Widget): void {
  if (!root.get_mapped())
    throw new Error('assert_named() looks at what is on screen. Show the window first.');
  const nameless = controls_in(root).filter((control) => !has_name(control));
  if (nameless.length === 0) return;
  throw new Error(
    `These controls have no accessible name: ${nameless.map(summary_of).join('; ')}. ` +
      `Give each a label, a tooltip or Gtk.AccessibleProperty.LABEL.\n${widget_tree(root)}`,
  );
}

function controls_in(widget: Gtk.Widget): Gtk.Widget[] {
  if (!widget.get_mapped()) return [];
  const parts = parts_of(widget);
  if (!is_control(role_of(widget))) return parts.flatMap(controls_in);
  if (is_row(widget))
    return [widget, ...parts.flatMap(controls_in).filter((control) => row_of(control) !== widget)];
  // An expander is a button that holds a part of the program.
  const held = parts.filter((part) => part instanceof Gtk.Popover);
  const child = widget instanceof Gtk.Expander ? widget.get_child() : null;
  return [widget, ...[...held, ...(child ? [child] : [])].flatMap(controls_in)];
}

// What a UI file or C code has set can be detected, though not read. A button may be labelled by its own icon.
function has_name(control: Gtk.Widget): boolean {
  if (name_of(control).trim() !== '') return true;
  if (Gtk.test_accessible_has_property(control, Gtk.AccessibleProperty.LABEL)) return true;
  if (row_of(control)) return false; // it is labelled by a title that is empty
  const is_labelled = Gtk.test_accessible_has_relation(control, Gtk.AccessibleRelation.LABELLED_BY);
  return is_labelled && !is_named_by_content(role_of(control));
}
