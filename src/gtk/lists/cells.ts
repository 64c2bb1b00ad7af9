import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import { track_obj } from '../../sigc/slot.js';

/** A widget that shows one item after another, as the list scrolls. */
export interface Cell<T> {
  widget: Gtk.Widget;
  show(item: T): void;
}

/** How to show an item: as a text, which is never markup, or in a cell of your own. */
export type Content<T> = { text: (item: T) => string; align?: 'start' | 'end' } | { cell: () => Cell<T> };

export function require_content<T>(content: Content<T>): void {
  const given = Object(content) as { text?: unknown; cell?: unknown };
  if (typeof (given.text ?? given.cell) !== 'function')
    throw new TypeError(
      'A list needs a function "text" that gives the text of an item, or a function "cell".',
    );
}

function make_cell<T>(content: Content<T>): Cell<T> {
  if ('cell' in content) return content.cell();
  // Setters are faster than an object of properties.
  const widget = Gtk.Label.new(null);
  widget.set_xalign(content.align === 'end' ? 1 : 0);
  widget.set_ellipsize(Pango.EllipsizeMode.END);
  widget.set_single_line_mode(true);
  return { widget, show: (item) => widget.set_text(content.text(item)) };
}

/** The cells that GTK has asked a list for. */
export class Cells<T> {
  readonly #cells = new Map<Gtk.ListItem, Cell<T>>();
  readonly #list: Gtk.Widget;
  readonly #item_at: (position: number) => [T] | [];
  #will_prune = false;

  constructor(list: Gtk.Widget, item_at: (position: number) => [T] | []) {
    this.#list = list;
    this.#item_at = item_at;
  }

  // Not "unbind" or "teardown": GTK emits those when a row is freed, which may be during a collection.
  make_factory(content: Content<T>): Gtk.ListItemFactory {
    const factory = new Gtk.SignalListItemFactory();
    const for_row = (work: (row: Gtk.ListItem) => void): ((row: unknown) => void) =>
      track_obj(work as (row: unknown) => void, this.#list);
    factory.signal_setup().connect(for_row((row) => this.#add(row, make_cell(content))));
    factory.signal_bind().connect(for_row((row) => this.#fill(row)));
    return factory;
  }

  refresh(): void {
    for (const row of this.#cells.keys()) this.#fill(row);
  }

  /** Disposes the cells that GTK has dropped, or all. */
  prune(all = false): void {
    this.#will_prune = false;
    for (const [row, { widget }] of this.#cells) {
      if (!all && widget.is_ancestor(this.#list)) continue;
      this.#cells.delete(row);
      row.set_child(null);
      if (!widget.get_parent()) widget.dispose();
    }
  }

  #add(row: Gtk.ListItem, cell: Cell<T>): void {
    this.#cells.set(row, cell);
    row.set_child(cell.widget);
    if (this.#will_prune) return;
    this.#will_prune = true;
    GLib.idle_add(GLib.PRIORITY_LOW, () => (this.prune(), GLib.SOURCE_REMOVE));
  }

  #fill(row: Gtk.ListItem): void {
    for (const item of this.#item_at(row.get_position())) this.#cells.get(row)?.show(item);
  }
}
