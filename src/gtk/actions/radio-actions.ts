import type { RadioDescription } from './action-arguments.js';
import { radio_sets, RadioAction } from './radio-action.js';

/**
 * Collects a group of radio actions for `ActionGroup.add_actions()`.
 *
 * @example
 * const sizes = new Gtk.RadioActions();
 * sizes.add('Small', '_Small', 8);
 * sizes.add('Large', '_Large', 16, 'Use large letters');
 * group.add_actions(sizes, 16, (current) => print(current.get_current_value()));
 */
export class RadioActions {
  readonly #actions: RadioAction[] = [];

  constructor() {
    radio_sets.set(this, this.#actions);
  }

  /** Makes a `RadioAction` beside the others, and returns it. */
  add(name: string, ...description: RadioDescription): RadioAction {
    if (!description.some((part) => typeof part === 'number'))
      throw new TypeError(`The radio action "${name}" needs its value, a number, before the tooltip.`);
    if (this.#actions.some((action) => action.get_name() === name))
      throw new Error(`These radio actions have "${name}" already. Choose another name.`);
    const action = new RadioAction(this.#actions[0] ?? null, name, ...description);
    this.#actions.push(action);
    return action;
  }

  /** Forgets the actions, so that the next one starts a new radio group. */
  clear(): void {
    this.#actions.length = 0;
  }
}
