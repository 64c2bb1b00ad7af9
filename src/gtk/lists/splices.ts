// How to tell GTK of a change, so that each row that has widgets keeps them. It needs no GTK.
//
// GTK follows a row through "items-changed" only by looking at every item that was added, which is too slow for a long
// list. But the rows without widgets are all alike to it. So the rows with widgets are put in order among themselves,
// and then the gaps between them are given their lengths.

/** A row that has widgets, and is still shown after a change. */
export interface Move {
  /** Where GTK has it now. */
  at: number;
  to: number;
}

export interface Splice {
  position: number;
  removed: number;
  added: number;
}

/** With more wrong gaps than this, one pass over all rows with widgets is quicker than a splice for each. */
const MOST_SPLICES = 4;
/** A gap that is no longer is filled in that pass. */
const SHORT_GAP = 16;

/**
 * The splices that would each put one gap right, the nearest to the position `pivot` first.
 *
 * @param moves in the order of `at`
 */
export function gap_splices(
  moves: readonly Move[],
  count: number,
  new_count: number,
  pivot: number,
): Splice[] {
  const found: [distance: number, splice: Splice][] = [];
  let last = { at: -1, to: -1 };
  for (const next of [...moves, { at: count, to: new_count }]) {
    const growth = next.to - last.to - (next.at - last.at);
    const [removed, added] = [Math.max(0, -growth), Math.max(0, growth)];
    // Rows come at the far end of the gap, where they disturb no widget. They go at its start: GTK 4.8 loses track of
    // its widgets if a removal begins amid rows that have none.
    const is_above = next.to <= pivot && next.at < count;
    const position = is_above || removed > 0 ? last.at + 1 : next.at;
    if (growth !== 0)
      found.push([is_above ? pivot - next.to : last.to - pivot, { position, removed, added }]);
    last = next;
  }
  return found.sort((a, b) => a[0] - b[0]).map(([, splice]) => splice);
}

/** Whether `moves` need more than a few gaps put right. */
export function is_tangled(moves: readonly Move[], count: number, new_count: number): boolean {
  return (
    moves.some(({ to }, index) => index > 0 && to < moves[index - 1]!.to) ||
    gap_splices(moves, count, new_count, 0).length > MOST_SPLICES
  );
}

/** Puts `moves` in their new order, with their short gaps and no others. Gives the number of rows that this makes. */
export function untangle(moves: Move[], new_count: number): number {
  let last = { at: -1, to: -1 };
  for (const next of [...moves.sort((a, b) => a.to - b.to), { at: 0, to: new_count }]) {
    const gap = next.to - last.to - 1;
    next.at = last.at + 1 + (gap <= SHORT_GAP ? gap : 0);
    last = next;
  }
  return last.at;
}

/** Where a row that has gone would be, to judge by the rows around it. */
export function estimate(at: number, moves: readonly Move[], new_count: number): number {
  const next = moves.findIndex((move) => move.at > at);
  const last = (next < 0 ? moves.at(-1) : moves[next - 1]) ?? { at: -1, to: -1 };
  return Math.min(last.to + at - last.at, moves[next]?.to ?? Infinity, new_count - 1);
}
