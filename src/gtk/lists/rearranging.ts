// Where rows go when the user moves them, by the pointer or by the keyboard.
'use deferred';

import { has_ended } from '../../sigc/lifetime.js';
import type { ListCore } from './list-core.js';
import type { Rows } from './rows.js';
import { TOP } from './slots.js';

/** A place among the children of a row: before one of them, or at their end. */
export interface Destination {
  parent: number;
  before: number | null;
}

/** The selected rows, less those that go with a selected ancestor anyway. */
export function rows_to_move<T>(rows: Rows<T>): number[] {
  return rows.selection().filter((id) => !rows.ancestors(id).some((above) => rows.selected.has(above)));
}

export function place_before<T>(rows: Rows<T>, id: number): Destination {
  return { parent: rows.slots.parents[id]!, before: id };
}

export function place_after<T>(rows: Rows<T>, id: number): Destination {
  const parent = rows.slots.parents[id]!;
  const siblings = rows.children(parent);
  return { parent, before: siblings[siblings.indexOf(id) + 1] ?? null };
}

/** Whether rows of `rows` itself can go there. Among their siblings, a sort would undo the move. */
export function can_move<T>(rows: Rows<T>, ids: number[], { parent }: Destination): boolean {
  if (rows.is_inside(parent, ids)) return false;
  return !rows.is_sorted || ids.some((id) => rows.slots.parents[id] !== parent);
}

/** Where a key takes rows: `step` shown siblings further, into the sibling above, or out of their parent. */
export function destination_of<T>(
  rows: Rows<T>,
  ids: number[],
  step: number | 'in' | 'out',
): Destination | undefined {
  const { parents } = rows.slots;
  const edge = (typeof step === 'number' && step > 0 ? ids.at(-1) : ids[0])!;
  const parent = parents[edge]!;
  if (step === 'out') return parent === TOP ? undefined : place_after(rows, parent);
  const siblings = rows.shown.filter((id) => parents[id] === parent);
  const other = siblings[siblings.indexOf(edge) + (step === 'in' ? -1 : step)];
  if (other === undefined) return undefined;
  if (step === 'in') return rows.takes_children(other) ? { parent: other, before: null } : undefined;
  return step < 0 ? place_before(rows, other) : place_after(rows, other);
}

/** Moves rows of `source` to a place in `target`, selects them there, and tells both. */
export async function move_rows<T, S extends T>(
  source: ListCore<S>,
  ids: number[],
  target: ListCore<T>,
  { parent, before }: Destination,
): Promise<void> {
  const [from, to] = [source.rows, target.rows];
  const are_there = from.watch(ids);
  const is_there = to.watch([parent, before ?? TOP].filter((id) => id !== TOP));
  const loading = target.change(() => to.load(parent));
  // Its failure has been reported.
  if (loading && !(await loading.then(() => true).catch(() => false))) return;
  if (!are_there() || !is_there() || has_ended(source.scrolled) || has_ended(target.scrolled)) return;
  // A slot of the selection may read the program's data, which is right only after the move has been told.
  source.as_one(() => target.as_one(() => move_now(source, ids, target, { parent, before })));
}

function move_now<T, S extends T>(
  source: ListCore<S>,
  ids: number[],
  target: ListCore<T>,
  { parent, before }: Destination,
): void {
  const [from, to] = [source.rows, target.rows];
  const [items, origins] = [from.items(ids), new Set(ids.map((id) => from.slots.parents[id]!))];
  const is_within = (source as object) === target;
  if (is_within) {
    const [old, is_local] = [to.children(parent).slice(), origins.size === 1 && origins.has(parent)];
    target.change(() => to.move(ids, parent, before));
    if (is_local && to.children(parent).every((id, index) => id === old[index])) return;
    origins.delete(parent);
  } else {
    source.change(() => from.remove(ids));
  }
  const arrived = is_within ? ids : target.change(() => to.insert(items, parent, before));
  target.select(() => to.disclose(arrived));
  if (!is_within) target.focus(arrived[0]!);
  target.viewpoint.reveal(arrived.includes(target.cursor.id ?? TOP) ? target.cursor.id! : arrived[0]!);

  // A slot may reload either view. So all is read first, and the rows are never missing from the program's data.
  const reports = [report(target, parent, items), ...[...origins].map((id) => report(source, id, []))];
  for (const tell of reports) tell();
}

function report<T>({ rows, rearranged }: ListCore<T>, parent: number, arrived: T[]): () => void {
  const [items, owner] = [rows.items(rows.children(parent)), parent === TOP ? null : rows.item(parent)];
  return () => rearranged.emit(items, arrived, owner);
}
