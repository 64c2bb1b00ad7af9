import GLib from 'gi://GLib?version=2.0';
import type { PropertyProxy } from '../../object/property-proxies.js';
import { define_signal, type SignalProxy } from '../../object/proxies.js';
import { declare_switches } from '../../object/registration.js';
import { set_type_name } from '../../object/type-names.js';
import { require_type } from '../toolkit/misuse.js';
import { is_on, type ItemKind } from './item-action.js';
import {
  CHOOSE,
  ITEM_KIND,
  item_properties,
  MenuItem,
  SHOW_STATE,
  type ItemProperties,
} from './menu-item.js';
import { item_nodes } from './menu-nodes.js';
import { toggled_signal } from './menu-signals.js';

/** The properties that a check item can be made with. */
export type CheckProperties = ItemProperties & { active?: boolean };

export const SWITCH = Symbol();

/**
 * A menu item that is on or off. It starts off. Each change emits `toggled`, then `activate`.
 *
 * @example
 * const wrap = new Gtk.CheckMenuItem('_Wrap Lines', true);
 * wrap.signal_toggled().connect(() => print(wrap.get_active()));
 */
export class CheckMenuItem extends MenuItem {
  static {
    set_type_name(this, 'XfcCheckMenuItem');
    declare_switches(this, { active: false });
    define_signal(this.prototype, 'toggled', toggled_signal);
  }

  /** @internal */
  static override readonly [ITEM_KIND]: ItemKind = 'check';

  /** The state changed, by the user or by the program. */
  declare signal_toggled: () => SignalProxy<() => void>;
  /** The virtual handler of `signal_toggled()`. */
  on_toggled?(): void;
  declare property_active: () => PropertyProxy<boolean>;

  constructor(properties?: CheckProperties);
  /** With `use_underline`, an underscore marks the mnemonic. */
  constructor(label: string, use_underline?: boolean);
  constructor(...args: unknown[]) {
    const { active = false, ...properties }: CheckProperties = item_properties(args);
    require_type('active', active, 'boolean');
    super(properties);
    store(this, active);
  }

  /** @internal */
  override [CHOOSE](): void {
    if (!item_nodes.get(this)!.followed?.get_state()) this[SWITCH]();
    super[CHOOSE]();
  }

  /** @internal Changes the state as a click does. */
  [SWITCH](): void {
    this[SHOW_STATE](!is_active(this));
  }

  /** @internal */
  override [SHOW_STATE](active: boolean): void {
    if (active === is_active(this)) return;
    store(this, active);
    announce(this);
  }

  get active(): boolean {
    return is_active(this);
  }

  set active(active: boolean) {
    if (active !== is_active(this)) this[CHOOSE]();
  }

  get_active(): boolean {
    return is_active(this);
  }

  set_active(active: boolean): void {
    require_type('active', active, 'boolean');
    this.active = active;
  }
}

export const is_active = (item: CheckMenuItem): boolean => is_on(item_nodes.get(item)?.action ?? null);

export function store(item: CheckMenuItem, active: boolean): void {
  item_nodes.get(item)!.action!.set_state(GLib.Variant.new_boolean(active));
}

export function announce(item: CheckMenuItem): void {
  item.notify('active');
  toggled_signal.emit(item);
}
