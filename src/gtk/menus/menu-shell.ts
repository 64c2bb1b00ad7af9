import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import { define_signal, type SignalProxy } from '../../object/proxies.js';
import { describe } from '../../object/reflection.js';
import { set_type_name } from '../../object/type-names.js';
import { require_slot } from '../../sigc/slot.js';
import { AccelKey } from '../actions/accel-key.js';
import type { StockId } from '../widgets/stock-id.js';
import { is_stock_item } from '../widgets/stock-item.js';
import { AccelGroup } from './accel-group.js';
import { ImageMenuItem } from './image-menu-item.js';
import { count_borrowers, lender_of } from './lent-members.js';
import type { MenuItem } from './menu-item.js';
import { item_nodes, ShellNode, type ItemNode } from './menu-nodes.js';
import { activate_signal, deactivate_signal, selection_done_signal } from './menu-signals.js';
import { SeparatorMenuItem } from './separator-menu-item.js';

/** What runs when the user chooses an item. */
type Callback = () => unknown;

/** What may follow an item: an accelerator, the group for that, and a slot for `signal_activate()`. */
type Extras =
  | [callback?: Callback]
  | [accel_key: AccelKey | string, callback?: Callback]
  | [accel_key: AccelKey | string, accel_group: AccelGroup, callback?: Callback];

/** What a `Menu` and a `MenuBar` have in common: a list of items. */
export class MenuShell extends derivable(Gtk.Box) {
  static {
    set_type_name(this, 'XfcMenuShell');
    count_borrowers(this);
    define_signal(this.prototype, 'deactivate', deactivate_signal);
    define_signal(this.prototype, 'selection_done', selection_done_signal);
  }

  /** The menu has closed. The item that was chosen, if any, is activated next. */
  declare signal_deactivate: () => SignalProxy<() => void>;
  /** The virtual handler of `signal_deactivate()`. */
  on_deactivate?(): void;
  /** The menu has closed, and the item that was chosen, if any, has been activated. */
  declare signal_selection_done: () => SignalProxy<() => void>;
  /** The virtual handler of `signal_selection_done()`. */
  on_selection_done?(): void;

  readonly #node: ShellNode;

  protected constructor(shape: 'bar' | 'menu', properties?: Partial<Gtk.Box.ConstructorProps>) {
    super(properties);
    this.#node = new ShellNode(this, shape);
    this.connect('notify::sensitive', MenuShell.#on_sensitivity);
  }

  static #on_sensitivity(shell: MenuShell): void {
    for (const item of shell.#node.items) item.changed();
  }

  /** Adds an item at the end, and connects `callback` to its `signal_activate()`. */
  override append(item: MenuItem, callback?: Callback): void;
  /** Also with an accelerator. A stock item gives its label, and its own accelerator if the menu has a group. */
  override append(item: MenuItem | StockId, ...extras: Extras): void;
  override append(item: MenuItem | StockId, ...extras: unknown[]): void {
    insert(this.#node, item, -1, extras);
  }

  /** As `append()`, at the start. */
  override prepend(item: MenuItem, callback?: Callback): void;
  override prepend(item: MenuItem | StockId, ...extras: Extras): void;
  override prepend(item: MenuItem | StockId, ...extras: unknown[]): void {
    insert(this.#node, item, 0, extras);
  }

  /** As `append()`, at a position from 0. One that is negative or too large is the end. */
  insert(item: MenuItem | StockId, position: number, ...extras: Extras): void {
    insert(this.#node, item, position, extras);
  }

  append_separator(): void {
    insert(this.#node, new SeparatorMenuItem(), -1, []);
  }

  insert_separator(position: number): void {
    insert(this.#node, new SeparatorMenuItem(), position, []);
  }

  /** Takes an item out. It keeps its slots, and may go into a menu again. */
  override remove(item: MenuItem): void {
    this.#node.remove(child_of(this.#node, item));
  }

  /** Moves an item to a position, as that of `insert()`. */
  override reorder_child(item: MenuItem, position: number): void {
    const node = child_of(this.#node, item);
    require_position(position);
    this.#node.remove(node);
    this.#node.insert(node, position);
  }

  /** The items in their order, with separators and hidden ones. */
  children(): MenuItem[] {
    return this.#node.items.map(({ widget }) => widget as MenuItem);
  }

  /** Shows each item, at any depth. A menu stays closed. */
  override show_all(): void {
    for (const { widget } of [this.#node, ...this.#node.descendants()]) widget.visible = true;
  }
}

// All is checked before anything changes.
function insert(shell: ShellNode, given: MenuItem | StockId, position: number, extras: unknown[]): void {
  require_position(position);
  const rest = [...extras];
  const key = typeof rest[0] === 'string' || rest[0] instanceof AccelKey ? rest.shift() : undefined;
  const group = key && rest[0] instanceof AccelGroup ? AccelGroup.keys_of(rest.shift() as AccelGroup) : null;
  const callback = rest[0] as Callback | undefined;
  if (callback !== undefined) require_slot("A menu item's callback", callback);
  const accelerator = key ?? (is_stock_item(given) && shell.keys ? given.accelerator : null);
  const accel_key = typeof accelerator === 'string' ? new AccelKey(accelerator) : (accelerator as AccelKey);

  const item = node_of(shell, is_stock_item(given) ? new ImageMenuItem(given) : given);
  shell.insert(item, position);
  if (accel_key) item.set_key(accel_key, group ?? shell.keys);
  if (callback) activate_signal.connect(item.widget, callback);
}

function node_of(shell: ShellNode, item: unknown): ItemNode {
  const node = item instanceof Gtk.Widget ? item_nodes.get(lender_of(item) ?? item) : undefined;
  if (node) return node;
  const what = item instanceof Gtk.Widget ? `a ${describe(item)}` : String(item);
  throw new TypeError(
    `A ${describe(shell.widget)} holds only menu items, not ${what}. Write new Gtk.MenuItem(label).`,
  );
}

function child_of(shell: ShellNode, item: MenuItem): ItemNode {
  const node = node_of(shell, item);
  if (node.parent === shell) return node;
  throw new Error(`This ${describe(item)} is not in this ${describe(shell.widget)}. Ask its get_parent().`);
}

function require_position(position: number): void {
  if (!Number.isInteger(position))
    throw new TypeError(`The position must be a whole number, or -1 for the end, not ${String(position)}.`);
}
