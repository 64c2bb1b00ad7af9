import Gdk from 'gi://Gdk?version=4.0';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { needs_workaround } from '../../object/workarounds.js';
import { with_owner_held } from '../toolkit/internal-parts.js';
import { weak_ref } from '../toolkit/weak-ref.js';
import { connect_to_part } from '../toolkit/part-signals.js';

/**
 * Gives a window's focus back as soon as its menus are done with it, which is before the chosen action runs.
 * GTK leaves it on the menu bar, where typing does nothing. Before 4.18 it goes there when the pointer merely passes.
 */
export class FocusKeeper {
  /** For the window, where its GTK needs one. */
  readonly controller: Gtk.EventControllerKey | undefined;
  readonly #window: Gtk.Window;
  /** Weak, since the focus is often an internal part, such as the text of an entry. */
  #last: (() => Gtk.Widget | null) | undefined;
  #watching = false;
  #opening = false;

  constructor(window: Gtk.Window) {
    this.#window = window;
    this.on_focus_changed();
    if (!needs_workaround('f10-opens-menu')) return;
    this.controller = new Gtk.EventControllerKey({ propagation_phase: Gtk.PropagationPhase.CAPTURE });
    this.controller.signal_key_pressed().connect((key) => {
      if (key === Gdk.KEY_F10) this.#open_focused_menu();
      return false;
    });
  }

  on_focus_changed(): void {
    const focus = with_owner_held(this.#window.get_focus());
    if (!focus) return;
    const menu = outermost_menu(focus);
    // An item that was under the pointer may take the focus after its menu has closed, and keys would then do nothing.
    if (menu?.get_visible()) this.#wait_for(menu);
    else if (menu) this.#give_back();
    else if (!is_bar_item(focus)) this.#last = weak_ref(focus);
    else if (!this.#opening) this.#give_back();
  }

  // GTK's own handler of F10 comes next, and only moves the focus to the bar.
  #open_focused_menu(): void {
    this.#opening = true;
    GLib.idle_add(GLib.PRIORITY_HIGH, () => {
      this.#opening = false;
      const focus = this.#window.get_focus();
      if (focus && is_bar_item(focus)) focus.activate();
      return GLib.SOURCE_REMOVE;
    });
  }

  #wait_for(menu: Gtk.Widget): void {
    if (this.#watching || !menu.get_mapped()) return;
    this.#watching = true;
    const disconnect = connect_to_part(menu, 'unmap', () => {
      disconnect();
      this.#watching = false;
      this.#give_back();
    });
  }

  #give_back(): void {
    const last = this.#last?.();
    // The window's own set_focus() would select all the text of an entry.
    if (last?.get_root() === this.#window && last.get_mapped())
      Gtk.Root.prototype.set_focus.call(this.#window, last);
  }
}

const is_bar_item = (widget: Gtk.Widget): boolean => widget.get_parent() instanceof Gtk.PopoverMenuBar;

function outermost_menu(widget: Gtk.Widget): Gtk.Widget | null {
  const menu = widget.get_ancestor(Gtk.PopoverMenu.$gtype);
  const parent = menu?.get_parent();
  return (parent && outermost_menu(parent)) ?? menu;
}
