import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { connect_to_part } from '../toolkit/part-signals.js';
import { Matches } from './matches.js';
import { name_part } from './names.js';
import type { DropDownOptions } from './options.js';
import { focus_selected_row, has_focus_on_selected_row, part_ref, popup_parts_of } from './popup-parts.js';
import { add_search_entry, type Searcher } from './search-entry.js';

/**
 * Gives GTK's own popup its rows and its search. GTK's handler of an activated row then only closes the popup, since it
 * reads a selection that the list no longer shows.
 *
 * C holds this object for as long as the parts live. So it must hold neither them nor their owner, and nor must `pick`.
 */
export class Popup implements Searcher {
  readonly #matches: Matches;
  readonly #list: () => Gtk.ListView | null;
  readonly #popover: () => Gtk.Popover | null;
  readonly #entry: (() => Gtk.SearchEntry | null) | undefined;
  readonly #pick: (position: number) => void;
  #chosen = 0;
  #first_row = 0;
  #frames_left = 0;

  constructor(
    owner: Gtk.Widget,
    all: Gtk.StringList,
    { title, search = false, allow_none = false }: DropDownOptions,
    pick: (position: number) => void,
  ) {
    const { popover, list } = popup_parts_of(owner);
    this.#matches = new Matches(all, allow_none);
    this.#list = part_ref(list);
    this.#popover = part_ref(popover);
    if (search) this.#entry = part_ref(add_search_entry(popover, this));
    this.#pick = pick;

    if (title) name_part(list, title);
    list.set_model(this.#matches.model);
    (list.get_parent() as Gtk.ScrolledWindow).set_propagate_natural_width(true);
    // Not closures, which would hold the variables of this constructor.
    connect_to_part(list, 'activate', this.#pick_row.bind(this));
    connect_to_part(popover, 'show', this.#open.bind(this));
  }

  /** Call this before the drop-down's model gets these `texts`, and `set_chosen()` after. */
  set_texts(texts: readonly string[]): void {
    this.#matches.set_texts(texts);
  }

  set_chosen(position: number): void {
    const has_moved = position !== this.#chosen;
    this.#chosen = position;
    if (!this.#popover()?.get_visible()) return;
    if (has_moved) this.#matches.clear();
    if (this.#matches.positions.length === 0) this.search();
  }

  is_chosen(row: number): boolean {
    return this.#matches.positions[row] === this.#chosen;
  }

  search(): void {
    const [matches, query] = [this.#matches, this.#entry?.()?.get_text().trim() ?? ''];
    matches.search(query);
    this.#first_row = query ? matches.best_row(query) : Math.max(0, matches.positions.indexOf(this.#chosen));
    this.#highlight(this.#first_row, !this.#entry);
    // Keys that are typed in the list go to the search too, and the row that had the focus may be gone.
    const field = this.#entry?.()?.get_delegate();
    if (field instanceof Gtk.Text && !field.is_focus()) field.grab_focus_without_selecting();

    if (this.#frames_left === 0) this.#list()?.add_tick_callback(this.#count_frame.bind(this));
    this.#frames_left = 2;
  }

  accept(): void {
    const [list, row] = [this.#list(), this.#matches.model.get_selected()];
    if (list && row < this.#matches.positions.length) GObject.signal_emit_by_name(list, 'activate', row);
  }

  cancel(): void {
    this.#popover()?.popdown();
  }

  step(rows: number): void {
    const { model, positions } = this.#matches;
    this.#highlight(Math.max(0, Math.min(model.get_selected() + rows, positions.length - 1)), true);
  }

  erase(): void {
    const field = this.#entry?.()?.get_delegate();
    if (field) GObject.signal_emit_by_name(field, 'backspace');
  }

  #open(): void {
    this.#matches.clear(); // so that each row gets its check mark anew
    const entry = this.#entry?.();
    if (entry?.get_text()) entry.set_text('');
    else this.search();
  }

  // A list can scroll only to rows that it has laid out. By then, a resting pointer may have taken the highlight.
  #count_frame(): boolean {
    const list = this.#list();
    if (--this.#frames_left > 0) return GLib.SOURCE_CONTINUE;
    if (list && !has_focus_on_selected_row(list)) this.#highlight(this.#first_row, false);
    const row = this.#matches.model.get_selected();
    if (row < this.#matches.positions.length)
      list?.activate_action('list.scroll-to-item', GLib.Variant.new_uint32(row));
    return GLib.SOURCE_REMOVE;
  }

  #highlight(row: number, with_focus: boolean): void {
    const list = this.#list();
    if (!list || row >= this.#matches.positions.length) return;
    list.activate_action('list.select-item', new GLib.Variant('(ubb)', [row, false, false]));
    if (with_focus) focus_selected_row(list);
  }

  #pick_row(_list: Gtk.Widget, row: number): void {
    const position = this.#matches.positions[row];
    if (position !== undefined) this.#pick(position);
  }
}
