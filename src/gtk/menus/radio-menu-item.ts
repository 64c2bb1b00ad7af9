import { is_properties } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { at_disposal } from '../lifetime/records.js';
import { require_alive } from '../toolkit/misuse.js';
import {
  announce,
  CheckMenuItem,
  is_active,
  store,
  SWITCH,
  type CheckProperties,
} from './check-menu-item.js';
import type { ItemKind } from './item-action.js';
import { lender_of } from './lent-members.js';
import { CHOOSE, ITEM_KIND, item_properties, SHOW_STATE } from './menu-item.js';
import { activate_signal } from './menu-signals.js';

/** A group is named by any member, or by the list that `get_group()` gives. Null is a new one. */
type Group = RadioMenuItem | readonly RadioMenuItem[] | null;

/** The properties that a radio item can be made with. */
type Properties = CheckProperties & { group?: Group };

/**
 * One of a group of menu items, of which one is active. The old one emits `toggled` and `activate`, and then the new one.
 *
 * @example
 * const small = new Gtk.RadioMenuItem(null, '_Small', true);
 * const large = new Gtk.RadioMenuItem(small, '_Large', true);
 */
export class RadioMenuItem extends CheckMenuItem {
  static {
    set_type_name(this, 'XfcRadioMenuItem');
  }

  /** @internal */
  static override readonly [ITEM_KIND]: ItemKind = 'radio';

  /** One array, shared by the members. */
  #members: RadioMenuItem[] = [];

  /** The first item of a group starts active. With `use_underline`, an underscore marks the mnemonic. */
  constructor(group?: Group, label?: string, use_underline?: boolean);
  constructor(properties: Properties);
  constructor(first: Group | Properties = null, ...rest: unknown[]) {
    const { group, active, ...properties }: Properties = is_properties(first)
      ? first
      : { ...item_properties(rest), group: first };
    const sibling = member_of(group ?? null);
    super({ ...properties, active: !sibling });
    this.#join(sibling);
    if (active) this.#switch_on(false);
    at_disposal(this, 'group', (item) => (item as RadioMenuItem).#leave());
  }

  /** @internal */
  override [SWITCH](): void {
    this.#switch_on(true);
  }

  override get active(): boolean {
    return is_active(this);
  }

  /** False does nothing: an item goes off when another goes on. */
  override set active(active: boolean) {
    if (active && !is_active(this)) this[CHOOSE]();
  }

  /** The items of the group, in the order in which they joined it. */
  get_group(): RadioMenuItem[] {
    return [...this.#members];
  }

  /** Moves the item to another group, where it is inactive, or to a new one, where it is active. */
  set_group(group: Group): void {
    require_alive(this);
    const sibling = member_of(group);
    if (sibling && this.#members.includes(sibling)) return;
    this.#leave();
    this.#join(sibling);
    this[SHOW_STATE](!sibling);
  }

  #switch_on(is_announced: boolean): void {
    if (is_active(this)) return;
    const old = this.#members.find(is_active);
    store(this, true);
    if (old) {
      store(old, false);
      announce(old);
      activate_signal.emit(old);
    }
    if (is_announced && is_active(this)) announce(this);
  }

  #join(sibling: RadioMenuItem | undefined): void {
    this.#members = sibling ? sibling.#members : [];
    this.#members.push(this);
  }

  #leave(): void {
    this.#members.splice(this.#members.indexOf(this), 1);
    this.#members = [];
  }
}

function member_of(group: Group): RadioMenuItem | undefined {
  const member: unknown = Array.isArray(group) ? group[0] : (lender_of(group) ?? group);
  if (member === null || member === undefined) return undefined;
  if (!(member instanceof RadioMenuItem))
    throw new TypeError(
      'The group of a radio item must be another Gtk.RadioMenuItem, or null for a new group. Its label comes second.',
    );
  require_alive(member);
  return member;
}
