import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { derivable } from '../../object/derivable.js';
import type { PropertyProxy } from '../../object/property-proxies.js';
import { define_signal, type SignalProxy } from '../../object/proxies.js';
import { declare_switches } from '../../object/registration.js';
import { Relay } from '../../object/relay.js';
import { set_type_name } from '../../object/type-names.js';
import { require_type } from '../toolkit/misuse.js';
import { AccelKey } from './accel-key.js';
import { read_description, type Description } from './action-arguments.js';
import { changes_of, group_of } from './links.js';

/** The properties of a class of action that has a state. */
type Kind = Partial<Pick<Gio.SimpleAction.ConstructorProps, 'state' | 'parameter_type'>>;

// Symbols, so that a program's subclass cannot override these methods by chance.
export const KIND = Symbol();
export const PERFORM = Symbol();

export const activate_signal = new Relay<Action>('activate');

/**
 * Something that the user can do, by a menu item, a tool button or an accelerator.
 *
 * @example group.add('Save', null, Gtk.StockId.SAVE).signal_activate().connect(() => this.save());
 */
export class Action extends derivable(Gio.SimpleAction) {
  static {
    set_type_name(this, 'XfcAction');
    declare_switches(this, {
      label: null,
      tooltip: null,
      sensitive: true,
      visible: true,
      'hide-if-empty': true,
    });
    define_signal(this.prototype, 'activate', activate_signal);
  }

  /** The user chose the action, or the program called `activate()`. */
  declare signal_activate: () => SignalProxy<() => void>;

  declare property_label: () => PropertyProxy<string>;
  declare property_tooltip: () => PropertyProxy<string>;
  declare property_sensitive: () => PropertyProxy<boolean>;
  declare property_visible: () => PropertyProxy<boolean>;
  declare property_hide_if_empty: () => PropertyProxy<boolean>;

  #label: string;
  #icon_name: string | null;
  #accel_key: AccelKey | null;
  #tooltip: string | null;
  #sensitive = true;
  #visible = true;
  #hide_if_empty = true;

  /** An underscore in the label marks its mnemonic. An `accel_key` of null does without the stock item's. */
  constructor(name: string, ...description: Description) {
    require_name(name);
    const { label, stock_id, accel_key, tooltip } = read_description(name, description);
    const key = as_accel_key(accel_key === undefined ? stock_id?.accelerator : accel_key);

    super({ name, ...new.target[KIND]() });
    this.#label = label ?? stock_id?.label ?? name.replaceAll('_', '__');
    this.#icon_name = stock_id?.icon_name ?? null;
    this.#accel_key = key;
    this.#tooltip = tooltip ?? null;
    this.connect('activate', Action.#on_activate);
  }

  /** @internal */
  static [KIND](): Kind {
    return {};
  }

  static #on_activate(action: Action): void {
    action[PERFORM]();
  }

  /** @internal What being activated means for this class of action. */
  [PERFORM](): void {
    activate_signal.emit(this);
  }

  /** Does what choosing the action does: nothing, if it is insensitive. */
  override activate(): void {
    super.activate(target_of(this));
  }

  get label(): string {
    return this.#label;
  }

  set label(label: string) {
    this.#set_label(label);
  }

  get_label(): string {
    return this.#label;
  }

  set_label(label: string): void {
    this.#set_label(label);
  }

  get_icon_name(): string | null {
    return this.#icon_name;
  }

  set_icon_name(icon_name: string | null): void {
    require_text('The icon name', icon_name);
    this.#icon_name = icon_name;
    announce(this);
  }

  get_accel_key(): AccelKey | null {
    return this.#accel_key;
  }

  set_accel_key(accel_key: AccelKey | string | null): void {
    this.#accel_key = as_accel_key(accel_key);
    announce(this);
  }

  /** Empty if there is none, so that it can be shown as it is. `get_tooltip()` gives null then. */
  get tooltip(): string {
    return this.#tooltip ?? '';
  }

  set tooltip(tooltip: string | null) {
    this.#set_tooltip(tooltip);
  }

  get_tooltip(): string | null {
    return this.#tooltip;
  }

  set_tooltip(tooltip: string | null): void {
    this.#set_tooltip(tooltip);
  }

  /** The action's own setting. Gio's `enabled` is true when both it and its group are sensitive. */
  get sensitive(): boolean {
    return this.#sensitive;
  }

  set sensitive(sensitive: boolean) {
    if (sensitive === this.#sensitive) return;
    this.#sensitive = sensitive;
    update_enabled(this);
    this.notify('sensitive');
  }

  get_sensitive(): boolean {
    return this.sensitive;
  }

  set_sensitive(sensitive: boolean): void {
    require_type('sensitive', sensitive, 'boolean');
    this.sensitive = sensitive;
  }

  override set_enabled(enabled: boolean): void {
    this.set_sensitive(enabled);
  }

  /** The action's own setting. A hidden action has no menu item, tool button or accelerator. */
  get visible(): boolean {
    return this.#visible;
  }

  set visible(visible: boolean) {
    if (visible === this.#visible) return;
    this.#visible = visible;
    announce(this);
    this.notify('visible');
  }

  get_visible(): boolean {
    return this.visible;
  }

  set_visible(visible: boolean): void {
    require_type('visible', visible, 'boolean');
    this.visible = visible;
  }

  /** Whether a menu of this action is hidden while it has nothing to show. It is true at first. */
  get hide_if_empty(): boolean {
    return this.#hide_if_empty;
  }

  set hide_if_empty(hide_if_empty: boolean) {
    if (hide_if_empty === this.#hide_if_empty) return;
    this.#hide_if_empty = hide_if_empty;
    announce(this);
    this.notify('hide-if-empty');
  }

  #set_label(label: string): void {
    require_type('The label', label, 'string');
    if (label === this.#label) return;
    this.#label = label;
    announce(this);
    this.notify('label');
  }

  #set_tooltip(tooltip: string | null): void {
    require_text('The tooltip', tooltip);
    if (tooltip === this.#tooltip) return;
    this.#tooltip = tooltip;
    announce(this);
    this.notify('tooltip');
  }
}

/** The value that a widget must pass to activate `action`. Only a radio action has one. */
export function target_of(action: Action): GLib.Variant | null {
  return action.get_parameter_type() && GLib.Variant.new_boolean(true);
}

export function is_shown(action: Action): boolean {
  return action.visible && (group_of.get(action)?.get_visible() ?? true);
}

export function update_enabled(action: Action): void {
  const enabled = action.sensitive && (group_of.get(action)?.get_sensitive() ?? true);
  Gio.SimpleAction.prototype.set_enabled.call(action, enabled);
}

function announce(action: Action): void {
  const group = group_of.get(action);
  for (const emitter of group ? [action, group] : [action]) changes_of(emitter).emit([action.get_name()]);
}

function as_accel_key(key: AccelKey | string | null = null): AccelKey | null {
  return key === null || key instanceof AccelKey ? key : new AccelKey(key);
}

function require_name(name: string): void {
  require_type("An action's name", name, 'string');
  // GTK joins an action's name to its target with this character.
  if (name === '' || name.includes('|'))
    throw new RangeError(`"${name}" cannot be an action's name, which must not be empty or hold a "|".`);
}

function require_text(what: string, text: string | null = null): void {
  if (text !== null) require_type(what, text, 'string');
}
