import type Gtk from 'gi://Gtk?version=4.0';
import { has_ended } from '../../sigc/lifetime.js';
import type { Statusbar } from '../widgets/statusbar.js';
import { is_selected } from './menu-view.js';
import { connect_to_part } from '../toolkit/part-signals.js';

/** Shows the hint of one menu item at a time, for as long as that item is the selected one. */
export class MenuHints {
  readonly #statusbar: Statusbar;
  readonly #context_id: number;
  #disconnectors: (() => void)[] = [];
  #showing = false;

  constructor(statusbar: Statusbar) {
    this.#statusbar = statusbar;
    this.#context_id = statusbar.get_context_id('menu hints');
  }

  /** GTK gives the focus to the item under the pointer too. When the pointer leaves, it only deselects it. */
  follow(item: Gtk.Widget, hint: string): void {
    this.stop();
    if (!item.get_mapped()) return;
    const update = (emitter: Gtk.Widget): void => this.#show(is_selected(emitter) ? hint : null);
    this.#disconnectors = [
      connect_to_part(item, 'state-flags-changed', update),
      connect_to_part(item, 'unmap', () => this.stop()),
    ];
    update(item);
  }

  stop(): void {
    for (const disconnect of this.#disconnectors.splice(0)) disconnect();
    this.#show(null);
  }

  #show(hint: string | null): void {
    if (this.#showing === (hint !== null) || has_ended(this.#statusbar)) return;
    this.#showing = hint !== null;
    if (hint === null) this.#statusbar.pop(this.#context_id);
    else this.#statusbar.push(hint, this.#context_id);
  }
}
