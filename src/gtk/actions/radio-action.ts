import GLib from 'gi://GLib?version=2.0';
import { set_type_name } from '../../object/type-names.js';
import { KIND, PERFORM, type Description } from './action.js';
import { store, SWITCH_TO, ToggleAction } from './toggle-action.js';

/**
 * One of a group of actions, of which one is active. The old one emits `toggled`; then the new one emits
 * `toggled` and `activate`.
 *
 * @example
 * const small = group.add_radio(null, 'Small', '_Small');
 * const large = group.add_radio(small, 'Large', '_Large');
 */
export class RadioAction extends ToggleAction {
  static {
    set_type_name(this, 'XfcRadioAction');
  }

  /** One array, shared by the members. */
  readonly #members: RadioAction[];

  /** @param group any member of the group to join, or null to be the active member of a new one */
  constructor(group: RadioAction | null, name: string, ...description: Description) {
    if (group !== null && !(group instanceof RadioAction))
      throw new TypeError(
        'The group of a radio action must be another Gtk.RadioAction, or null for a new group. Its name comes second.',
      );
    super(name, ...description);
    this.#members = group ? group.#members : [];
    this.#members.push(this);
    if (!group) this.set_state(GLib.Variant.new_boolean(true));
  }

  // GTK draws a radio item for an action that takes a value, and marks it when the state is that value.
  /** @internal */
  static override [KIND](): { state: GLib.Variant; parameter_type: GLib.VariantType } {
    return { ...super[KIND](), parameter_type: new GLib.VariantType('b') };
  }

  /** The actions of the group, in the order in which they joined it. */
  get_group(): RadioAction[] {
    return [...this.#members];
  }

  /** @internal */
  override [PERFORM](): void {
    this.active = true;
  }

  // An action goes off only when another goes on.
  /** @internal */
  override [SWITCH_TO](active: boolean): void {
    if (!active) return;
    const current = (): RadioAction | undefined => this.#members.find((member) => member.active);
    const old = current();
    if (old) store(old, false);
    if (!current()) super[SWITCH_TO](true); // unless a slot of the old one has chosen
  }
}
