// What assistive technology is told of rows. GTK leaves them nameless before 4.12, and knows nothing of a tree's.
import { set_accessible_name } from '../toolkit/accessible-name.js';
import { is_in_visible_column, type Cells, type PlacedCell } from './cells.js';

/** The texts of a row's cells. */
export function name_from<T>(cells: PlacedCell<T>[]): string {
  return cells
    .filter(is_in_visible_column)
    .map(({ cell }) => cell.name())
    .filter(Boolean)
    .join(', ');
}

export function describe_rows<T>(
  cells: Cells<T>,
  ids: ReadonlySet<number>,
  name_of: (id: number, own: PlacedCell<T>[]) => string,
): void {
  for (const [id, own] of ids.size > 0 ? cells.by_row(ids) : []) {
    const row = cells.row_widget(own[0]!);
    set_accessible_name(row, name_of(id, own));
    for (const { cell } of own) cell.describe?.(row);
  }
}
