// What a drop at a point of a view would mean.
'use deferred';

import type Graphene from 'gi://Graphene?version=1.0';
import Gtk from 'gi://Gtk?version=4.0';
import type { ListCore } from './list-core.js';
import { place_after, place_before, type Destination } from './rearranging.js';
import { TOP } from './slots.js';

export interface Spot extends Destination {
  /** The row that shows the user where that is, and its style class meanwhile. */
  mark?: { row: Gtk.Widget; style: string };
}

interface RowOnScreen {
  id: number;
  row: Gtk.Widget;
  bounds: Graphene.Rect;
}

export function rows_on_screen<T>({ cells, scrolled }: ListCore<T>): RowOnScreen[] {
  return [...cells.by_row()].flatMap(([id, own]) => {
    const row = cells.mapped_row_widget(own);
    return row ? [{ id, row, bounds: row.compute_bounds(scrolled)[1] }] : [];
  });
}

export function drop_spot<T>(core: ListCore<T>, x: number, y: number): Spot {
  const { rows, view } = core;
  const is_grid = view instanceof Gtk.GridView;
  const is_mirrored = is_grid && view.get_direction() === Gtk.TextDirection.RTL;
  const on_screen = rows_on_screen(core).filter(({ id }) => rows.slots.has(id));
  // The first row that the point does not come after.
  const hit = on_screen.find(({ bounds: { origin, size } }) => {
    const is_beyond = is_mirrored ? x < origin.x : x >= origin.x + size.width;
    return y < origin.y + size.height && !(is_grid && is_beyond && y >= origin.y);
  });
  const [before, after] = is_grid
    ? is_mirrored
      ? ['right', 'left']
      : ['left', 'right']
    : ['above', 'below'];
  const marked = (place: Destination, row: Gtk.Widget | undefined, side: string | undefined): Spot => ({
    ...place,
    ...(row && { mark: { row, style: `xfc-drop-${side}` } }),
  });
  if (!hit) return marked({ parent: TOP, before: null }, on_screen.at(-1)?.row, after);

  const { id, row, bounds } = hit;
  const { origin, size } = bounds;
  const across = y < origin.y ? 0 : is_mirrored ? origin.x + size.width - x : x - origin.x;
  const share = is_grid ? across / size.width : (y - origin.y) / size.height;
  if (rows.takes_children(id) && share > 0.25 && share < 0.75)
    return marked({ parent: id, before: null }, row, 'into');
  if (share < 0.5) return marked(place_before(rows, id), row, before);
  // Below an open row is above its first child.
  const next = on_screen[on_screen.indexOf(hit) + 1]?.id;
  const is_child = next !== undefined && rows.slots.parents[next] === id;
  return marked(is_child ? place_before(rows, next) : place_after(rows, id), row, after);
}
