import Gio from 'gi://Gio?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { gap_splices, untangle, type Move, type Splice } from './splices.js';

/** A row that keeps its widgets through a change. */
export interface KeptRow extends Move {
  id: number;
  /** The model's item, by which GTK knows the row. */
  token: GObject.Object;
}

export interface RowSource {
  /** The ids of the rows, as GTK knows them. */
  shown(): readonly number[];
  selected: Set<number>;
  multiple: boolean;
  /** The user has changed the selection. */
  on_selection(): void;
}

/** Tells GTK how many rows there are, where those with widgets have gone, and which are selected. Its items are blanks. */
export class RowModel extends derivable(GObject.Object) {
  static {
    set_type_name(this, 'XfcRowModel');
    Object.defineProperty(this, GObject.interfaces, { value: [Gio.ListModel, Gtk.SelectionModel] });
  }

  count = 0;
  /** While this holds, GTK's own wishes for the selection are ignored. */
  is_locked = false;
  /** The row that was last clicked with Ctrl. A selection with Shift starts there, even if it is not selected. */
  last_toggled: number | undefined;

  readonly #source: RowSource;
  /** During a change, the only rows that are known, by position. */
  #kept: Map<number, KeptRow> | null = null;
  #had_selection = false;

  constructor(source: RowSource) {
    super();
    this.#source = source;
  }

  /** This object, as the types that it implements. */
  get model(): Gtk.SelectionModel {
    return this as GObject.Object as Gtk.SelectionModel;
  }

  /** Puts `rows` in their new order. */
  reorder(rows: KeptRow[], new_count: number): void {
    this.#splice({ position: 0, removed: this.count, added: untangle(rows, new_count) }, rows);
  }

  /**
   * Brings the rows, which are in order, to their new positions.
   *
   * @param has_widgets tells which rows still matter: each splice may push some out of GTK's reach.
   */
  spread(rows: KeptRow[], new_count: number, pivot: number, has_widgets: (row: KeptRow) => boolean): void {
    for (;;) {
      const [splice, next] = gap_splices(rows, this.count, new_count, pivot);
      if (!splice) return;
      for (const row of rows) if (row.at >= splice.position) row.at += splice.added - splice.removed;
      this.#splice(splice, rows);
      if (next) rows = rows.filter(has_widgets);
    }
  }

  show_selection(): void {
    const has_selection = this.#source.selected.size > 0;
    if (this.count > 0 && (has_selection || this.#had_selection)) this.model.selection_changed(0, this.count);
    this.#had_selection = has_selection;
  }

  #splice({ position, removed, added }: Splice, rows: KeptRow[]): void {
    this.#kept = new Map(rows.map((row) => [row.at, row]));
    this.count += added - removed;
    this.model.items_changed(position, removed, added);
    this.#kept = null;
  }

  vfunc_get_item_type(): GObject.GType {
    return GObject.TYPE_OBJECT;
  }

  vfunc_get_n_items(): number {
    return this.count;
  }

  vfunc_get_item(position: number): GObject.Object | null {
    return position < this.count ? (this.#kept?.get(position)?.token ?? new GObject.Object()) : null;
  }

  vfunc_is_selected(position: number): boolean {
    const id = this.#kept ? this.#kept.get(position)?.id : this.#source.shown()[position];
    return this.#source.selected.has(id ?? -1);
  }

  vfunc_set_selection(selected: Gtk.Bitset, mask: Gtk.Bitset): boolean {
    if (this.is_locked) return true;
    const [shown, { selected: chosen, multiple }] = [this.#source.shown(), this.#source];
    const added = selected.copy();
    added.intersect(mask);
    if (!multiple && added.get_size() > 1) return false;

    if (mask.get_size() === 1) this.last_toggled = shown[mask.get_minimum()];
    // A choice that replaces all on show replaces those that the filter hides too.
    if (mask.get_size() >= this.count || (!multiple && !added.is_empty())) chosen.clear();
    else for (const position of members_of(mask)) chosen.delete(shown[position]!);
    for (const position of members_of(added)) if (position < this.count) chosen.add(shown[position]!);
    this.show_selection();
    this.#source.on_selection();
    return true;
  }
}

// Most sets are one range, which needs no call into C for each row.
function* members_of(set: Gtk.Bitset): Generator<number> {
  const [first, last, size] = [set.get_minimum(), set.get_maximum(), set.get_size()];
  for (let index = 0; index < size; index++)
    yield last - first + 1 === size ? first + index : set.get_nth(index);
}
