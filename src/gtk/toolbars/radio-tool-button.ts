import GObject from 'gi://GObject?version=2.0';
import { is_properties } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { at_disposal } from '../lifetime/records.js';
import { require_alive } from '../toolkit/misuse.js';
import { STORE, SWITCH_TO, ToggleToolButton, type ToggleProperties } from './toggle-tool-button.js';
import { PRESS, type Contents } from './tool-button.js';

/** A group is named by any member, or by the list that `get_group()` gives. Null is a new one. */
type Group = RadioToolButton | readonly RadioToolButton[] | null;
/** A stock item has an `accelerator`, and would otherwise pass for these. */
type Properties = ToggleProperties & { group?: Group; accelerator?: never };

const { get_active } = ToggleToolButton.prototype;

/**
 * One of a group of tool buttons, of which one is active. The old one emits its signals before the new one.
 *
 * @example
 * const left = new Gtk.RadioToolButton(null, Gtk.StockId.JUSTIFY_LEFT);
 * const right = new Gtk.RadioToolButton(left, Gtk.StockId.JUSTIFY_RIGHT);
 */
export class RadioToolButton extends ToggleToolButton {
  static {
    set_type_name(this, 'XfcRadioToolButton');
  }

  /** One array, shared by the members. */
  readonly #members: RadioToolButton[];

  /** The first button of a group starts active. */
  constructor(group: Group, ...contents: Contents);
  constructor(properties?: Properties);
  constructor(first: Group | Properties = null, ...contents: Contents) {
    const { group = null, active, ...properties } = is_properties(first) ? first : { group: first };
    const sibling = member_of(group);
    super(...(contents.length > 0 ? contents : ([properties] as const)));
    this.#members = sibling ? sibling.#members : [];
    this.#members.push(this);
    if (sibling && active) this.#current()?.[STORE](false);
    this[STORE](!sibling || active === true, false);
    at_disposal(this, 'group', (radio) => (radio as RadioToolButton).#leave());
  }

  /** The buttons of the group, in the order in which they joined it. */
  get_group(): RadioToolButton[] {
    return [...this.#members];
  }

  /** @internal */
  override [PRESS](): void {
    if (!get_active.call(this)) return this[SWITCH_TO](true);
    this[STORE](true, false); // GTK has let the button up
    GObject.signal_emit_by_name(this, 'clicked');
  }

  // A button goes off only when another goes on.
  /** @internal */
  override [SWITCH_TO](active: boolean): void {
    if (!active) return;
    const old = this.#current();
    // The slots of the old one must find the new one active.
    this[STORE](true, false);
    old?.[STORE](false);
    if (get_active.call(this)) this[STORE](true); // unless one of those has chosen another
  }

  #current(): RadioToolButton | undefined {
    return this.#members.find((member) => get_active.call(member));
  }

  #leave(): void {
    this.#members.splice(this.#members.indexOf(this), 1);
  }
}

function member_of(group: Group): RadioToolButton | undefined {
  const member: unknown = Array.isArray(group) ? group[0] : group;
  if (member === null || member === undefined) return undefined;
  if (!(member instanceof RadioToolButton))
    throw new TypeError(
      'The group of a radio tool button must be another Gtk.RadioToolButton, or null for a new group. What it shows comes second.',
    );
  require_alive(member);
  return member;
}
