// The tree of menus that are built by hand. It is apart from GTK's: an item with a parent there could not be collected,
// and a menu may be on screen in two places.
import type Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { describe } from '../../object/reflection.js';
import { signal } from '../../sigc/signal.js';
import type { AccelKey } from '../actions/accel-key.js';
import type { Action } from '../actions/action.js';
import { own_removals } from '../containers/children.js';
import { named_children } from '../lifetime/records.js';
import { require_alive } from '../toolkit/misuse.js';
import { get_parent } from '../toolkit/widget-calls.js';

/** What an item needs to know of the group that has its accelerator. */
export interface KeyGroup {
  add(item: ItemNode): void;
  remove(item: ItemNode): void;
  changed(): void;
}

export const item_nodes = new Attachment<ItemNode>();
export const shell_nodes = new Attachment<ShellNode>();

export class ItemNode {
  readonly widget: Gtk.Widget;
  /** The item's own, which holds what GTK is to show. Null for a separator. */
  readonly action: Action | null;
  parent: ShellNode | null = null;
  submenu: ShellNode | null = null;
  right_justified = false;
  /** The program's action that the item stands for. */
  followed: Action | null = null;
  /** Whether its accelerator is more than a text beside the label, and the group that it is in, if any. */
  key: { group: KeyGroup | null } | null = null;

  constructor(widget: Gtk.Widget, action: Action | null) {
    this.widget = widget;
    this.action = action;
    item_nodes.set(widget, this);
  }

  get kind(): string {
    return this.submenu ? 'menu' : 'menuitem';
  }

  /** This item and those whose submenus it is in, the innermost first. */
  trail(): ItemNode[] {
    return [this, ...(this.parent?.parent?.trail() ?? [])];
  }

  /** Whether the user could get at it. */
  is_reachable(): boolean {
    return this.trail().every(
      ({ widget, parent }) => widget.visible && widget.sensitive && (parent?.widget.sensitive ?? true),
    );
  }

  /** Tells whatever shows the item, and the groups that have its accelerator or one below it. */
  changed(): void {
    this.action?.set_sensitive(this.widget.sensitive && (this.parent?.widget.sensitive ?? true));
    this.parent?.changed();
    for (const item of [this, ...(this.submenu?.descendants() ?? [])]) item.key?.group?.changed();
  }

  set_key(key: AccelKey, group: KeyGroup | null): void {
    this.action?.set_accel_key(key);
    this.enable_key(group);
  }

  /** Makes the accelerator work in the windows of `group`, or with null in that of the menu bar. */
  enable_key(group: KeyGroup | null): void {
    this.key?.group?.remove(this);
    this.key = { group };
    group?.add(this);
    this.changed();
  }

  set_submenu(submenu: ShellNode | null): void {
    if (submenu === this.submenu) return;
    if (submenu)
      require_free(this, submenu.widget, submenu.parent?.widget ?? submenu.widget.get_parent(), submenu);
    const old = this.submenu;
    if (old) {
      old.parent = null;
      own_removals.take(old.widget);
    }
    this.submenu = submenu;
    if (submenu) {
      submenu.parent = this;
      own_removals.set(submenu.widget, () => this.set_submenu(null));
    }
    keep(this.widget, 'submenu', submenu?.widget);
    this.changed();
    for (const item of old?.items ?? []) item.changed();
  }
}

let next_id = 0;

export class ShellNode {
  /** Something in it, at any depth, looks different. */
  readonly changed_signal = signal();
  readonly widget: Gtk.Widget;
  readonly shape: 'bar' | 'menu';
  readonly items: ItemNode[] = [];
  /** The group for the accelerators of items that are added. */
  keys: KeyGroup | null = null;
  parent: ItemNode | null = null;
  was_popped_up = false;
  readonly #ids = new Map<ItemNode, string>();

  constructor(widget: Gtk.Widget, shape: 'bar' | 'menu') {
    this.widget = widget;
    this.shape = shape;
    shell_nodes.set(widget, this);
  }

  descendants(): ItemNode[] {
    return this.items.flatMap((item) => [item, ...(item.submenu?.descendants() ?? [])]);
  }

  changed(): void {
    this.changed_signal.emit();
    this.parent?.parent?.changed();
  }

  /** A position that is negative or too large is the last. */
  insert(item: ItemNode, position: number): void {
    require_alive(this.widget);
    require_free(this.parent, item.widget, item.parent?.widget ?? get_parent.call(item.widget), item.submenu);
    if (item.submenu === this) throw circle(item.widget);
    this.items.splice(position < 0 ? this.items.length : position, 0, item);
    item.parent = this;
    own_removals.set(item.widget, () => this.remove(item));
    this.#ids.set(item, String(next_id++));
    keep(this.widget, this.#ids.get(item)!, item.widget);
    if (item.followed && item.key?.group === null) item.enable_key(this.keys);
    item.changed();
  }

  remove(item: ItemNode): void {
    this.items.splice(this.items.lastIndexOf(item), 1);
    item.parent = null;
    own_removals.take(item.widget);
    keep(this.widget, this.#ids.get(item)!, undefined);
    this.#ids.delete(item);
    this.changed();
    item.changed();
  }
}

/** Makes `child` end with `owner`. */
export function keep(owner: Gtk.Widget, name: string, child: Gtk.Widget | undefined): void {
  const children = named_children.get(owner) ?? named_children.set(owner, new Map<string, Gtk.Widget>());
  if (child) children.set(name, child);
  else children.delete(name);
}

/** Requires that `widget`, which is or has `menu`, is free to go below `above`. */
function require_free(
  above: ItemNode | null,
  widget: Gtk.Widget,
  holder: Gtk.Widget | null,
  menu: ShellNode | null,
): void {
  require_alive(widget);
  if (holder)
    throw new Error(
      `This ${describe(widget)} already belongs to a ${describe(holder)}. Remove it from there first.`,
    );
  if (menu && above?.trail().some(({ parent }) => parent === menu)) throw circle(widget);
}

const circle = (widget: Gtk.Widget): Error =>
  new Error(`This ${describe(widget)} cannot go inside itself. Choose a menu outside it.`);
