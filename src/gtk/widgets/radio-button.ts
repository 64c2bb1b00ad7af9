import Gtk from 'gi://Gtk?version=4.0';
import { is_properties } from '../../object/derivable.js';
import { override_properties } from '../../object/registration.js';
import { set_type_name } from '../../object/type-names.js';
import { CheckButton } from './check-button.js';
import { label_properties } from './label-arguments.js';
import { at_disposal } from '../lifetime/records.js';
import { require_alive } from '../toolkit/misuse.js';

/** A group is named by any member, or by the list that `get_group()` gives. Null is a new one. */
type Group = RadioButton | readonly RadioButton[] | null;

/** The properties that a radio button can be made with. */
type Properties = Partial<Omit<Gtk.CheckButton.ConstructorProps, 'group'> & { group: Group }>;

const native = Gtk.CheckButton.prototype;

/**
 * One of a group of buttons, of which one is active. It has the members of the other buttons.
 *
 * @example
 * const small = new Gtk.RadioButton(null, '_Small', true);
 * const large = new Gtk.RadioButton(small, '_Large', true);
 */
export class RadioButton extends CheckButton {
  static {
    set_type_name(this, 'XfcRadioButton');
    // With these, bindings and GtkBuilder keep to the rules of a group too.
    override_properties(this, Gtk.CheckButton, ['active', 'group']);
  }

  /** One array, shared by the members. */
  #members: RadioButton[] = [];
  /** GTK draws a button that is alone as a check box, and lets a click switch it off. This unseen one joins it. */
  #companion: Gtk.CheckButton | undefined;

  /** The first button of a group starts active. With `use_underline`, an underscore marks the mnemonic. */
  constructor(group?: Group, label?: string, use_underline?: boolean);
  constructor(properties: Properties);
  constructor(first: Group | Properties = null, label?: string, use_underline?: boolean) {
    const { group, active, ...properties } = is_properties(first)
      ? first
      : { ...label_properties(label, use_underline), group: first };
    const sibling = member_of(group ?? null);
    super({ accessible_role: Gtk.AccessibleRole.RADIO, ...properties, active: !sibling });
    this.#join(sibling);
    if (active) this.active = true;
    at_disposal(this, 'group', (radio) => (radio as RadioButton).#leave());
  }

  override get active(): boolean {
    return native.get_active.call(this);
  }

  override set active(active: boolean) {
    if (active) native.set_active.call(this, active);
  }

  override set group(group: Gtk.CheckButton) {
    this.set_group(group);
  }

  /** Makes this the active button. False does nothing: a button goes off when another goes on. */
  override set_active(active: boolean): void {
    this.active = active;
  }

  /** The buttons of the group, in the order in which they joined it. */
  get_group(): RadioButton[] {
    return [...this.#members];
  }

  /** Moves the button to another group, where it is inactive, or to a new one, where it is active. */
  override set_group(group: Group | Gtk.CheckButton): void {
    require_alive(this);
    const sibling = member_of(group);
    if (sibling && this.#members.includes(sibling)) return;
    this.#leave();
    this.#join(sibling);
  }

  #join(sibling: RadioButton | undefined): void {
    this.#members = sibling ? sibling.#members : [];
    this.#members.push(this);
    if (sibling) native.set_group.call(this, sibling);
    for (const member of this.#members.slice(0, 2)) member.#update_companion();
    native.set_active.call(this, !sibling);
  }

  #leave(): void {
    const others = this.#members;
    others.splice(others.indexOf(this), 1);
    this.#members = [];
    this.#update_companion();
    native.set_group.call(this, null);
    if (others[0]) others[0].#update_companion();
  }

  #update_companion(): void {
    if (this.#members.length === 1) {
      this.#companion ??= new Gtk.CheckButton({ group: this });
    } else {
      this.#companion?.set_group(null);
      this.#companion = undefined;
    }
  }
}

function member_of(group: Group | Gtk.CheckButton): RadioButton | undefined {
  const member: unknown = Array.isArray(group) ? group[0] : group;
  if (member === null || member === undefined) return undefined;
  if (!(member instanceof RadioButton))
    throw new TypeError(
      'The group of a radio button must be another Gtk.RadioButton, or null for a new group. Its label comes second.',
    );
  require_alive(member);
  return member;
}
