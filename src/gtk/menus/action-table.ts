import type { Connection } from '../../sigc/connection.js';
import type { Action } from '../actions/action.js';
import type { ActionGroup } from '../actions/action-group.js';
import { changes_of } from '../actions/links.js';
import { OfferedActions } from './offered-actions.js';

/** The action groups of one manager, and the one group in which its widgets find the actions that it uses. */
export class ActionTable extends OfferedActions {
  groups: readonly ActionGroup[] = [];

  #used = new Set<string>();
  #connections: Connection[] = [];

  /** The first group that has `name` gives the action. */
  find(name: string | undefined): Action | null {
    if (name === undefined) return null;
    return this.groups.find((group) => group.get_action(name))?.get_action(name) ?? null;
  }

  /** Whether `group` has an action of a name that is on offer. */
  concerns(group: ActionGroup): boolean {
    return [...this.#used].some((name) => group.get_action(name));
  }

  /** Offers the widgets these actions and no others. */
  offer(names: string[]): void {
    this.#used = new Set(names);
    this.offer_actions(names.flatMap((name) => this.find(name) ?? []));
  }

  /** Calls `listener` when an action on offer changes. Null ends that, so that a shared group holds nothing. */
  listen(listener: (() => void) | null): void {
    for (const connection of this.#connections.splice(0)) connection.disconnect();
    if (!listener) return;
    const on_change = (names: string[]): void => {
      if (names.some((name) => this.#used.has(name))) listener();
    };
    this.#connections = this.groups.map((group) => changes_of(group).connect(on_change));
  }
}
