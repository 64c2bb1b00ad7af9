import type Gtk from 'gi://Gtk?version=4.0';
import { require_alive } from '../toolkit/misuse.js';
import { Anchors } from './anchors.js';
import { accelerators_of } from './item-keys.js';
import type { ItemNode, KeyGroup } from './menu-nodes.js';
import { OfferedActions } from './offered-actions.js';
import { update_soon } from './updates.js';

/** The items of one group, and its windows. */
class Keys implements KeyGroup {
  readonly #actions = new OfferedActions();
  readonly #items = new Set<ItemNode>();
  readonly anchors = new Anchors(this.#actions);
  /** Puts a manager's accelerators on a window. */
  attach: ((window: Gtk.Window) => void) | undefined;

  constructor() {
    this.anchors.changed_signal.connect(() => this.changed());
  }

  add(item: ItemNode): void {
    // Or each menu that was made for one click would stay, and the first of them would get the key.
    for (const old of this.#items)
      if (old.trail().at(-1)!.parent?.was_popped_up && key_of(old) === key_of(item)) this.#items.delete(old);
    this.#items.add(item);
    this.changed();
  }

  remove(item: ItemNode): void {
    this.#items.delete(item);
    this.changed();
  }

  changed(): void {
    update_soon(this.#update);
  }

  readonly #update = (): void => {
    const accelerators = accelerators_of(this.anchors.is_empty() ? [] : [...this.#items]);
    this.#actions.offer_actions(accelerators.map(([, action]) => action));
    this.anchors.show(accelerators);
  };
}

const key_of = ({ action }: ItemNode): string | undefined => action?.get_accel_key()?.toString();

/**
 * The accelerators of menu items. They work in each window that the group is added to.
 *
 * @example
 * const window = new Gtk.Window();
 * const menu = new Gtk.Menu(window.add_accel_group());
 * menu.append(Gtk.StockId.QUIT, () => window.dispose());
 */
export class AccelGroup {
  readonly #keys = new Keys();

  /** @internal */
  static keys_of(group: AccelGroup): Keys {
    if (!(group instanceof AccelGroup))
      throw new TypeError(`${String(group)} is no Gtk.AccelGroup. A window's add_accel_group() gives one.`);
    return group.#keys;
  }
}

export function add_accel_group(window: Gtk.Window, given: AccelGroup | null = null): AccelGroup {
  require_alive(window);
  const group = given ?? new AccelGroup();
  const keys = AccelGroup.keys_of(group);
  keys.anchors.add(window);
  keys.attach?.(window);
  return group;
}
