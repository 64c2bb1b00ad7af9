'use deferred';

import type Gtk from 'gi://Gtk?version=4.0';
import { direct_children } from '../toolkit/widget-calls.js';
import { rank_of, set_rank, type EndGroup } from './packing.js';

/** Moves `child` to `position` in the order of packing, and then to where that puts it at its end of `box`. */
export function reorder(box: Gtk.Box, end: EndGroup | undefined, child: Gtk.Widget, position: number): void {
  const seen = direct_children(box);
  const first = end?.first();
  const at_end = new Set(first ? seen.splice(seen.indexOf(first)) : []);

  const order = merge_by_rank(seen, [...at_end].reverse()).filter((other) => other !== child);
  order.splice(position < 0 ? order.length : position, 0, child);
  order.forEach(set_rank);

  const starts = order.filter((other) => !at_end.has(other));
  const ends = order.filter((other) => at_end.has(other)).reverse();
  const wanted = [...starts, ...ends];
  box.reorder_child_after(child, wanted[wanted.indexOf(child) - 1] ?? null);
  end?.set_first(ends[0] ?? null);
}

/** Both lists in the order of packing. Each keeps its own order, which GTK's methods may have changed. */
function merge_by_rank(starts: Gtk.Widget[], ends: Gtk.Widget[]): Gtk.Widget[] {
  const order: Gtk.Widget[] = [];
  let next = 0;
  for (const start of starts) {
    for (let end = ends[next]; end && rank_of(end) < rank_of(start); end = ends[++next]) order.push(end);
    order.push(start);
  }
  return [...order, ...ends.slice(next)];
}
