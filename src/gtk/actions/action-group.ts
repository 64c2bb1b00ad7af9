import Gio from 'gi://Gio?version=2.0';
import { derivable } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { require_slot, type Callable } from '../../sigc/slot.js';
import { require_type } from '../toolkit/misuse.js';
import { AccelKey } from './accel-key.js';
import { Action, activate_signal, update_enabled } from './action.js';
import type { Description, RadioDescription, ToggleDescription } from './action-arguments.js';
import { changes_of, group_of, stand_in_for } from './links.js';
import { changed_signal, radio_sets, RadioAction, start_with } from './radio-action.js';
import type { RadioActions } from './radio-actions.js';
import { ToggleAction } from './toggle-action.js';

/** The last arguments for a new action: its slot, its accelerator, or both. */
type KeyAndSlot<Slot> = [slot: Slot] | [accel_key: AccelKey, slot?: Slot];

/**
 * Actions by name, for a `UIManager` or for GTK's own `insert_action_group()`.
 *
 * @example
 * const group = new Gtk.ActionGroup('File');
 * group.add('Quit', '_Quit', Gtk.StockId.QUIT, new Gtk.AccelKey('<control>Q'), 'Leave the program');
 */
export class ActionGroup extends derivable(Gio.SimpleActionGroup) {
  static {
    set_type_name(this, 'XfcActionGroup');
  }

  readonly #name: string;
  readonly #actions = new Map<string, Action>();
  #sensitive = true;
  #visible = true;

  constructor(name: string) {
    require_type("An action group's name", name, 'string');
    super();
    this.#name = name;
  }

  get_name(): string {
    return this.#name;
  }

  /** Makes a `ToggleAction`, which the boolean turns on or off. Adds it and returns it. */
  add(name: string, ...description: ToggleDescription): ToggleAction;
  /** Makes an `Action`, adds it and returns it. */
  add(name: string, ...description: Description): Action;
  add(name: string, ...description: Description | ToggleDescription): Action {
    return this.#adopt(
      description.some((part) => typeof part === 'boolean')
        ? new ToggleAction(name, ...description)
        : new Action(name, ...(description as Description)),
    );
  }

  /** Makes a `ToggleAction`, adds it and returns it. */
  add_toggle(name: string, ...description: Description | ToggleDescription): ToggleAction {
    return this.#adopt(new ToggleAction(name, ...description));
  }

  /** Makes a `RadioAction` beside `sibling`, or in a new radio group for null. Adds it and returns it. */
  add_radio(
    sibling: RadioAction | null,
    name: string,
    ...description: Description | RadioDescription
  ): RadioAction {
    this.#require_free(name); // before the action joins its radio group
    return this.#adopt(new RadioAction(sibling, name, ...description));
  }

  /**
   * Adds a group of radio actions.
   *
   * @param value that of the action which starts active, or -1 for none
   * @param slot is called with each action that becomes the active one later
   */
  add_actions(radio_actions: RadioActions, value: number, slot?: (current: RadioAction) => void): void {
    const actions = radio_sets.get(radio_actions);
    if (!actions?.[0]) throw new TypeError('add_actions() needs a Gtk.RadioActions that has actions in it.');
    if (slot !== undefined) require_slot('add_actions()', slot);
    for (const action of actions) this.#require_adoptable(action);
    start_with(actions, value);
    for (const action of actions) this.#adopt(action);
    if (slot) changed_signal.connect(actions[0], slot as Callable);
  }

  /** Adds a radio action that exists, and connects `slot` to its `signal_changed()`. */
  override add_action(action: RadioAction, ...rest: KeyAndSlot<(current: RadioAction) => void>): void;
  /** Adds an action that exists, gives it an accelerator, and connects `slot` to its `signal_activate()`. */
  override add_action(action: Action, ...rest: KeyAndSlot<() => void>): void;
  /** Adds an action that exists. One of Gio's own has no label, so a `UIManager` does not see it. */
  override add_action(action: Gio.Action): void;
  override add_action(action: Gio.Action, ...rest: unknown[]): void {
    if (!(action instanceof Action)) {
      this.#require_free(action.get_name());
      return super.add_action(action);
    }
    const key = rest.find((part) => part instanceof AccelKey);
    const slot = rest.find((part) => typeof part === 'function') as (() => void) | undefined;
    this.#adopt(action);
    if (key) action.set_accel_key(key);
    if (slot)
      (action instanceof RadioAction ? changed_signal : activate_signal).connect(action as RadioAction, slot);
  }

  /** Takes an action out. Its menu items and tool buttons go, until another has its name. */
  override remove_action(action_or_name: Action | string): void {
    const name = typeof action_or_name === 'string' ? action_or_name : action_or_name.get_name();
    if (action_or_name !== name && action_or_name !== this.#actions.get(name))
      throw new Error(
        `This action "${name}" is not in the group "${this.#name}". Remove it from its own group.`,
      );
    const action = this.#actions.get(name);
    super.remove_action(name);
    if (!action) return;
    this.#actions.delete(name);
    group_of.take(action);
    this.#refresh([action]);
  }

  get_action(name: string): Action | null {
    return this.#actions.get(name) ?? null;
  }

  override lookup_action(name: string): Gio.Action | null {
    return this.get_action(name) ?? super.lookup_action(name);
  }

  get_sensitive(): boolean {
    return this.#sensitive;
  }

  /** Enables or disables all the actions, and leaves the setting of each as it is. */
  set_sensitive(sensitive: boolean): void {
    require_type('sensitive', sensitive, 'boolean');
    this.#sensitive = sensitive;
    this.#actions.forEach(update_enabled);
  }

  get_visible(): boolean {
    return this.#visible;
  }

  /** Shows or hides all the actions, and leaves the setting of each as it is. */
  set_visible(visible: boolean): void {
    require_type('visible', visible, 'boolean');
    this.#visible = visible;
    this.#refresh([...this.#actions.values()]);
  }

  #adopt<T extends Action>(action: T): T {
    this.#require_adoptable(action);
    this.#actions.set(action.get_name(), action);
    group_of.set(action, this);
    super.add_action(stand_in_for(action));
    this.#refresh([action]);
    return action;
  }

  #refresh(actions: Action[]): void {
    for (const action of actions) {
      update_enabled(action);
      changes_of(action).emit([action.get_name()]);
    }
    changes_of(this).emit(actions.map((action) => action.get_name()));
  }

  #require_adoptable(action: Action): void {
    const name = action.get_name();
    this.#require_free(name);
    if (group_of.get(action))
      throw new Error(`The action "${name}" is in a group already. Remove it from there first.`);
  }

  #require_free(name: string): void {
    if (typeof name === 'string' && this.has_action(name))
      throw new Error(`The group "${this.#name}" has an action "${name}" already. Choose another name.`);
  }
}
