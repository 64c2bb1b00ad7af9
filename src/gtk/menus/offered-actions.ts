import Gio from 'gi://Gio?version=2.0';
import type { Action } from '../actions/action.js';
import { stand_in_for } from '../actions/links.js';

let groups = 0;

/** The one group in which the widgets and the accelerators of some menus find their actions. */
export class OfferedActions {
  /** The name under which `for_widgets` is inserted. No two groups share one. */
  readonly prefix = `xfc-ui-${++groups}`;
  readonly for_widgets = new Gio.SimpleActionGroup();
  #offered = new Map<string, Action>();

  /** Offers the widgets these actions and no others. */
  offer_actions(actions: Action[]): void {
    const old = this.#offered;
    this.#offered = new Map(actions.map((action) => [action.get_name(), action]));
    for (const [name, action] of old)
      if (this.#offered.get(name) !== action) this.for_widgets.remove_action(name);
    for (const [name, action] of this.#offered)
      if (old.get(name) !== action) this.for_widgets.add_action(stand_in_for(action));
  }
}
