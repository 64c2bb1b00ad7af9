import GLib from 'gi://GLib?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { run_soon } from '../../object/run-soon.js';
import { has_ended } from '../../sigc/lifetime.js';
import type { Entry } from './menu-model.js';
import { MenuView } from './menu-view.js';

const views = new Attachment<BarView>();

/**
 * A manager's menu bar. GTK makes the widgets of all its menus at once, though the first frame shows only their titles.
 * So the menus of a bar that is about to be drawn stay empty until then, unless the program asks for what is in them.
 */
export class BarView extends MenuView {
  #waiting: Entry[] | null = [];

  constructor(prefix: string) {
    super(prefix, 'bar');
    const bar = this.widget as Gtk.PopoverMenuBar;
    const model = bar.get_menu_model();
    const get = (): typeof model => (this.fill(), model);
    Object.defineProperties(bar, {
      get_menu_model: { value: get, configurable: true, writable: true },
      menu_model: { get, set: (other: typeof model) => bar.set_menu_model(other), configurable: true },
    });
    views.set(bar, this);
    run_soon(() => {
      if (!has_ended(bar) && bar.get_mapped()) bar.add_tick_callback(fill_after_frame);
      else this.fill();
    });
  }

  override show(items: Entry[]): void {
    if (this.#waiting) this.#waiting = items;
    super.show(this.#waiting ? items.map((item) => ({ ...item, is_unfilled: true })) : items);
  }

  override find(trail: object[]): Gtk.Widget | null {
    this.fill();
    return super.find(trail);
  }

  fill(): void {
    const items = this.#waiting;
    this.#waiting = null;
    if (items && !has_ended(this.widget)) super.show(items);
  }
}

// C holds this, so it must not refer to the bar. No event comes between the frame and the filling.
function fill_after_frame(bar: Gtk.Widget): boolean {
  run_soon(() => views.take(bar)?.fill());
  return GLib.SOURCE_REMOVE;
}
