import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { derivable, is_properties } from '../../object/derivable.js';
import type { PropertyProxy } from '../../object/property-proxies.js';
import { define_signal, type SignalProxy } from '../../object/proxies.js';
import { set_type_name } from '../../object/type-names.js';
import type { Action } from '../actions/action.js';
import { FOLLOW_ACTION } from '../actions/links.js';
import { at_disposal } from '../lifetime/records.js';
import { require_alive, require_type } from '../toolkit/misuse.js';
import { get_parent } from '../toolkit/widget-calls.js';
import { follow_action } from './follow-action.js';
import { item_action, type ItemKind } from './item-action.js';
import { count_borrowers, lender_of } from './lent-members.js';
import type { Menu } from './menu.js';
import { item_nodes, ItemNode, shell_nodes } from './menu-nodes.js';
import { activate_signal, deselect_signal, select_signal } from './menu-signals.js';
import { carry_out_choice } from './updates.js';

/** The properties that any item of a menu can be made with. */
export type ItemProperties = Partial<
  Gtk.Widget.ConstructorProps & { label: string; use_underline: boolean; submenu: Menu | null }
>;

// Symbols, so that a program's subclass cannot override these by chance.
export const ITEM_KIND = Symbol();
export const CHOOSE = Symbol();
export const SHOW_STATE = Symbol();

const FLAGS = GObject.ParamFlags.READWRITE | GObject.ParamFlags.EXPLICIT_NOTIFY;

/**
 * An item of a `Menu` or a `MenuBar`. It says what to show, and GTK makes the widget that is on screen.
 *
 * @example
 * const item = new Gtk.MenuItem('_Open', true);
 * item.signal_activate().connect(() => print('open'));
 */
export class MenuItem extends derivable(Gtk.Widget) {
  static {
    set_type_name(this, 'XfcMenuItem');
    count_borrowers(this);
    const label = GObject.ParamSpec.string('label', 'label', 'label', FLAGS, '');
    Object.defineProperty(this, GObject.properties, { value: { label } });
    define_signal(this.prototype, 'activate', activate_signal);
    define_signal(this.prototype, 'select', select_signal);
    define_signal(this.prototype, 'deselect', deselect_signal);
  }

  /** The user chose the item or opened its submenu, or the program called `activate()`. */
  declare signal_activate: () => SignalProxy<() => void>;
  /** The virtual handler of `signal_activate()`. */
  on_activate?(): void;
  /** The pointer or the keyboard came to the item. One with a submenu stays selected while that is open. */
  declare signal_select: () => SignalProxy<() => void>;
  /** The virtual handler of `signal_select()`. */
  on_select?(): void;
  /** Follows each `select`. For the item that is chosen, it comes before `activate`. */
  declare signal_deselect: () => SignalProxy<() => void>;
  /** The virtual handler of `signal_deselect()`. */
  on_deselect?(): void;
  declare property_label: () => PropertyProxy<string>;

  readonly #node: ItemNode;
  #label = '';
  #use_underline = false;

  constructor(properties?: ItemProperties);
  /** With `use_underline`, an underscore marks the mnemonic. */
  constructor(label: string, use_underline?: boolean);
  constructor(label: string, submenu: Menu, use_underline?: boolean);
  constructor(...args: unknown[]) {
    const { label = '', use_underline = false, submenu, ...properties } = item_properties(args);
    super(properties);
    const node = (this.#node = new ItemNode(this, item_action(new.target[ITEM_KIND])));
    this.#set_label(label, use_underline);
    if (submenu !== undefined) set_submenu(node, submenu);
    node.action?.signal_activate().connect(() => carry_out_choice(() => this[CHOOSE]()));
    this.connect('notify', MenuItem.#on_notify);
    at_disposal(this, 'key', () => node.key?.group?.remove(node));
  }

  /** @internal */
  static readonly [ITEM_KIND]: ItemKind = 'plain';

  static #on_notify(item: MenuItem, { name }: GObject.ParamSpec): void {
    if (name === 'parent' || (name === 'label' && item.get_first_child())) item.#show_if_packed();
    if (name === 'sensitive' || name === 'visible') item.#node.changed();
  }

  /** @internal What being activated means for this class of item. */
  [CHOOSE](): void {
    this.#node.followed?.activate();
    activate_signal.emit(this);
  }

  /** @internal Takes over the state of the action that it follows. */
  [SHOW_STATE](_active: boolean): void {}

  /** @internal */
  [FOLLOW_ACTION](action: Action | null): void {
    follow_action(this.#node, action, {
      label: (label) => this.#set_label(label, true),
      active: (active) => this[SHOW_STATE](active),
    });
  }

  /** Does what choosing the item does, even if it is insensitive. */
  override activate(): boolean {
    this[CHOOSE]();
    return true;
  }

  /** The text as it was given. Setting it leaves `use_underline` as it is. */
  get label(): string {
    return #label in this ? this.#label : '';
  }

  set label(label: string) {
    this.#set_label(label, this.#use_underline);
  }

  get_label(): string {
    return this.#label;
  }

  /** With `use_underline`, an underscore marks the mnemonic. */
  set_label(label: string, use_underline = false): void {
    this.#set_label(label, use_underline);
  }

  get_submenu(): Menu | null {
    return (this.#node.submenu?.widget as Menu | undefined) ?? null;
  }

  /** The submenu ends with the item. One that is replaced or removed is free to be used elsewhere. */
  set_submenu(submenu: Menu | null): void {
    set_submenu(this.#node, submenu);
  }

  has_submenu(): boolean {
    return this.#node.submenu !== null;
  }

  remove_submenu(): void {
    this.#node.set_submenu(null);
  }

  get_right_justified(): boolean {
    return this.#node.right_justified;
  }

  /** In a menu bar, puts this item and those after it at the far end. */
  set_right_justified(right_justified: boolean): void {
    require_type('right_justified', right_justified, 'boolean');
    this.#node.right_justified = right_justified;
    this.#node.changed();
  }

  /** The `Menu` or `MenuBar` that the item is in. */
  override get_parent(): Gtk.Widget | null {
    return item_nodes.get(this)?.parent?.widget ?? get_parent.call(this);
  }

  /** Shows the item, and each one in its submenu. */
  override show_all(): void {
    for (const { widget } of [this.#node, ...(this.#node.submenu?.descendants() ?? [])])
      widget.visible = true;
  }

  // Outside a menu nothing else shows it. The child must be gone before the item is collected.
  #show_if_packed(): void {
    this.get_first_child()?.unparent();
    const { action } = this.#node;
    if (!get_parent.call(this) || !action) return;
    this.set_layout_manager(new Gtk.BinLayout());
    Gtk.Label.new_with_mnemonic(action.get_label()).set_parent(this);
  }

  #set_label(label: string, use_underline: boolean): void {
    require_type('The label', label, 'string');
    require_type('use_underline', use_underline, 'boolean');
    const is_new = label !== this.#label;
    [this.#label, this.#use_underline] = [label, use_underline];
    this.#node.action?.set_label(use_underline ? label : label.replaceAll('_', '__'));
    this.#node.changed();
    if (is_new) this.notify('label');
  }
}

/** The properties for the arguments `(label?, submenu?, use_underline?)`, or for an object of properties. */
export function item_properties(args: unknown[]): ItemProperties {
  const [label, second, third] = args;
  if (is_properties(label)) return label;
  const has_submenu = typeof second === 'object' || third !== undefined;
  return (
    has_submenu ? { label, submenu: second, use_underline: third } : { label, use_underline: second }
  ) as ItemProperties;
}

function set_submenu(node: ItemNode, submenu: Menu | null): void {
  require_alive(node.widget);
  const shell = submenu instanceof Gtk.Widget ? shell_nodes.get(lender_of(submenu) ?? submenu) : undefined;
  if (submenu !== null && (!shell || shell.shape === 'bar'))
    throw new TypeError('A submenu must be a Gtk.Menu, or null for none.');
  if (shell && !node.action) throw new TypeError('A separator cannot have a submenu. Use a Gtk.MenuItem.');
  node.set_submenu(shell ?? null);
}
