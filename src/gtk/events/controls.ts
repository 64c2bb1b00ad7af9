// Whose an event is. In GTK 2 a control is one widget, which keeps its clicks. In GTK 4 it is a tree of parts, and
// many let a press go on to their parents.
import Gtk from 'gi://Gtk?version=4.0';
import { class_of, is_a, per_class } from '../../object/reflection.js';
import { with_owner_held } from '../toolkit/internal-parts.js';
import { user_widgets } from '../toolkit/user-widgets.js';

const CONTROLS =
  'GtkButton GtkCalendar GtkCheckButton GtkColorButton GtkColorDialogButton GtkColumnView GtkComboBox GtkDropDown ' +
  'GtkEditable GtkFontButton GtkFontDialogButton GtkIconView GtkListBase GtkMenuButton GtkPopoverMenuBar GtkRange ' +
  'GtkScaleButton GtkScrollbar GtkSwitch GtkTextView GtkTreeView GtkWindowHandle XfcArrayView';

const has_type = (widget: Gtk.Widget, names: string): boolean =>
  names.split(' ').some((name) => is_a(class_of(widget).$gtype, name));

export const is_control = per_class((widget: Gtk.Widget) => has_type(widget, CONTROLS));

/** The framework makes these for its views of arrays, so they count as the program's although they are parts. */
const is_list = per_class((widget: Gtk.Widget) => has_type(widget, 'GtkColumnView GtkListBase'));

/** A notebook's tab, an expander's title or the divider of panes, with the CSS name of its parent. */
const HANDLES = ['tab in tabs', 'title in box', 'separator in paned'];

const is_handle = (part: Gtk.Widget): boolean =>
  HANDLES.includes(`${part.get_css_name()} in ${part.get_parent()?.get_css_name()}`) &&
  !user_widgets.has(part);

const has_handles = per_class((widget: Gtk.Widget) => has_type(widget, 'GtkExpander GtkNotebook GtkPaned'));

/** The container whose handle is in `path`, if one is. That takes a press as a control does. */
export function handle_owner(path: Gtk.Widget[]): Gtk.Widget | null {
  let owner = path.find(is_handle) ?? null;
  while (owner && !has_handles(owner)) owner = owner.get_parent();
  return owner;
}

/** The widgets from `target` up to `widget`, without that. */
export function widgets_below(widget: Gtk.Widget, target: Gtk.Widget | null): Gtk.Widget[] {
  const path: Gtk.Widget[] = [];
  for (let inner = with_owner_held(target); inner !== widget; inner = inner.get_parent()) {
    if (!inner) return [];
    path.push(inner);
  }
  return path;
}

/** Whether `path`, from `widgets_below(widget)`, has a control that is no mere part of `widget`. */
export function has_other_control(widget: Gtk.Widget, path: Gtk.Widget[]): boolean {
  const is_part = (inner: Gtk.Widget): boolean =>
    is_control(widget) &&
    !(widget instanceof Gtk.WindowHandle) &&
    (is_list(inner) || !user_widgets.has(inner));
  return path.some((inner) => is_control(inner) && !is_part(inner));
}
