import GLib from 'gi://GLib?version=2.0';
import type GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { report } from '../../object/errors.js';
import { needs_workaround } from '../../object/workarounds.js';
import { track_obj } from '../../sigc/slot.js';
import { with_owner_held } from '../toolkit/internal-parts.js';
import type { CellHost, CellMaker, ListCell } from './content.js';
import type { Rows } from './rows.js';

/** A cell in GTK's hands, and the row that it shows. */
export interface PlacedCell<T> {
  readonly cell: ListCell<T>;
  readonly holder: Gtk.ListItem;
  readonly column: number;
  id: number;
  position: number;
  /** The model's item when the cell was filled. GTK gives it another when it takes the cell for another row. */
  token: GObject.Object | null;
}

export function is_in_visible_column<T>({ cell }: PlacedCell<T>): boolean {
  return cell.widget.get_parent()?.get_visible() ?? false;
}

interface CellSource<T> extends CellHost<T> {
  /** The ids of the rows, as GTK knows them. */
  shown(): readonly number[];
  rows: Rows<T>;
  /** Called when GTK is at rest after it has taken cells for other rows. */
  on_rest(changed: Set<number>): void;
}

/** In milliseconds. */
const DELAY = 40;
const MOST_DELAYS = 50;

/** The cells that GTK has asked a list for. */
export class Cells<T> {
  /** While GTK is told of a change, its positions mean nothing, and no cell is filled. */
  is_frozen = false;
  /** Whether a cell is being made or filled. */
  is_busy = false;
  /** Whether `act()` is under way. */
  is_acting = false;
  has_acted = false;
  /** One for each column. */
  readonly makers: CellMaker<T>[] = [];

  readonly #cells = new Map<Gtk.ListItem, PlacedCell<T>>();
  readonly #view: Gtk.Widget;
  readonly #source: CellSource<T>;
  #changed: Set<number> | null = null;
  #is_restless = false;

  constructor(view: Gtk.Widget, source: CellSource<T>) {
    this.#view = view;
    this.#source = source;
  }

  // Not "unbind" or "teardown": GTK emits those when a row is freed, which may be during a collection.
  make_factory(maker: CellMaker<T>): Gtk.ListItemFactory {
    const [factory, column] = [new Gtk.SignalListItemFactory(), this.makers.push(maker) - 1];
    const slot = (work: (holder: Gtk.ListItem) => void): ((holder: unknown) => void) =>
      track_obj(work as (holder: unknown) => void, this.#view);
    // Both the cell and its row act on a click, so one with Ctrl is undone at once.
    const is_heard_twice = this.#view instanceof Gtk.ColumnView && needs_workaround('column-click');
    const add = (holder: Gtk.ListItem): void => {
      const cell = this.#busy_with(() => maker.make(this.#source));
      this.#cells.set(holder, { cell, holder, column, id: -1, position: -1, token: null });
      holder.set_child(cell.widget);
      if (!is_heard_twice) return;
      holder.set_selectable(false);
      holder.set_activatable(false);
    };
    const bind = (holder: Gtk.ListItem): void => {
      const placed = this.is_frozen ? undefined : this.#cells.get(holder);
      if (placed) this.#fill(placed, false);
    };
    factory.signal_setup().connect(slot(add));
    factory.signal_bind().connect(slot(bind));
    return factory;
  }

  /** The cells that show a row, by its id, in the order of the rows and of the columns. */
  by_row(among?: ReadonlySet<number>): Map<number, PlacedCell<T>[]> {
    const rows = new Map<number, PlacedCell<T>[]>();
    const filled = [...this.#cells.values()].filter(({ id }) => among?.has(id) ?? id >= 0);
    for (const placed of filled.sort((a, b) => a.position - b.position || a.column - b.column))
      if (this.is_current(placed) && !rows.get(placed.id)?.push(placed)) rows.set(placed.id, [placed]);
    return rows;
  }

  of_row(id: number): PlacedCell<T>[] {
    return this.by_row(new Set([id])).get(id) ?? [];
  }

  /** Whether GTK still has the cell in the row for which it was filled. */
  is_current(placed: PlacedCell<T>): boolean {
    return placed.holder.get_item() === placed.token && this.#is_in_view(placed);
  }

  /** GTK's own widget for the row of a cell. */
  row_widget({ cell }: PlacedCell<T>): Gtk.Widget {
    const parent = cell.widget.get_parent()!;
    return with_owner_held(this.#view instanceof Gtk.ColumnView ? parent.get_parent()! : parent);
  }

  /** The same for the cells of a row, if that is on screen or just beyond. GTK unmaps the others. */
  mapped_row_widget(own: PlacedCell<T>[]): Gtk.Widget | undefined {
    const placed = own.find(({ cell }) => cell.widget.get_mapped());
    return placed && this.row_widget(placed);
  }

  /** The row that is `part` or holds it. */
  row_of(part: Gtk.Widget): number | undefined {
    // The outermost, since a cell may have a list of its own.
    let [row, inner]: (Gtk.Widget | undefined)[] = [];
    for (
      let outer: Gtk.Widget | null = part;
      inner !== this.#view;
      [inner, outer] = [outer, outer.get_parent()]
    ) {
      if (!outer) return undefined;
      if (outer instanceof Gtk.ListBase) row = inner;
    }
    if (row) for (const { cell, id } of this.#cells.values()) if (cell.widget.is_ancestor(row)) return id;
    return undefined;
  }

  /** Has GTK hold on to the row at `position`, which makes its widgets and scrolls to it. */
  anchor(position: number): void {
    this.act('scroll-to-item', GLib.Variant.new_uint32(position));
  }

  /** Activates one of GTK's "list." actions. In a column view, only the rows can reach those. */
  act(action: 'scroll-to-item' | 'select-item', parameter: GLib.Variant): void {
    const any = [...this.#cells.values()].find((placed) => this.#is_in_view(placed));
    this.is_acting = this.has_acted = true;
    any?.cell.widget.activate_action(`list.${action}`, parameter);
    this.is_acting = false;
  }

  /** Fills the cells whose row is another now, or is `stale`. */
  refresh(stale: ReadonlySet<number>): void {
    for (const placed of this.#cells.values())
      try {
        if (this.#is_in_view(placed)) this.#fill(placed, stale.has(placed.id));
        else placed.id = -1;
      } catch (error) {
        report(error); // The other cells must not go on showing the wrong items.
      }
    this.#rest_soon();
  }

  /** Disposes the cells that GTK has dropped, or all. */
  prune(all = false): void {
    for (const [holder, placed] of this.#cells) {
      if (!all && this.#is_in_view(placed)) continue;
      this.#cells.delete(holder);
      holder.set_child(null);
      if (!placed.cell.widget.get_parent()) placed.cell.widget.dispose();
    }
  }

  /** Has a row described anew, though its item is the same. */
  note_changed(id: number): void {
    this.#rest_soon().add(id);
  }

  #is_in_view({ cell }: PlacedCell<T>): boolean {
    return cell.widget.is_ancestor(this.#view);
  }

  #fill(placed: PlacedCell<T>, is_stale: boolean): void {
    const { holder, cell, id: old } = placed;
    placed.position = holder.get_position();
    placed.token = holder.get_item();
    const { rows } = this.#source;
    const id = (placed.id = this.#source.shown()[placed.position] ?? -1);
    if (id < 0 || !rows.slots.has(id)) return;
    const is_new = id !== old || is_stale;
    if (is_new) this.note_changed(id);
    if (is_new || cell.follow)
      this.#busy_with(() => {
        cell.follow?.(id);
        if (is_new && rows.slots.has(id)) cell.show(rows.item(id), id);
      });
  }

  #busy_with<V>(work: () => V): V {
    const was_busy = this.is_busy;
    this.is_busy = true;
    try {
      return work();
    } finally {
      this.is_busy = was_busy;
    }
  }

  // Not while rows fly past, since most of those are never looked at. Then those on screen are seen to now and then.
  #rest_soon(): Set<number> {
    this.#is_restless = true;
    if (this.#changed) return this.#changed;
    const changed = new Set<number>();
    let delays = 0;
    const rest = (): boolean => {
      const is_restless = this.#is_restless;
      this.#is_restless = false;
      if (is_restless && ++delays % MOST_DELAYS !== 0) return GLib.SOURCE_CONTINUE;
      this.prune();
      const due = is_restless ? this.#on_screen(changed) : changed;
      if (!is_restless) this.#changed = null;
      this.#source.on_rest(due);
      return is_restless;
    };
    GLib.timeout_add(GLib.PRIORITY_DEFAULT_IDLE, DELAY, track_obj(rest, this.#view));
    return (this.#changed = changed);
  }

  /** Takes the rows that are on screen out of `ids`. */
  #on_screen(ids: Set<number>): Set<number> {
    const mapped = [...this.#cells.values()].filter(
      ({ cell, id }) => cell.widget.get_mapped() && ids.delete(id),
    );
    return new Set(mapped.map(({ id }) => id));
  }
}
