import GLib from 'gi://GLib?version=2.0';
import { define_signal, type SignalProxy } from '../../object/proxies.js';
import { Relay } from '../../object/relay.js';
import { set_type_name } from '../../object/type-names.js';
import { KIND, PERFORM } from './action.js';
import { split_state, type Description, type RadioDescription } from './action-arguments.js';
import { store, SWITCH_TO, ToggleAction } from './toggle-action.js';

export const changed_signal = new Relay<RadioAction>('changed');

/** The actions of each `RadioActions`. A group reads them here, so that it need not carry that class. */
export const radio_sets = new WeakMap<object, RadioAction[]>();

/**
 * One of a group of actions, of which one is active. The old one emits `toggled`; then the new one emits
 * `toggled` and `activate`; then each emits `changed`.
 *
 * @example
 * const small = group.add_radio(null, 'Small', '_Small');
 * const large = group.add_radio(small, 'Large', '_Large');
 */
export class RadioAction extends ToggleAction {
  static {
    set_type_name(this, 'XfcRadioAction');
    define_signal(this.prototype, 'changed', {
      connect: (action, slot) => changed_signal.connect(action, slot),
      connect_virtual() {}, // programs have methods called on_changed for purposes of their own
    });
  }

  /** Another action of the group, or this one, has become the active one. It has no virtual handler. */
  declare signal_changed: () => SignalProxy<(current: RadioAction) => void>;

  /** One array, shared by the members. */
  readonly #members: RadioAction[];
  readonly #value: number;

  /** @param group any member of the group to join, or null to be the active member of a new one */
  constructor(group: RadioAction | null, name: string, ...description: Description | RadioDescription) {
    if (group !== null && !(group instanceof RadioAction))
      throw new TypeError(
        'The group of a radio action must be another Gtk.RadioAction, or null for a new group. Its name comes second.',
      );
    if (description.some((part) => typeof part === 'boolean'))
      throw new TypeError(
        `The radio action "${name}" takes a number as its value. To choose it, call set_active().`,
      );
    const [value, rest] = split_state<number>(name, description, 'number');
    super(name, ...rest);
    this.#members = group ? group.#members : [];
    this.#value = value ?? this.#members.length;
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

  /** The number that the action was given, or else its place in the group, from 0. */
  get_value(): number {
    return this.#value;
  }

  /** The value of the group's active action, or this one's while none is active. */
  get_current_value(): number {
    return (this.#members.find((member) => member.active) ?? this).#value;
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
    if (current()) return; // a slot of the old one has chosen
    super[SWITCH_TO](true);
    for (const member of [...this.#members]) if (this.active) changed_signal.emit(member, this);
  }
}

/** Makes the action with `value` the active one, as if it had been from the start. With -1, none need be. */
export function start_with(actions: RadioAction[], value: number): void {
  const values = actions.map((action) => RadioAction.prototype.get_value.call(action));
  const chosen = values.indexOf(value);
  if (chosen < 0 && value !== -1)
    throw new RangeError(
      `No radio action has the value ${value}. Give one of ${values.join(', ')}, or -1 for none.`,
    );
  actions.forEach((action, index) => {
    action.set_state(GLib.Variant.new_boolean(index === chosen));
    action.notify('active');
  });
}
