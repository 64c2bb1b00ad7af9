'use deferred';

import type Gtk from 'gi://Gtk?version=4.0';
import { hold_through_collection } from '../toolkit/hold.js';
import { births } from '../toolkit/user-widgets.js';
import { expander_of } from '../toolkit/expander.js';
import { inherited_kind, is_attached, own_removals } from './children.js';
import type { Kind } from './kind.js';

/** How many levels of internal parts may lie between a container and its child. */
const MAX_NESTING = 5;

const by_hand: Kind = { children: () => [], remove: (_parent, child) => child.unparent() };

/** Takes `child` out of its container. False if that is of no known kind, or the child is an internal part. */
export function detach(child: Gtk.Widget): boolean {
  const removal = own_removals.get(child);
  removal?.();
  if (removal) return true;
  const holder = holder_of(child);
  holder?.kind.remove(holder.container, child);
  return holder !== undefined || child.get_parent() === null;
}

function holder_of(child: Gtk.Widget): { container: Gtk.Widget; kind: Kind } | undefined {
  const parent = child.get_parent();
  if (parent && is_attached(parent, child)) return { container: parent, kind: by_hand };

  const parent_kind = parent && inherited_kind(parent);
  let holder = parent && parent_kind?.flat ? { container: parent, kind: parent_kind } : undefined;

  // A notebook's page has an internal stack as its parent, and a tab's a bin. The outermost that claims it is the true one.
  let container = parent ?? expander_of(child);
  for (let level = 0; container && level < MAX_NESTING; level++) {
    const kind = inherited_kind(container);
    if (kind && !kind.flat && kind.children(container).includes(child)) holder = { container, kind };
    // A container that the program made is no part of another.
    container = births.has(container) ? undefined : (container.get_parent() ?? undefined);
  }
  if (holder && holder.container !== parent) hold_through_collection([holder.container]);
  return holder;
}
