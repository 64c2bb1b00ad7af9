// When a row is edited, and what follows the change to its item.
'use deferred';

import Gtk from 'gi://Gtk?version=4.0';
import { watch_promise } from '../../object/errors.js';
import { is_in_visible_column, type PlacedCell } from './cells.js';
import { on_row_key } from './keys.js';
import type { ListCore } from './list-core.js';

/** F2 edits the focused row, and Space toggles its first check box. */
export function add_cell_keys<T>(core: ListCore<T>): void {
  on_row_key(core, 0, (key, id) => {
    if (key === 'F2') return edit_row(core, id);
    const is_for_row = key === 'space' && core.cursor.focus?.get_parent() instanceof Gtk.ListBase;
    const check = is_for_row ? visible_cells(core, id).find(({ cell }) => cell.toggle) : undefined;
    check?.cell.toggle?.();
    return check !== undefined;
  });
}

/** Edits an item as soon as its row has cells. */
export function start_editing<T>(core: ListCore<T>, item: T, column?: number): void {
  if (!core.cells.makers.some(({ is_editable }, index) => is_editable && index === (column ?? index)))
    throw new RangeError('There is no text to edit here. Give the list or the column a function "edit".');
  const id = core.reveal(item);
  if (!core.is_waiting && edit_row(core, id, column)) return;
  const is_there = core.rows.watch([id]);
  core.after_layout = () => is_there() && edit_row(core, id, column);
  core.viewpoint.reveal(id);
}

/** Lets the user edit a row, in a column or in the first that can be edited. Tells whether it could. */
function edit_row<T>(core: ListCore<T>, id: number, column?: number): boolean {
  if (core.cursor.id !== id || !core.cursor.focus) core.focus(id);
  const placed = editable_cells(core, id).find((each) => each.column === (column ?? each.column));
  placed?.cell.edit?.();
  if (placed) core.viewpoint.reveal(id);
  return placed !== undefined;
}

export function alter_item<T>(core: ListCore<T>, id: number, work: (item: T) => unknown): void {
  const { rows } = core;
  if (!rows.slots.has(id)) return;
  const is_there = rows.watch([id]);
  const show = (): void => {
    if (is_there()) core.change(() => rows.touch([id]));
  };
  let result: unknown;
  try {
    result = work(rows.item(id));
  } finally {
    if (result instanceof Promise) watch_promise(result.finally(show));
    else show();
  }
}

export function leave_cell<T>(core: ListCore<T>, id: number, from: Gtk.Widget, step?: number): void {
  const cells = editable_cells(core, id);
  const index = cells.findIndex(({ cell }) => cell.widget === from || from.is_ancestor(cell.widget));
  // The focus may have gone elsewhere already.
  if (index < 0 || !core.cursor.focus?.is_ancestor(from)) return;
  const next = step && cells[index + step];
  if (next) next.cell.edit?.();
  else core.cursor.focus_row(id);
  if (step !== undefined) core.viewpoint.reveal(id);
}

function editable_cells<T>(core: ListCore<T>, id: number): PlacedCell<T>[] {
  return visible_cells(core, id).filter(({ cell }) => cell.edit);
}

function visible_cells<T>({ cells }: ListCore<T>, id: number): PlacedCell<T>[] {
  return cells.of_row(id).filter(is_in_visible_column);
}
