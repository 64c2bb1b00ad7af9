// Which place a view should keep through a change. It needs no GTK.
import { positions_in } from './id-lists.js';
import type { Rows } from './rows.js';
import { estimate, type Move } from './splices.js';

/** An end of the list, a value of its scrollbar, or a row and how far down the view it is. */
export type Place = 'top' | 'end' | number | { id: number; y: number };

export interface Sight {
  /** How far down each row on screen is, by its id, from the top. */
  heights: Map<number, number>;
  is_at_top: boolean;
  /** Whether it is at the end, and is to stay there. */
  is_at_end: boolean;
}

export interface Change {
  /** The rows with widgets that are still shown, in their old order, with their new positions. */
  kept: readonly { id: number; at: number; to: number }[];
  /** The rows after the change. */
  shown: readonly number[];
  is_shown(id: number): boolean;
  /** The row that stands in for one that is no longer shown. */
  heir(id: number): number | undefined;
  /** The row that the user is at, if it is selected or being edited. */
  cursor: number | undefined;
  is_editing: boolean;
  /** Whether all rows were sorted or filtered. Otherwise a row that leaves its neighbours leaves the view too. */
  is_wholesale: boolean;
}

interface Choice {
  place: Place | null;
  /** A row that must stay in sight. */
  wanted?: number | undefined;
  /** A row that stays on screen. */
  steady?: number | undefined;
}

/** Within this many rows, one that stays tells where another has been. */
const NEAR = 50;

export function choose_place(
  { heights, is_at_top, is_at_end }: Sight,
  change: Change,
  last_steady?: number,
): Choice {
  const { kept, cursor, is_editing, is_wholesale } = change;
  const are_close = (a?: { to: number }, b?: { to: number }): boolean =>
    !!a && !!b && a.to < b.to && b.to - a.to <= heights.size;
  const in_sight = kept.filter(({ id }) => heights.has(id));
  const staying = kept.filter(
    (row, index) =>
      heights.has(row.id) &&
      (is_wholesale ||
        row.at === row.to ||
        are_close(kept[index - 1], row) ||
        are_close(row, kept[index + 1])),
  );
  const followed = (is_editing ? in_sight : staying).find(({ id }) => id === cursor)?.id;
  const hold = (id: number): Choice => ({ place: { id, y: heights.get(id)! }, steady: id });

  if (followed !== undefined && (is_editing || is_wholesale)) return hold(followed);
  // In a grid, the first line is held by the same item each time, or it would drift as items come one by one.
  const first_line = staying
    .map(({ id }) => id)
    .filter((id) => heights.get(id) === heights.get(staying[0]!.id));
  const steady = first_line.find((id) => id === last_steady) ?? first_line[0];
  if (is_at_end) return { place: 'end', steady };
  if (is_at_top) return { place: 'top', wanted: followed, steady };
  // Where the rows in sight have scattered, none of them is the user's place, and the view stays where it is.
  const turns = in_sight.filter((row, index) => index > 0 && row.to < in_sight[index - 1]!.to).length;
  if (turns > 2 || (turns > 0 && staying.length < (2 / 3) * in_sight.length)) {
    const { id, at } = in_sight[0]!;
    return { place: { id: change.shown[at] ?? change.shown.at(-1)!, y: heights.get(id)! } };
  }
  if (steady !== undefined) return hold(steady);

  const [[first, y] = []] = heights;
  const heir = first === undefined ? undefined : change.heir(first);
  return { place: heir === undefined ? null : { id: heir, y: y! } };
}

/** The row that takes the place of one that is no longer shown, and was at `position` of `before`. */
export function heir_of<T>(
  id: number,
  position: number | undefined,
  before: readonly number[],
  rows: Rows<T>,
  kept: readonly Move[],
): number | undefined {
  const { shown } = rows;
  const twin = rows.successors.get(id);
  if (twin !== undefined && shown.includes(twin)) return twin;
  if (position === undefined) return undefined;
  const ancestor = rows.slots.has(id) ? rows.ancestors(id).find((above) => shown.includes(above)) : undefined;
  if (ancestor !== undefined) return ancestor;
  // With no row nearby to judge by, the change was large, and so has left `before` as it was.
  const is_alone = !kept.some(({ at }) => Math.abs(at - position) < NEAR);
  const after = is_alone ? before.slice(position) : [];
  const positions = positions_in(shown, after);
  return after.find((other) => positions.has(other)) ?? shown[estimate(position, kept, shown.length)];
}
