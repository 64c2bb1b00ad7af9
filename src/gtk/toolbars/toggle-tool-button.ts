import GObject from 'gi://GObject?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import { is_properties } from '../../object/derivable.js';
import type { PropertyProxy } from '../../object/property-proxies.js';
import type { SignalProxy } from '../../object/proxies.js';
import { declare_signals, declare_switches } from '../../object/registration.js';
import { set_type_name } from '../../object/type-names.js';
import { require_type } from '../toolkit/misuse.js';
import { cores } from './look.js';
import { IS_TOGGLE, PRESS, ToolButton, type ButtonProperties, type Contents } from './tool-button.js';

/** The properties that a toggle button of a toolbar can be made with. */
export type ToggleProperties = ButtonProperties & { active?: boolean };

export const SWITCH_TO = Symbol();
export const STORE = Symbol();

/**
 * A tool button that is on or off. A change of state emits `toggled`, then `clicked`.
 *
 * @example
 * const bold = new Gtk.ToggleToolButton(Gtk.StockId.BOLD);
 * bold.signal_toggled().connect(() => print(bold.get_active()));
 */
export class ToggleToolButton extends ToolButton {
  static {
    set_type_name(this, 'XfcToggleToolButton');
    declare_switches(this, { active: false });
    declare_signals(this, { toggled: [] });
  }

  /** @internal */
  static override readonly [IS_TOGGLE] = true;

  /** The state changed, by the user or by the program. */
  declare signal_toggled: () => SignalProxy<() => void>;
  /** The virtual handler of `signal_toggled()`. */
  on_toggled?(): void;
  declare property_active: () => PropertyProxy<boolean>;

  #active = false;

  constructor(...contents: Contents | [properties: ToggleProperties]) {
    const { active = false, ...properties } = is_properties(contents[0]) ? contents[0] : {};
    super(...(is_properties(contents[0]) ? ([properties] as const) : contents));
    this[STORE](active, false);
  }

  get active(): boolean {
    return this.#active;
  }

  set active(active: boolean) {
    if (active !== this.#active) this[SWITCH_TO](active);
  }

  get_active(): boolean {
    return this.#active;
  }

  set_active(active: boolean): void {
    require_type('active', active, 'boolean');
    if (active !== this.#active) this[SWITCH_TO](active);
  }

  /** @internal */
  override [PRESS](): void {
    this[SWITCH_TO](!this.#active);
  }

  /** @internal Carries out a change of state. */
  [SWITCH_TO](active: boolean): void {
    this[STORE](active);
  }

  /** @internal It is silent in a constructor, where a subclass is not yet ready for its virtual handlers. */
  [STORE](active: boolean, is_told = true): void {
    this.#active = active;
    (cores.get(this) as Gtk.ToggleButton).set_active(active);
    if (!is_told) return;
    this.notify('active');
    for (const signal of ['toggled', 'clicked']) GObject.signal_emit_by_name(this, signal);
  }
}
