// The ways to show an item, and the cells that they make.
import type Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import { children_of } from '../containers/children.js';
import { make_compound_cell } from './compound-cell.js';

/** A widget that shows one item after another, as the list scrolls. */
export interface Cell<T> {
  widget: Gtk.Widget;
  show(item: T): void;
}

/** A check box. The list shows the item anew after `toggle`, or once its promise has settled. */
export interface CheckContent<T> {
  checked: (item: T) => boolean;
  toggle: (item: T, checked: boolean) => unknown;
}

export interface TextContent<T> {
  /** It is never markup. */
  text: (item: T) => string;
  align?: 'start' | 'end';
  /** The name of an icon, or a `Gio.Icon`. */
  icon?: (item: T) => string | Gio.Icon | null | undefined;
  /** Gets the text that the user has entered. The list shows the item anew afterwards, or once its promise has settled. */
  edit?: (item: T, text: string) => unknown;
}

/** How to show an item: as a text, as a check box, as both, or in a cell of your own. */
export type Content<T> =
  | (TextContent<T> & (CheckContent<T> | { checked?: never; toggle?: never }))
  | (CheckContent<T> & { text?: never; icon?: never; edit?: never })
  | { cell: () => Cell<T> };

/** A cell, with what only the list needs of it. */
export interface ListCell<T> {
  widget: Gtk.Widget;
  show(item: T, id: number): void;
  /** What it says to assistive technology. */
  name(): string;
  /** Lets the user edit the text. */
  edit?(): void;
  toggle?(): void;
  /** Called after each change to the list, even if the item is the same. */
  follow?(id: number): void;
  /** Tells assistive technology what else it knows of its row. */
  describe?(row: Gtk.Widget): void;
}

/** What a cell may ask of its list. */
export interface CellHost<T> {
  /** Lets `work` change the item of a row, if that is still there, and then shows it anew. */
  alter(id: number, work: (item: T) => unknown): void;
  /** Gives the focus back to a row from the cell that was edited. With `step` it stays in sight, and goes to another such cell if there is one. */
  leave(id: number, from: Gtk.Widget, step?: number): void;
  activate(id: number): void;
  /** What a screen reader calls a row. */
  name(id: number): string;
}

export interface CellMaker<T> {
  make(host: CellHost<T>): ListCell<T>;
  is_editable: boolean;
  has_check: boolean;
}

/** How a cell is laid out, and what it is called if it has no text. */
export interface CellStyle {
  is_tile?: boolean;
  title?: string;
}

export function cell_maker<T>(content: Content<T>, style: CellStyle = {}): CellMaker<T> {
  require_content(content);
  if ('cell' in content) return { make: () => wrap(content.cell()), is_editable: false, has_check: false };
  const make = (host: CellHost<T>): ListCell<T> => {
    if (style.is_tile || content.checked || content.icon || content.edit)
      return make_compound_cell(content, style, host, content.text && make_label(content));
    const widget = make_label(content);
    return { widget, show: (item) => widget.set_text(content.text(item)), name: () => widget.get_text() };
  };
  return { make, is_editable: !!content.edit, has_check: !!content.toggle };
}

function require_content(content: unknown): void {
  const given = Object(content) as Partial<
    Record<keyof (TextContent<never> & CheckContent<never>) | 'cell', unknown>
  >;
  if (typeof (given.text ?? given.cell ?? given.checked) !== 'function')
    throw new TypeError(
      'A list needs a function "text" that gives the text of an item, or a function "checked" or "cell".',
    );
  for (const name of given.cell ? [] : (['icon', 'edit', 'checked', 'toggle'] as const))
    if (given[name] !== undefined && typeof given[name] !== 'function')
      throw new TypeError(`The "${name}" of a list must be a function that takes an item.`);
  if (!given.checked !== !given.toggle)
    throw new TypeError('A check box in a list needs both functions, "checked" and "toggle".');
}

// Setters are faster than an object of properties.
function make_label({ align }: { align?: 'start' | 'end' }): Gtk.Label {
  const label = Gtk.Label.new(null);
  label.set_xalign(align === 'end' ? 1 : 0);
  label.set_ellipsize(Pango.EllipsizeMode.END);
  label.set_single_line_mode(true);
  return label;
}

function wrap<T>(cell: Cell<T>): ListCell<T> {
  if (!(cell?.widget instanceof Gtk.Widget) || typeof cell.show !== 'function')
    throw new TypeError('The function "cell" of a list must give { widget, show }.');
  return {
    widget: cell.widget,
    show: (item) => cell.show(item),
    name: () => texts_in(cell.widget).join(', '),
  };
}

function texts_in(widget: Gtk.Widget): string[] {
  if (!widget.get_visible() || widget instanceof Gtk.Popover) return [];
  const has_text = widget instanceof Gtk.Label || widget instanceof Gtk.Inscription;
  return has_text ? [widget.get_text() ?? ''].filter(Boolean) : children_of(widget).flatMap(texts_in);
}
