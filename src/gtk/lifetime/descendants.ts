// Finding the program's widgets in a tree, without a look inside GTK's.
'use deferred';

import type Gtk from 'gi://Gtk?version=4.0';
import { native_type_names, per_class } from '../../object/reflection.js';
import { attached_to, children_of, keeps_children_inside } from '../containers/children.js';
import { handed_widgets, user_widgets } from '../toolkit/user-widgets.js';
import { is_ancestor } from '../toolkit/widget-calls.js';
import { named_children } from './records.js';

/** These hold nothing but what `children_of()` and `attached_to()` give. Naming one only saves a search. */
const TRANSPARENT = new RegExp(
  '^(Gtk(Widget|Box|CenterBox|Grid|Frame|Overlay|Revealer|Stack|Expander|TreeExpander|ScrolledWindow|Viewport|ListBoxRow|' +
    'FlowBoxChild|Popover|(Check|Link|Menu|Spin|Toggle)?Button|(Password|Search)?Entry|Label|Inscription|Image|Picture|' +
    'Separator|Spinner|Switch|Scale|ProgressBar|LevelBar|DrawingArea)|Adw(ActionRow|Avatar|Bin|Clamp))$',
);

const is_opaque = per_class((widget: Gtk.Widget) => !TRANSPARENT.test(native_type_names(widget)[0] ?? ''));

// Of those that keep their children among internal parts, only an action row is looked into: it has none but boxes,
// labels and an image, and a search for each of a thousand rows would be slow.
const known_children = (widget: Gtk.Widget): Gtk.Widget[] => [
  ...(keeps_children_inside(widget) && is_opaque(widget) ? [] : children_of(widget)),
  ...attached_to(widget),
  ...(named_children.get(widget)?.values() ?? []),
];

const may_hide_any = (widget: Gtk.Widget): boolean =>
  is_opaque(widget) || known_children(widget).some(may_hide_any);

/** How a widget was found: as a known container's child, by a search, or as one that GTK handed to the program. */
export type Place = 'known' | 'unknown' | 'handed';

/**
 * Calls `visit` for `root` and for each of the program's widgets below it, parents first. It may change the tree, and
 * returns false for a widget that it has met before.
 */
export function for_each_descendant(
  root: Gtk.Widget,
  visit: (widget: Gtk.Widget, place: Place) => boolean,
): void {
  const seen = new Set<Gtk.Widget>();
  let needs_search = false;

  function descend(widget: Gtk.Widget, place: Place): void {
    seen.add(widget);
    if (!visit(widget, place)) return;
    needs_search ||= is_opaque(widget);
    const children = known_children(widget);
    // A collapsed expander, or a dialog that is not shown, keeps its child out of GTK's tree.
    const apart = new Set(children.filter((child) => !is_ancestor.call(child, widget)));
    for (const child of children)
      if (apart.has(child)) for_each_descendant(child, visit);
      else if (is_ancestor.call(child, widget) && !seen.has(child)) descend(child, 'known');
  }

  descend(root, 'known');
  const is_left = (widget: Gtk.Widget): boolean => !seen.has(widget) && is_ancestor.call(widget, root);
  if (needs_search)
    for (const widget of outermost_first(user_widgets.inside(root).filter((widget) => !seen.has(widget))))
      if (is_left(widget)) descend(widget, 'unknown');
  for (const widget of handed_widgets.inside(root)) if (is_left(widget)) visit(widget, 'handed');
}

/** `root` and the program's widgets below it, parents first. */
export function descendants_of(root: Gtk.Widget): Gtk.Widget[] {
  const widgets = new Set<Gtk.Widget>();
  for_each_descendant(root, (widget) => !widgets.has(widget) && !!widgets.add(widget));
  return [...widgets];
}

/** Those of `widgets` that are no known child of another, each after those that it is in. */
function outermost_first(widgets: Gtk.Widget[]): Gtk.Widget[] {
  const known = new Set(widgets.flatMap(known_children));
  const tops = widgets.filter((widget) => !known.has(widget));
  const nests = tops.filter(may_hide_any);
  const depths = new Map(
    tops.map((top) => [top, nests.filter((nest) => is_ancestor.call(top, nest)).length]),
  );
  return tops.sort((a, b) => depths.get(a)! - depths.get(b)!);
}
