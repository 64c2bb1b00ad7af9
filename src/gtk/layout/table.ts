import Gtk from 'gi://Gtk?version=4.0';
import { derivable, is_properties } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { EXPAND, FILL, SHRINK } from '../toolkit/constants.js';
import { is_tab, tab_through } from '../toolkit/focus.js';
import { give_up_focus } from '../toolkit/lost-focus.js';
import { require_addable, require_child, require_count, require_type } from '../toolkit/misuse.js';
import { insert_after } from '../toolkit/widget-calls.js';
import type { Span } from './table-axis.js';
import { TableLayout } from './table-layout.js';

/**
 * Widgets in rows and columns. It is a `Gtk.Box` because that frees its children without help from JS.
 *
 * @example
 * const table = new Gtk.Table(2, 2);
 * table.attach(new Gtk.Label('Name:'), 0, 1, 0, 1, Gtk.FILL, Gtk.FILL);
 * table.attach(new Gtk.Entry(), 1, 2, 0, 1);
 */
export class Table extends derivable(Gtk.Box) {
  static {
    set_type_name(this, 'XfcTable');
  }

  readonly #layout = new TableLayout({ homogeneous: super.get_homogeneous(), spacing: super.get_spacing() });

  /** @param homogeneous whether every cell is as large as the largest */
  constructor(rows: number, columns: number, homogeneous?: boolean);
  constructor(properties?: Partial<Gtk.Box.ConstructorProps>);
  constructor(first: number | Partial<Gtk.Box.ConstructorProps> = {}, columns = 1, homogeneous = false) {
    require_type('homogeneous', homogeneous, 'boolean');
    super(is_properties(first) ? first : { homogeneous });
    this.set_layout_manager(this.#layout);
    if (!is_properties(first)) this.#resize(first, columns);
  }

  /**
   * Puts `child` between the column edges `left` and `right` and the row edges `top` and `bottom`, which count
   * from 0. The table grows to hold it. The options are `Gtk.EXPAND`, `Gtk.SHRINK` and `Gtk.FILL`, joined by `|`.
   */
  attach(
    child: Gtk.Widget,
    left: number,
    right: number,
    top: number,
    bottom: number,
    xoptions: number = EXPAND | FILL,
    yoptions: number = EXPAND | FILL,
    xpadding = 0,
    ypadding = 0,
  ): void {
    require_addable(this, child);
    const x = span(['left', 'right'], left, right, xoptions, xpadding);
    const y = span(['top', 'bottom'], top, bottom, yoptions, ypadding);
    this.#layout.cells.add({ child, x, y });
    this.#insert(child);
  }

  /** Attaches `child` to the next free cell after the last child, adding a row if there is none. */
  override add(child: Gtk.Widget): void {
    require_addable(this, child);
    this.#layout.append(child);
    this.#insert(child);
  }

  /** Takes `child` out, with its connections. The table keeps its size. */
  override remove(child: Gtk.Widget): void {
    require_child(this, child);
    give_up_focus(child);
    if (child.get_parent() !== this) return; // a slot on the focus has taken it out
    this.#layout.cells.delete(child);
    super.remove(child);
  }

  /** Sets the number of rows and columns, but to no fewer than the children need. */
  resize(rows: number, columns: number): void {
    this.#layout.reconcile(this);
    this.#resize(rows, columns);
  }

  get_n_rows(): number {
    return this.#layout.cells.rows;
  }

  get_n_columns(): number {
    return this.#layout.cells.columns;
  }

  /** Sets the pixels between any two rows. */
  set_row_spacings(spacing: number): void {
    require_count('The spacing', spacing);
    this.#layout.row_spacing = spacing;
    this.queue_resize();
  }

  /** Sets the pixels between any two columns. */
  set_col_spacings(spacing: number): void {
    require_count('The spacing', spacing);
    this.#layout.column_spacing = spacing;
    this.queue_resize();
  }

  override vfunc_focus(direction: Gtk.DirectionType): boolean {
    return is_tab(this, direction) ? tab_through(this, direction) : super.vfunc_focus(direction);
  }

  #resize(rows: number, columns: number): void {
    require_count('The number of rows', rows);
    require_count('The number of columns', columns);
    this.#layout.cells.resize(rows, columns);
    this.queue_resize();
  }

  /** The children are kept in reading order, for Tab and for assistive technology. */
  #insert(child: Gtk.Widget): void {
    const { cells } = this.#layout;
    let previous = cells.before(child);
    for (; previous && previous.get_parent() !== this; previous = cells.before(child)) cells.delete(previous);
    insert_after.call(child, this, previous ?? null);
    this.queue_resize(); // a hidden child can add rows too
  }
}

function span(names: [string, string], start: number, end: number, options: number, padding: number): Span {
  require_count(names[0], start);
  require_count(names[1], end);
  require_count('The padding', padding);
  if (end <= start)
    throw new RangeError(
      `${names[1]} (${end}) must be greater than ${names[0]} (${start}). They are the edges of cells: ` +
        `for one cell, give ${start} and ${start + 1}.`,
    );
  if (options !== (options & (EXPAND | SHRINK | FILL)))
    throw new RangeError(
      `The options must be 0, or Gtk.EXPAND, Gtk.SHRINK and Gtk.FILL joined by "|", not ${options}.`,
    );
  return {
    start,
    end,
    padding,
    expand: !!(options & EXPAND),
    shrink: !!(options & SHRINK),
    fill: !!(options & FILL),
  };
}
