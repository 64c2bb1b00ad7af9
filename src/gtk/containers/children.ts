import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { describe, is_derived, native_type_names, per_class } from '../../object/reflection.js';
import { places, type Kind } from './kind.js';
import { direct_children } from '../toolkit/widget-calls.js';
import { kind_named } from './gtk-containers.js';
import { require_addable } from '../toolkit/misuse.js';

// Every program fills a window at its start, which is too early to compile the table of all kinds.
const window = places(['child'], ['titlebar']);
const kind_of = (type_name = ''): Kind | undefined =>
  type_name === 'GtkWindow' || type_name === 'GtkApplicationWindow' ? window : kind_named(type_name);

// A C class that extends a container, as AboutDialog extends Window, fills it with parts of its own.
const own_kind = per_class((widget: Gtk.Widget) => kind_of(native_type_names(widget)[0]));
export const inherited_kind = per_class((widget: Gtk.Widget) =>
  kind_of(native_type_names(widget).find(kind_of)),
);

/** Whether the program derived `widget` straight from `Gtk.Widget`, and so parents its children itself. */
const is_custom = per_class(
  (widget: Gtk.Widget) => is_derived(widget) && native_type_names(widget)[0] === 'GtkWidget',
);

/** The widgets, mostly popovers, to which the program gave this one as their parent by hand. */
const attached = new Attachment<Set<Gtk.Widget>>();

/** How a widget leaves its place, if it must do that itself. */
export const own_removals = new Attachment<() => void>();

/** Marks the widgets that the framework shows and hides, with all that is in them. */
export const manages_visibility = new Attachment<boolean>();

export function add(container: Gtk.Widget, child: Gtk.Widget): void {
  const kind = own_kind(container);
  if (!kind?.add)
    throw new TypeError(
      `${describe(container)} is not a container that add() knows. Use its own method for a child, if it has one.`,
    );
  require_addable(container, child);
  kind.add(container, child);
}

/** The widgets that the program put into `widget`, if that is a known container. */
export function children_of(widget: Gtk.Widget): Gtk.Widget[] {
  return (
    own_kind(widget)
      ?.children(widget)
      .filter((child) => child !== null) ?? []
  );
}

/** Whether `children_of(widget)` must pass through internal parts. */
export function keeps_children_inside(widget: Gtk.Widget): boolean {
  return own_kind(widget)?.looks_inside === true;
}

/** The one child of a window or a popover. */
export function content_of(widget: Gtk.Widget): Gtk.Widget | null {
  return inherited_kind(widget)?.children(widget)[0] ?? null;
}

/** Hears that `child` was given `parent` by `set_parent()`, or with null that it is about to lose its parent. */
export function note_attached(child: Gtk.Widget, parent: Gtk.Widget | null): void {
  const old = parent ? null : child.get_parent();
  if (old) attached.get(old)?.delete(child);
  if (parent) (attached.get(parent) ?? attached.set(parent, new Set())).add(child);
}

/** Hears that `child` was put among the children of `parent`, which a box knows by itself. */
export function note_inserted(child: Gtk.Widget, parent: Gtk.Widget): void {
  if (!inherited_kind(parent)?.flat && !is_custom(parent)) note_attached(child, parent);
}

/** The children that the program attached to `widget` with `set_parent()` or the like. */
export function attached_to(widget: Gtk.Widget): Gtk.Widget[] {
  if (is_custom(widget)) return direct_children(widget);
  return [...(attached.get(widget) ?? [])].filter((child) => child.get_parent() === widget);
}

export function is_attached(parent: Gtk.Widget, child: Gtk.Widget): boolean {
  return is_custom(parent) || attached.get(parent)?.has(child) === true;
}

/** Shows `widget` and all that the program put into it, but for popovers, which showing would open. */
export function show_all(widget: Gtk.Widget): void {
  for (const child of manages_visibility.get(widget) ? [] : children_of(widget))
    if (!(child instanceof Gtk.Popover || manages_visibility.get(child))) show_all(child);
  widget.set_visible(true);
}
