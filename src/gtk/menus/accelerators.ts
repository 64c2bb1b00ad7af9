import type { AccelKey } from '../actions/accel-key.js';
import { target_of, type Action } from '../actions/action.js';
import { key_controller, type KeyBinding } from '../actions/key-routing.js';
import { without_mnemonic } from '../toolkit/accessible-name.js';

/** `menu` is the outermost one that the action is in. */
export type Accelerator = [key: AccelKey, action: Action, menu: Action | null];

/** The accelerators of one manager in one window. */
export class Accelerators {
  readonly controller = key_controller(() => this.#bindings);
  readonly #prefix: string;
  #bindings: KeyBinding[] = [];

  constructor(prefix: string) {
    this.#prefix = prefix;
  }

  show(accelerators: Accelerator[]): void {
    this.#bindings = accelerators.map(([{ key, modifiers }, action, menu]) => ({
      key,
      modifiers,
      action: `${this.#prefix}.${action.get_name()}`,
      target: target_of(action),
      label: action.get_label(),
      section: menu ? without_mnemonic(menu.get_label()) : undefined,
      names: [action.get_name(), action.get_icon_name()],
    }));
  }
}
