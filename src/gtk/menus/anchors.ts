import Gtk from 'gi://Gtk?version=4.0';
import type { Connection } from '../../sigc/connection.js';
import { has_ended } from '../../sigc/lifetime.js';
import { signal } from '../../sigc/signal.js';
import { action_groups } from '../lifetime/records.js';
import { Accelerators, type Accelerator } from './accelerators.js';
import { FocusKeeper } from './focus-keeper.js';
import type { OfferedActions } from './offered-actions.js';

/** What is put on one window. */
interface Fittings {
  keys: Accelerators;
  keeper: FocusKeeper;
  connections: Connection[];
}

/** The widgets that use some menus, and the windows that those are in, which get the accelerators. */
export class Anchors {
  /** The first widget came, or the last one went. */
  readonly changed_signal = signal();
  /** The last of the windows is being disposed. */
  readonly deserted_signal = signal();
  readonly focus_signal = signal<(focus: Gtk.Widget | null) => void>();

  readonly #actions: OfferedActions;
  readonly #widgets = new Set<Gtk.Widget>();
  readonly #windows = new Map<Gtk.Window, Fittings>();
  #accelerators: Accelerator[] = [];

  constructor(actions: OfferedActions) {
    this.#actions = actions;
  }

  is_empty(): boolean {
    return this.#widgets.size === 0;
  }

  add(widget: Gtk.Widget): void {
    if (this.#widgets.has(widget)) return;
    this.#widgets.add(widget);
    let has_left = false;
    widget.signal_notify('root').connect(() => {
      this.#follow_roots();
      // The items of a menu that comes from another window have lost their actions.
      const { prefix, for_widgets } = this.#actions;
      if (!widget.get_root()) has_left = true;
      else if (has_left && action_groups.get(widget)?.has(prefix))
        widget.insert_action_group(prefix, for_widgets);
    });
    widget.signal_destroy().connect(() => {
      this.#widgets.delete(widget);
      this.#follow_roots();
      if (!this.is_empty()) return;
      this.#accelerators = [];
      this.changed_signal.emit();
    });
    if (this.#widgets.size === 1) this.changed_signal.emit();
    this.#follow_roots();
  }

  show(accelerators: Accelerator[]): void {
    this.#accelerators = accelerators;
    for (const { keys } of this.#windows.values()) keys.show(accelerators);
  }

  #follow_roots(): void {
    const roots = new Set([...this.#widgets].map((widget) => widget.get_root()));
    for (const window of this.#windows.keys()) if (!roots.has(window)) this.#leave(window);
    for (const root of roots)
      if (root instanceof Gtk.Window && !this.#windows.has(root) && !has_ended(root)) this.#enter(root);
  }

  #enter(window: Gtk.Window): void {
    const keys = new Accelerators(this.#actions.prefix);
    keys.show(this.#accelerators);
    window.add_controller(keys.controller);
    window.insert_action_group(this.#actions.prefix, this.#actions.for_widgets);
    const keeper = new FocusKeeper(window);
    if (keeper.controller) window.add_controller(keeper.controller);
    const connections = [
      window.signal_notify('focus-widget').connect(() => {
        keeper.on_focus_changed();
        this.focus_signal.emit(window.get_focus());
      }),
      window.signal_destroy().connect(() => {
        if (this.#windows.size === 1) this.deserted_signal.emit();
      }),
    ];
    this.#windows.set(window, { keys, keeper, connections });
  }

  #leave(window: Gtk.Window): void {
    const { keys, keeper, connections } = this.#windows.get(window)!;
    this.#windows.delete(window);
    for (const connection of connections) connection.disconnect();
    window.remove_controller(keys.controller);
    if (keeper.controller) window.remove_controller(keeper.controller);
    window.insert_action_group(this.#actions.prefix, null);
  }
}
