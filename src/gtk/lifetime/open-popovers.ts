'use deferred';

import Gtk from 'gi://Gtk?version=4.0';
import { needs_workaround } from '../../object/workarounds.js';
import { hold_through_collection } from '../toolkit/hold.js';
import { parts_of } from '../toolkit/internal-parts.js';
import { descendants_of } from './descendants.js';

/** Closes the popovers in `root`. One that goes while it is open keeps its grab, and no window would get input again. */
export function close_popovers(root: Gtk.Widget): void {
  if (!root.get_realized() || !needs_workaround('popover-grab')) return;
  const [owners, popovers] = [descendants_of(root), new Set<Gtk.Widget>()];

  // Those that are GTK's own, such as a drop-down's, have the focus while they are open.
  let inner = root.get_root()?.get_focus()?.get_native();
  // A submenu that the pointer has opened may not have it yet.
  if (inner instanceof Gtk.PopoverMenu && inner.is_ancestor(root))
    for (const submenu of open_below(inner)) popovers.add(submenu);
  for (; inner instanceof Gtk.Popover && inner.is_ancestor(root); inner = inner.get_parent()?.get_native())
    popovers.add(inner);
  for (const widget of [...owners].reverse()) if (widget instanceof Gtk.Popover) popovers.add(widget);

  for (const popover of popovers) popover.set_visible(false);
  hold_through_collection(owners);
}

/** The innermost come first. */
function open_below(widget: Gtk.Widget): Gtk.Widget[] {
  return parts_of(widget)
    .filter((part) => part.get_mapped())
    .flatMap((part) => [...open_below(part), ...(part instanceof Gtk.Popover ? [part] : [])]);
}
