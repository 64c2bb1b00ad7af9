import type { Connection } from '../../sigc/connection.js';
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
  /** The outermost first, each with the connection that deselects it if it is disposed. */
  readonly #items = new Map<ItemNode, Connection>();
  #shells: ShellNode[] = [];

  constructor(on_closed: () => void) {
    this.#on_closed = on_closed;
  }

  /**
   * @param top the bar or the popup, if it is open
   * @param open the items whose submenus are open, the outermost first
   * @returns whether to call it again, because a submenu has opened and its slots may have filled it
   */
  change(top: ShellNode | null, open: ItemNode[], selected: ItemNode | undefined): boolean {
    const old_shells = this.#shells;
    const opened = open.filter(({ submenu }) => submenu && !old_shells.includes(submenu));
    const items = selected && opened.length === 0 ? [...open, selected] : open;
    const shells = (this.#shells = top ? [top, ...open.flatMap(({ submenu }) => submenu ?? [])] : []);
    const closed = without(old_shells, shells).reverse();

    for (const item of without([...this.#items.keys()], items).reverse()) this.#deselect(item);
    for (const { widget } of closed) deactivate_signal.emit(widget);
    for (const item of items) if (!this.#items.has(item)) this.#select(item);
    for (const { widget } of opened) activate_signal.emit(widget);
    if (old_shells.length > 0 && !top)
      after_choice(() => {
        for (const { widget } of closed) selection_done_signal.emit(widget);
        this.#on_closed();
      });
    return opened.length > 0;
  }

  #select(item: ItemNode): void {
    this.#items.set(
      item,
      item.widget.signal_destroy().connect(() => this.#deselect(item)),
    );
    select_signal.emit(item.widget);
  }

  #deselect(item: ItemNode): void {
    this.#items.get(item)?.disconnect();
    if (this.#items.delete(item)) deselect_signal.emit(item.widget);
  }
}

const without = <T>(list: T[], others: T[]): T[] => list.filter((member) => !others.includes(member));
