import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { with_owner_held } from '../toolkit/internal-parts.js';
import { give_up_focus } from '../toolkit/lost-focus.js';
import type { Cells } from './cells.js';
import type { RowModel } from './row-model.js';

/** The row that has a list's focus, or will have it when the focus comes back. */
export class Cursor<T> {
  id: number | undefined;

  readonly #view: Gtk.Widget;
  readonly #cells: Cells<T>;
  readonly #model: RowModel;
  #has_focus = false;

  constructor(view: Gtk.Widget, cells: Cells<T>, model: RowModel) {
    this.#view = view;
    this.#cells = cells;
    this.#model = model;
  }

  /** The widget in the view that is its window's focus. That stays so while another window is active. */
  get focus(): Gtk.Widget | null {
    const focus = with_owner_held(this.#view.get_root()?.get_focus() ?? null);
    return focus?.is_ancestor(this.#view) ? focus : null;
  }

  get is_editing(): boolean {
    const { focus } = this;
    return focus instanceof Gtk.Editable || focus instanceof Gtk.TextView;
  }

  /** Whether GTK is amid taking the focus from the view, or giving it. */
  get is_moving(): boolean {
    const root = this.#view.get_root();
    return (
      !!root && !!(root.get_state_flags() & Gtk.StateFlags.FOCUS_WITHIN) && !with_owner_held(root.get_focus())
    );
  }

  /** Follows the window's focus. Tells whether that has come to another row, and from where. */
  follow(): 'outside' | 'inside' | undefined {
    const [old, had_focus, { focus }] = [this.id, this.#has_focus, this];
    this.id = (focus && this.#cells.row_of(focus)) ?? old;
    this.#has_focus = focus !== null;
    return this.id === old ? undefined : had_focus ? 'inside' : 'outside';
  }

  /** Goes to a row, and tells whether it could. GTK scrolls to it. */
  put(id: number, position: number, take_focus: boolean): boolean {
    this.id = id;
    if (this.#cells.of_row(id).length === 0) this.#cells.anchor(position);
    return take_focus ? this.focus_row(id) : this.#point_at(id);
  }

  /** Makes a row the one where a selection with Shift starts, as a click on it does. */
  start_range(position: number): void {
    this.#model.is_locked = true;
    this.#cells.act('select-item', new GLib.Variant('(ubb)', [position, false, false]));
    this.#model.is_locked = false;
  }

  focus_row(id: number): boolean {
    const cells = this.#cells.of_row(id);
    if (!cells[0]) return false;
    // GTK 4.8 would pass the focus on to a cell, and the user's typing with it.
    const widgets = cells.map(({ cell }) => cell.widget).filter((widget) => widget.get_can_focus());
    for (const widget of widgets) widget.set_can_focus(false);
    const has_focus = this.#cells.row_widget(cells[0]).grab_focus();
    for (const widget of widgets) widget.set_can_focus(true);
    return has_focus;
  }

  /** Takes the focus from the view. If nothing has it soon, a widget nearby gets it. */
  let_go(): void {
    give_up_focus(this.#view);
    this.#view.get_root()?.set_focus(null); // which that does only in the active window
  }

  /** Keeps the focus in its cell. GTK means to take it from one that was off screen, even if only between two layouts. */
  stay(): void {
    const { focus } = this;
    if (!focus?.get_mapped() || focus.get_parent() instanceof Gtk.ListBase) return;
    if (focus instanceof Gtk.Text) focus.grab_focus_without_selecting();
    else focus.grab_focus();
  }

  #point_at(id: number): boolean {
    const [placed] = this.#cells.of_row(id);
    const row = placed && this.#cells.row_widget(placed);
    for (const child of row ? [row, null] : []) row?.get_parent()?.set_focus_child(child);
    return row !== undefined;
  }
}
