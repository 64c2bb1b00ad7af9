import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import type GObject from 'gi://GObject?version=2.0';
import { pack, unpack } from '../../object/variants.js';
import { connect, handler_of, type Connection } from '../../sigc/connection.js';
import { has_ended } from '../../sigc/lifetime.js';
import { adapt, require_slot, track_obj } from '../../sigc/slot.js';
import { require_type } from '../toolkit/misuse.js';
import { types_of, type Declaration } from './declaration.js';

/** What `bind_setting()` needs of a `Settings` whose key `Name` holds a `State`. */
interface SettingsWith<Name, State> {
  get: (name: Name) => State;
  set(name: Name, value: never): void;
  watch(name: Name, slot: () => void): Connection;
}

/**
 * One of the actions that `add_actions()` gives. `Parameter` is `[]` if it takes none, and else holds its type.
 *
 * @example
 * import { add_actions, Gtk } from 'xfc-gjs';
 *
 * const { wrap } = add_actions(new Gtk.Window(), { wrap: { state: true } });
 * wrap.watch((is_on) => print(is_on));
 * wrap.activate();
 */
export class NamedAction<Parameter extends unknown[] = [], State = undefined> {
  /** The name with its prefix, as in `win.save`. */
  readonly name: string;
  /** Gio's own object, as for `bind_property()` to its `enabled`. */
  readonly gio_action: Gio.SimpleAction;
  /** @internal */
  readonly declaration: Declaration;
  readonly #owner: GObject.Object;

  /** @internal */
  constructor(owner: GObject.Object, prefix: string, name: string, declaration: Declaration) {
    this.name = `${prefix}.${name}`;
    this.declaration = declaration;
    this.#owner = owner;
    const { parameter, state } = types_of(declaration);
    this.gio_action = new Gio.SimpleAction({
      name,
      enabled: declaration.enabled ?? true,
      ...(parameter && { parameter_type: new GLib.VariantType(parameter) }),
      ...(state && { state: this.#pack('state', declaration.state) }),
    });

    // With no handler of "activate", Gio asks for the parameter as the state, or for the opposite of a boolean one.
    const signal = state ? this.gio_action.signal_change_state() : this.gio_action.signal_activate();
    signal.connect(track_obj((value: GLib.Variant | null) => this.#perform(value), owner));
  }

  /** A disabled action does nothing, its widgets are insensitive, and its keys go on to the focus. */
  get enabled(): boolean {
    return this.gio_action.get_enabled();
  }

  set enabled(enabled: boolean) {
    require_type('enabled', enabled, 'boolean');
    this.gio_action.set_enabled(enabled);
  }

  /** Setting it works while the action is disabled too. */
  get state(): State {
    const state = this.gio_action.get_state();
    return (state ? unpack(state) : undefined) as State;
  }

  set state(state: State) {
    this.gio_action.change_state(this.#pack('state', state));
  }

  /** Does what choosing the action does. */
  activate(...parameter: Parameter): void {
    const value = this.pack(...parameter);
    if (!has_ended(this.#owner)) this.gio_action.activate(value);
  }

  /** Calls `slot` with the state, now and after each change, until the action's owner ends. */
  watch(slot: (state: State) => void): Connection {
    this.#type_of('state');
    require_slot('watch()', slot);
    const tell = adapt(() => slot(this.state), slot, this.#owner);
    const connection = this.gio_action.signal_notify('state').connect(tell);
    if (connection.connected()) tell();
    return connection;
  }

  /** Keeps the state and a key of `settings` equal, starting from the key, until the action's owner ends. */
  bind_setting<const Name extends string>(
    settings: NoInfer<SettingsWith<Name, State>>,
    name: Name,
  ): Connection {
    const load = (): void => void (this.state = settings.get(name));
    const save = (state: State): void => settings.set(name, state as never);
    return connect([this.#owner], () => handler_of([settings.watch(name, load), this.watch(save)]));
  }

  /** An item for `primary_menu()` or a `Gio.Menu`, with a label of its own and the parameter that it passes. */
  menu_item(label: string, ...parameter: Parameter): Gio.MenuItem {
    require_type('The label', label, 'string');
    const item = Gio.MenuItem.new(label, null);
    item.set_action_and_target_value(this.name, this.pack(...parameter));
    return item;
  }

  /** @internal The parameter as Gio takes it. Throws if it does not fit. */
  pack(...[parameter]: Parameter): GLib.Variant | null {
    const is_bare = parameter === undefined && !types_of(this.declaration).parameter;
    return is_bare ? null : this.#pack('parameter', parameter);
  }

  #pack(role: 'parameter' | 'state', value: unknown): GLib.Variant {
    const packed = pack(this.#type_of(role), value, `The ${role} of ${this.name}`);
    if (this.#allows(value)) return packed;
    const choices = Object.keys(this.declaration.choices!).join(', ');
    throw new RangeError(`The ${role} of ${this.name} must be one of ${choices}, not "${String(value)}".`);
  }

  #type_of(role: 'parameter' | 'state'): string {
    const type = types_of(this.declaration)[role];
    if (!type) throw new TypeError(`${this.name} has no ${role}. Declare one in add_actions().`);
    return type;
  }

  #allows(value: unknown): boolean {
    const { choices } = this.declaration;
    return !choices || Object.hasOwn(choices, value as string);
  }

  /** A UI file or another process may pass any string, so one that is no choice is passed over. */
  #perform(value: GLib.Variant | null): unknown {
    const { activate, change } = this.declaration;
    const state = this.gio_action.get_state();
    if (!value) return activate?.();
    if (!this.#allows(unpack(value)) || state?.equal(value)) return undefined;
    if (state) this.gio_action.set_state(value);
    return (state ? change : activate)?.(unpack(value));
  }
}

/** Notifications and the gapplication command refuse an underscore, so an application's action has this name too. */
export const public_name = (name: string): string => name.replaceAll('_', '-');
