// In a program that treats a manager's menus as XFC does, each element is a MenuBar, a Menu or an item too.
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { has_ended } from '../../sigc/lifetime.js';
import type { Action } from '../actions/action.js';
import { FOLLOW_ACTION } from '../actions/links.js';
import { CheckMenuItem } from './check-menu-item.js';
import type { Item, View } from './items.js';
import { forwarders, lend, lender_of } from './lent-members.js';
import { manager_parts } from './manager-parts.js';
import { Menu } from './menu.js';
import { MenuBar } from './menu-bar.js';
import { MenuItem } from './menu-item.js';
import { item_nodes, shell_nodes, type ItemNode, type ShellNode } from './menu-nodes.js';
import { own_popups } from './popups.js';
import { RadioMenuItem } from './radio-menu-item.js';
import { SeparatorMenuItem } from './separator-menu-item.js';
import { ShellView } from './shell-view.js';
import type { Node } from './tree.js';

/** The bundler calls this in a program that may do so. */
export function give_managers_menus(): void {
  manager_parts.menu_view = (shape, root) => new DescribedView(shape, root);
  manager_parts.new_proxies = new_proxies;
  manager_parts.widget_as = (widget, type) => {
    const lender = lender_of(widget);
    const is_of_gtk = Object.prototype.isPrototypeOf.call(type.prototype, widget);
    // Only GTK's own bar can be packed.
    return !lender || is_of_gtk || lender instanceof MenuBar || !(widget instanceof type) ? widget : lender;
  };
}

/** Keeps a menu like the description's. What the program adds to it by hand stays. */
class DescribedView extends ShellView {
  readonly #root: Node;
  readonly #top: ShellNode;
  readonly #proxies = new Map<Node, ItemNode>();

  constructor(shape: 'bar' | 'menu', root: Node) {
    super(shape);
    this.#root = root;
    const top = shape === 'bar' ? new MenuBar() : new Menu();
    this.#top = shell_nodes.get(top)!;
    own_popups.set(top, this);
    lend(top, this.widget, shape === 'bar' ? () => ({}) : popup_members);
    top.signal_destroy().connect(() => this.widget.dispose());
    this.widget.signal_destroy().connect(() => {
      for (const { widget } of [this.#top, ...this.#proxies.values()]) widget.dispose();
    });
  }

  override show(items: Item[]): void {
    this.#fill(this.#top, items);
    const living = new Set(this.#root.descendants());
    for (const node of this.#proxies.keys()) if (!living.has(node)) this.#drop(node);
    this.show_shell(this.#top);
  }

  override find(trail: Node[]): Gtk.Widget | null {
    const item = this.proxy_of(trail.at(-1)!);
    if (!item?.action || item.trail().at(-1)!.parent !== this.#top) return null;
    const widget = this.widget_of(item);
    // One that the program has hidden must be found, to be shown again.
    return widget ? lend(item.widget, widget, item_members) : item.widget;
  }

  proxy_of(node: Node): ItemNode | undefined {
    return this.#proxies.get(node);
  }

  #fill(shell: ShellNode, items: Item[]): void {
    const described = new Set(this.#proxies.values());
    const wanted = items.map((item) => this.#proxy_for(item));
    const last = shell.items.map((item) => described.has(item)).lastIndexOf(true);
    shell.items.forEach((item, index) => {
      if (!described.has(item)) wanted.splice(index > last ? wanted.length : index, 0, item);
    });
    const kept = new Set(wanted);
    for (const item of shell.items.filter((item) => !kept.has(item))) shell.remove(item);
    wanted.forEach((item, index) => {
      if (shell.items[index] === item) return;
      item.parent?.remove(item);
      shell.insert(item, index);
    });
  }

  #proxy_for({ node, action, children }: Item): ItemNode {
    const known = this.#proxies.get(node);
    if (known && (known.followed !== action || has_ended(known.widget))) this.#drop(node);
    if (!this.#proxies.has(node)) this.#proxies.set(node, item_nodes.get(item_for(node, action))!);
    const item = this.#proxies.get(node)!;
    if (node.kind === 'menu' && item.submenu && described_menus.get(item.submenu.widget))
      this.#fill(item.submenu, children);
    return item;
  }

  #drop(node: Node): void {
    this.#proxies.get(node)!.widget.dispose();
    this.#proxies.delete(node);
  }
}

/** Unlike a submenu that the program has put in the place of one. */
const described_menus = new Attachment<boolean>();

function item_for(node: Node, action: Action | null): MenuItem {
  if (!action) return new SeparatorMenuItem();
  const is_plain = node.kind === 'menu' || !action.get_state();
  const item = is_plain
    ? new MenuItem()
    : action.get_parameter_type()
      ? new RadioMenuItem()
      : new CheckMenuItem();
  item[FOLLOW_ACTION](action);
  item_nodes.get(item)!.key = null; // the manager sees to the accelerator
  if (node.kind === 'menu') {
    const menu = new Menu();
    described_menus.set(menu, true);
    item.set_submenu(menu);
  }
  return item;
}

/** Without arguments, `popup()` is GTK's, for a menu that the program has given a parent. */
function popup_members(native: Gtk.Widget): Record<string, unknown> {
  const { popup } = forwarders(['popup']);
  return {
    popup(this: Gtk.PopoverMenu, ...args: unknown[]): void {
      if (args.length > 0 || !this.get_parent()) popup!.apply(this, args);
      else (native as Gtk.PopoverMenu).popup.call(this);
    },
  };
}

function item_members(native: Gtk.Widget): Record<string, unknown> {
  return {
    ...forwarders(['signal_activate', 'set_sensitive', 'set_visible', 'show', 'hide', 'dispose']),
    get_parent(this: Gtk.Widget): Gtk.Widget | null {
      const [parent, menu] = [native.get_parent.call(this), lender_of(this)!.get_parent()];
      if (!parent) return menu;
      return menu && parent instanceof Gtk.Box ? lend(menu, parent, box_members) : parent;
    },
  };
}

const box_members = (): Record<string, unknown> => forwarders(['append', 'prepend', 'remove']);

const announced = new Attachment<Action>();

function new_proxies(view: View, items: Item[]): [Action, Gtk.Widget][] {
  return items.flatMap(({ node, action, children }): [Action, Gtk.Widget][] => {
    const widget = view instanceof DescribedView ? view.proxy_of(node)?.widget : view.find([node]);
    const inner = new_proxies(view, children);
    if (!action || !widget || announced.get(widget) === action) return inner;
    return [[announced.set(widget, action), widget], ...inner];
  });
}
