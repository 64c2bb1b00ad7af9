import type Graphene from 'gi://Graphene?version=1.0';
import type Gtk from 'gi://Gtk?version=4.0';
import type { Cells, PlacedCell } from './cells.js';
import { choose_place, type Change, type Place, type Sight } from './place.js';

/** A row's height is known only once it is on screen, so getting to a place may take a few tries. */
const TRIES = 4;

/**
 * Keeps the user's place in a list. GTK does that by one row of its own choice, and goes wherever that row goes. So
 * the place is noted before a change, and restored as the list is next laid out.
 */
export class Viewpoint<T> {
  follows_end = false;

  readonly #scrolled: Gtk.ScrolledWindow;
  readonly #cells: Cells<T>;
  readonly #shown: () => readonly number[];
  /** What is on screen, from the first change until the next layout. */
  #sight: (Sight & { value: number }) | null = null;
  #place: Place | null = null;
  /** The row that was last held in place. */
  #steady: number | undefined;
  /** A row that must be in sight afterwards. */
  #wanted: number | null = null;
  /** Whether the program has told GTK itself where to scroll, since the last layout. */
  #is_overruled = false;
  #has_height = false;

  constructor(scrolled: Gtk.ScrolledWindow, cells: Cells<T>, shown: () => readonly number[]) {
    this.#scrolled = scrolled;
    this.#cells = cells;
    this.#shown = shown;
  }

  /** Notes what is on screen, before GTK hears of a change. */
  look(rows: Map<number, PlacedCell<T>[]>): void {
    const value = this.#scrolled.get_vadjustment().get_value();
    if (this.#sight?.value === value) return;
    const heights = new Map<number, number>();
    const top = this.top;
    for (const [id, cells] of rows) {
      const bounds = this.#bounds_of(cells);
      if (bounds && bounds.get_y() + bounds.get_height() > top) heights.set(id, bounds.get_y());
    }
    this.#sight = { value, heights, is_at_top: value === 0, is_at_end: this.#is_following() };
    this.#place = null;
    this.#ask_for_layout();
  }

  get wanted(): number | null {
    return this.#wanted;
  }

  /** Leaves the next layout to GTK. */
  overrule(): void {
    this.#is_overruled = true;
    this.#wanted = null;
  }

  /** Has the view come back to where it is now, though GTK drops all its rows meanwhile. */
  keep_value(): void {
    this.look(new Map());
    const { value, is_at_end } = this.#sight!;
    this.#place ??= is_at_end ? 'end' : value;
  }

  /** Decides where the view goes after `change`. Gives a row that stays on screen, if there is one. */
  plan(change: Change): number | undefined {
    const sight = this.#sight!;
    const { place, wanted, steady } = choose_place(sight, change, this.#steady);
    this.#steady = steady;
    const old = this.#place;
    if (place !== null || (typeof old === 'object' && old && !change.is_shown(old.id))) this.#place = place;
    if (this.#wanted === null || !change.is_shown(this.#wanted)) this.#wanted = wanted ?? null;
    for (const id of sight.heights.keys()) if (!change.is_shown(id)) sight.heights.delete(id);
    return this.#is_overruled ? undefined : steady;
  }

  /** Scrolls as little as brings a row into sight, with the next layout. */
  reveal(id: number): void {
    this.#wanted = id;
    this.#ask_for_layout();
  }

  get goes_to_top(): boolean {
    return this.#place === 'top' && !this.#is_overruled;
  }

  /** Follows the focus to a row that is not wholly on screen, as GTK would if no change had to be made up for. */
  follow(id: number): void {
    const bounds = this.#bounds_of(this.#cells.of_row(id));
    const [top, bottom] = [this.top, this.#scrolled.get_height()];
    const is_whole =
      bounds && bounds.get_y() >= top - 1 && bounds.get_y() + bounds.get_height() <= bottom + 1;
    if (!is_whole) this.reveal(id);
  }

  /** Whether the next layout can be left to GTK, as each is while the user scrolls. */
  get is_settled(): boolean {
    return (
      this.#has_height && !this.#sight && this.#wanted === null && !this.follows_end && !this.#is_overruled
    );
  }

  /** Calls `lay_out` until the view is where it should be. */
  restore(lay_out: () => void, has_cursor: boolean): void {
    const adjustment = this.#scrolled.get_vadjustment();
    const wanted = this.#wanted;
    // If GTK has gone to a row while the view had no height, it has divided by that. The next jump would show no rows.
    const is_astray =
      adjustment.get_page_size() === 0 && (has_cursor || this.#cells.has_acted || this.#is_overruled);
    // Whoever has scrolled since the change knows better.
    const planned = this.#sight?.value === adjustment.get_value() ? this.#place : null;
    // The end also moves when the view or a row gets another size.
    const is_following = wanted === null && this.#is_following();
    const place = this.#is_overruled ? null : (planned ?? (is_following ? 'end' : null));
    lay_out();
    this.#has_height = adjustment.get_page_size() > 0;
    if (!this.#has_height) return;
    this.#sight = this.#place = this.#wanted = null;
    this.#is_overruled = false;
    if (is_astray && adjustment.get_value() === 0) {
      this.#cells.anchor(0);
      lay_out();
    }

    for (let tries = 0; place !== null && tries < TRIES && this.#approach(place, adjustment); tries++)
      lay_out();
    const position = wanted === null ? -1 : this.#shown().indexOf(wanted);
    if (position < 0) return;
    this.#cells.anchor(position);
    lay_out();
  }

  // Going to a row asks for a resize amid the layout. An ancestor that GTK was passing over would be left unallocated.
  #ask_for_layout(): void {
    this.#scrolled.queue_resize();
  }

  #is_following(): boolean {
    if (!this.follows_end) return false;
    const { value, upper, page_size } = this.#scrolled.get_vadjustment();
    return value >= upper - page_size - 1;
  }

  /** Whether it has scrolled. */
  #approach(place: Place, adjustment: Gtk.Adjustment): boolean {
    const { value, upper } = adjustment;
    if (typeof place !== 'object') {
      adjustment.set_value(place === 'top' ? 0 : place === 'end' ? upper : place);
    } else {
      const y = this.#bounds_of(this.#cells.of_row(place.id))?.get_y();
      const position = y === undefined ? this.#shown().indexOf(place.id) : -1;
      if (position >= 0) return (this.#cells.anchor(position), true);
      if (y !== undefined) adjustment.set_value(value + Math.round(y - place.y));
    }
    return adjustment.value !== value;
  }

  /** Where the rows begin, below the titles of any columns. */
  get top(): number {
    return this.#scrolled.get_height() - this.#scrolled.get_vadjustment().get_page_size();
  }

  #bounds_of(cells: PlacedCell<T>[]): Graphene.Rect | undefined {
    return this.#cells.mapped_row_widget(cells)?.compute_bounds(this.#scrolled)[1];
  }
}
