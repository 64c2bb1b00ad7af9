import GLib from 'gi://GLib?version=2.0';
import type { PropertyProxy } from '../../object/property-proxies.js';
import { define_signal, type SignalProxy } from '../../object/proxies.js';
import { declare_switches } from '../../object/registration.js';
import { Relay } from '../../object/relay.js';
import { set_type_name } from '../../object/type-names.js';
import { require_type } from '../toolkit/misuse.js';
import { Action, activate_signal, KIND, PERFORM } from './action.js';
import { split_state, type Description, type ToggleDescription } from './action-arguments.js';

export const SWITCH_TO = Symbol();

const toggled_signal = new Relay<ToggleAction>('toggled');

/**
 * An action that is on or off. It starts off, unless it is given `true`. Each change emits `toggled`, then `activate`.
 *
 * @example const wrap = group.add_toggle('Wrap', '_Wrap Lines');
 */
export class ToggleAction extends Action {
  static {
    set_type_name(this, 'XfcToggleAction');
    declare_switches(this, { active: false });
    define_signal(this.prototype, 'toggled', toggled_signal);
  }

  declare property_active: () => PropertyProxy<boolean>;
  /** The state changed, by the user or by the program. */
  declare signal_toggled: () => SignalProxy<() => void>;
  /** The virtual handler of `signal_toggled()`. */
  on_toggled?(): void;

  constructor(name: string, ...description: Description | ToggleDescription) {
    const [is_active, rest] = split_state<boolean>(name, description, 'boolean');
    super(name, ...rest);
    if (is_active) this.set_state(GLib.Variant.new_boolean(true));
    this.connect('change-state', ToggleAction.#on_change_state);
  }

  /** @internal */
  static override [KIND](): { state: GLib.Variant } {
    return { state: GLib.Variant.new_boolean(false) };
  }

  static #on_change_state(action: ToggleAction, state: GLib.Variant | null): void {
    action.active = state!.get_boolean();
  }

  /** @internal */
  override [PERFORM](): void {
    this.active = !this.active;
  }

  get active(): boolean {
    return this.get_state()!.get_boolean();
  }

  set active(active: boolean) {
    if (active !== this.active) this[SWITCH_TO](active);
  }

  get_active(): boolean {
    return this.active;
  }

  set_active(active: boolean): void {
    require_type('active', active, 'boolean');
    this.active = active;
  }

  /** @internal Carries out a change of state. */
  [SWITCH_TO](active: boolean): void {
    store(this, active);
    activate_signal.emit(this);
  }
}

export function store(action: ToggleAction, active: boolean): void {
  action.set_state(GLib.Variant.new_boolean(active));
  action.notify('active');
  toggled_signal.emit(action);
}
