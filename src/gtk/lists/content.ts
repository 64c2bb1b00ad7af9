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
interface CheckContent<T> {
  checked: (item: T) => boolean;
  toggle: (item: T, checked: boolean) => unknown;
}

/** How a row or a cell shows its item as text. */
interface TextContent<T> {
  /** It is never markup. */
  text: (item: T) => string;
  align?: 'start' | 'end';
  /** The name of an icon, or a `Gio.Icon`. */
  icon?: (item: T) => string | Gio.Icon | null | undefined;
  /** A short, dim text after the other, such as a count. It is never markup. */
  badge?: (item: T) => string | null | undefined;
  /** Gets the text that the user has entered. The list shows the item anew afterwards, or once its promise has settled. */
  edit?: (item: T, text: string) => unknown;
}

/** How to show an item: as a text, as a check box, as both, or in a cell of your own. */
export type Content<T> =
  | (TextContent<T> & (CheckContent<T> | { checked?: never; toggle?: never }))
  | (CheckContent<T> & { text?: never; icon?: never; badge?: never; edit?: never })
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
  const { text, icon, badge, edit, checked, toggle, cell } = functions_of(content);
  if (!text && !cell && !checked)
    throw new TypeError(
      'A list needs a function "text" that gives the text of an item, or a function "checked" or "cell".',
    );
  if (cell) return { make: () => wrap(cell()), is_editable: false, has_check: false };
  if (!checked !== !toggle)
    throw new TypeError('A check box in a list needs both functions, "checked" and "toggle".');

  const make = (host: CellHost<T>): ListCell<T> => {
    const label = text && make_label((content as TextContent<T>).align);
    if (!label || style.is_tile || checked || icon || badge || edit)
      return make_compound_cell({ text, icon, badge, edit, checked, toggle }, style, host, label);
    return { widget: label, show: (item) => label.set_text(text(item)), name: () => label.get_text() };
  };
  return { make, is_editable: !!edit && !!text, has_check: !!toggle };
}

type Parts<T> = Omit<TextContent<T>, 'align'> & CheckContent<T> & { cell: () => Cell<T> };
export type GivenParts<T> = { [Name in keyof Parts<T>]?: Parts<T>[Name] | undefined };

/** The functions of `content`, which may be its methods. Another member of such a name is the program's own business. */
function functions_of<T>(content: Content<T>): GivenParts<T> {
  const parts = ['text', 'icon', 'badge', 'edit', 'checked', 'toggle', 'cell'].flatMap((name) => {
    const part: unknown = Reflect.get(Object(content) as object, name);
    return typeof part === 'function' ? [[name, part.bind(content)]] : [];
  });
  return Object.fromEntries(parts) as GivenParts<T>;
}

// Setters are faster than an object of properties.
function make_label(align: 'start' | 'end' | undefined): Gtk.Label {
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
