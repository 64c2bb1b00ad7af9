// What a widget is to a user: its role, its name and its text. GTK tells the last two only to screen readers.
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { parts_of } from '../gtk/toolkit/internal-parts.js';
import { Attachment } from '../object/attachment.js';
import { native_type_names } from '../object/reflection.js';
import { is_entry_row, is_row, row_of, title_of } from './rows.js';

/** The name of a `Gtk.AccessibleRole`, in lower case. */
export type Role = Lowercase<Exclude<keyof typeof Gtk.AccessibleRole, '$gtype'>>;

const ROLES = new Map(Object.entries(Gtk.AccessibleRole).map(([name, role]) => [role, name.toLowerCase()]));

/** Where GTK's versions differ, it is one role on all, so that a test means the same on each. */
export function role_of(widget: Gtk.Widget): Role {
  const role = ROLES.get(widget.get_accessible_role()) ?? 'widget';
  if (widget instanceof Gtk.Window && /^(widget|application)$/.test(role)) return 'window';
  if (is_entry_row(widget)) return 'text_box';
  return role === 'toggle_button' ? 'button' : (role as Role);
}

/** The roles that take their name from the text inside. */
export const is_named_by_content = (role: Role): boolean =>
  /^(button|checkbox|radio|menu_item.*|link|tab)$/.test(role);

/** The roles that a user operates. What is inside one is its own business. */
export const is_control = (role: Role): boolean =>
  is_named_by_content(role) || /^(text_box|search_box|spin_button|slider|combo_box|switch)$/.test(role);

/** The widgets on screen below `widget`, and itself, in reading order. An open menu is below its item. */
export function on_screen(widget: Gtk.Widget): Gtk.Widget[] {
  return widget.get_mapped() ? [widget, ...parts_of(widget).flatMap(on_screen)] : [];
}

/** The text that `widget` itself shows. */
export function text_of(widget: Gtk.Widget): string | undefined {
  if (widget instanceof Gtk.Label || widget instanceof Gtk.Inscription) return widget.get_text() ?? undefined;
  if (widget instanceof Gtk.TextView) return widget.get_buffer().text;
  const is_field = widget instanceof Gtk.Editable && !(widget.get_parent() instanceof Gtk.Editable);
  return is_field ? widget.get_text() : undefined;
}

const given_names = new Attachment<string | undefined>();

/** The name that the program gave, or else the text of the label whose mnemonic widget this is. */
export function own_label_of(widget: Gtk.Widget): string | undefined {
  const labels = widget.list_mnemonic_labels().filter((label) => label instanceof Gtk.Label);
  return given_names.get(widget) ?? labels.find((label) => !label.is_ancestor(widget))?.get_text();
}

/** Its own label, or else the title of the row that it is or is the control of. */
export function label_of(widget: Gtk.Widget): string | undefined {
  return own_label_of(widget) ?? row_title_of(widget);
}

function row_title_of(widget: Gtk.Widget): string | undefined {
  const row = widget instanceof Gtk.Label ? undefined : row_of(widget);
  return row && title_of(row);
}

/** The widget of which `widget` is only a face, with the same name or text. */
export function whole_of(widget: Gtk.Widget): Gtk.Widget {
  const parent = widget.get_parent();
  if (widget instanceof Gtk.ToggleButton && parent instanceof Gtk.MenuButton) return parent;
  return row_of(widget) ?? widget;
}

/** What a screen reader calls `widget`. */
export function name_of(widget: Gtk.Widget): string {
  if (widget instanceof Gtk.Window) return widget.get_title() ?? '';
  if (widget instanceof Gtk.Label) return is_caption(widget) ? '' : widget.get_text();
  if (is_row(widget)) return label_of(widget) || widget.get_tooltip_text() || '';
  const content = is_named_by_content(role_of(widget)) ? content_of(widget) : undefined;
  const own = own_label_of(widget) || content || dialog_title_of(widget) || widget.get_tooltip_text();
  return own || row_title_of(widget) || '';
}

function dialog_title_of(widget: Gtk.Widget): string | undefined {
  if (!native_type_names(widget).includes('AdwDialog')) return undefined;
  return (widget as unknown as { get_title(): string }).get_title();
}

/** Whether `label` gives its text to a button or the like, whose name that then is. */
function is_caption(label: Gtk.Widget): boolean {
  for (let outer = label.get_parent(); outer && !(outer instanceof Gtk.Popover); outer = outer.get_parent())
    if (is_named_by_content(role_of(outer)) && !(outer instanceof Gtk.Expander)) return true;
  return false;
}

function content_of(widget: Gtk.Widget): string | undefined {
  const parts = parts_of(widget).filter(
    (part) => part.get_visible() && part.get_child_visible() && !(part instanceof Gtk.Popover),
  );
  return parts.map((part) => (part instanceof Gtk.Label ? part.get_text() : content_of(part))).find(Boolean);
}

// A name cannot be read back, so it is noted as it is set.
const { update_property, reset_property } = Gtk.Accessible.prototype;
Object.assign(Gtk.Accessible.prototype, {
  update_property(this: Gtk.Widget, properties: Gtk.AccessibleProperty[], values: unknown[]): void {
    update_property.call(this, properties, values as GObject.Value[]);
    const name = values[properties.indexOf(Gtk.AccessibleProperty.LABEL)];
    if (name !== undefined)
      given_names.set(this, name instanceof GObject.Value ? String(name.get_string()) : (name as string));
  },
  reset_property(this: Gtk.Widget, property: Gtk.AccessibleProperty): void {
    reset_property.call(this, property);
    if (property === Gtk.AccessibleProperty.LABEL) given_names.take(this);
  },
});
