import Gio from 'gi://Gio?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import type { Rows } from './rows.js';

type Positions = Pick<Rows<unknown>, 'shown' | 'selected'>;

/**
 * Tells GTK how many rows there are and which are selected, and nothing else. Its items are blanks, made for the rows on
 * screen, and cells find their contents by position. So a sort costs GTK nothing, and does not move the view.
 */
export class RowModel extends derivable(GObject.Object) {
  static {
    set_type_name(this, 'XfcRowModel');
    Object.defineProperty(this, GObject.interfaces, { value: [Gio.ListModel, Gtk.SelectionModel] });
  }

  readonly #rows: Positions;
  readonly #multiple: boolean;
  #count = 0;

  constructor(rows: Positions, multiple: boolean) {
    super();
    this.#rows = rows;
    this.#multiple = multiple;
  }

  /** This object, as the types that it implements. */
  get model(): Gtk.SelectionModel {
    return this as GObject.Object as Gtk.SelectionModel;
  }

  /** Tells GTK that the rows are others. */
  announce(): void {
    const [old, count] = [this.#count, this.#rows.shown.length];
    this.#count = count;
    const kept = Math.min(old, count);
    if (count !== old) this.model.items_changed(kept, old - kept, count - kept);
    if (kept > 0) this.model.selection_changed(0, kept);
  }

  vfunc_get_item_type(): GObject.GType {
    return GObject.TYPE_OBJECT;
  }

  vfunc_get_n_items(): number {
    return this.#count;
  }

  vfunc_get_item(position: number): GObject.Object | null {
    return position < this.#count ? new GObject.Object() : null;
  }

  vfunc_is_selected(position: number): boolean {
    return this.#rows.selected.has(this.#rows.shown[position] ?? -1);
  }

  vfunc_set_selection(selected: Gtk.Bitset, mask: Gtk.Bitset): boolean {
    const { shown, selected: chosen } = this.#rows;
    const added = selected.copy();
    added.intersect(mask);
    if (!this.#multiple && added.get_size() > 1) return false;

    // A choice that replaces all on show replaces those that the filter hides too.
    if (mask.get_size() >= this.#count || (!this.#multiple && !added.is_empty())) chosen.clear();
    else for (const position of positions_in(mask)) chosen.delete(shown[position]!);
    for (const position of positions_in(added)) if (position < this.#count) chosen.add(shown[position]!);
    this.announce();
    return true;
  }
}

// Most sets are one range, which needs no call into C for each row.
function* positions_in(set: Gtk.Bitset): Generator<number> {
  const [first, last, size] = [set.get_minimum(), set.get_maximum(), set.get_size()];
  for (let index = 0; index < size; index++)
    yield last - first + 1 === size ? first + index : set.get_nth(index);
}
