import type { ItemNode, ShellNode } from './menu-nodes.js';
import {
  activate_signal,
  deactivate_signal,
  deselect_signal,
  select_signal,
  selection_done_signal,
} from './menu-signals.js';
import { after_choice } from './updates.js';

/** Which menus of one view are open, and which items are selected. It emits the signals of each change, as GTK 2 did. */
export class Selection {
  readonly #on_closed: () => void;
  #items: ItemNode[] = [];
  #shells: ShellNode[] = [];

  constructor(on_closed: () => void) {
    this.#on_closed = on_closed;
  }

  /**
   * @param top the bar or the popup, if it is open
   * @param open the items whose submenus are open, the outermost first
   */
  change(top: ShellNode | null, open: ItemNode[], selected: ItemNode | undefined): void {
    const [old_items, old_shells] = [this.#items, this.#shells];
    // A lone item of a bar is in a menu of its own too.
    const items = (this.#items = [...new Set(selected ? [...open, selected] : open)]);
    const shells = (this.#shells = top ? [top, ...open.flatMap(({ submenu }) => submenu ?? [])] : []);
    const closed = without(old_shells, shells).reverse();

    for (const { widget } of without(old_items, items).reverse()) deselect_signal.emit(widget);
    for (const { widget } of closed) deactivate_signal.emit(widget);
    for (const { widget } of without(items, old_items)) select_signal.emit(widget);
    for (const { widget, submenu } of open)
      if (submenu && !old_shells.includes(submenu)) activate_signal.emit(widget);
    if (old_shells.length > 0 && !top)
      after_choice(() => {
        for (const { widget } of closed) selection_done_signal.emit(widget);
        this.#on_closed();
      });
  }
}

const without = <T>(list: T[], others: T[]): T[] => list.filter((member) => !others.includes(member));
