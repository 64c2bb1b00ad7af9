// What a UIManager has only in a program that names it. build/bundler/gtk-repairs.ts sees to that.
import type Gtk from 'gi://Gtk?version=4.0';
import type { Action } from '../actions/action.js';
import type { AccelGroup } from './accel-group.js';
import type { Item, View } from './items.js';
import type { Node } from './tree.js';

export const manager_parts: {
  accel_group?: (attach: (window: Gtk.Window) => void) => AccelGroup;
  /** A view whose elements are a `Menu` and its items too. */
  menu_view?: (shape: 'bar' | 'menu', root: Node) => View;
  /** The widgets for `items` that have not been asked for before, with their actions. */
  new_proxies?: (view: View, items: Item[]) => [Action, Gtk.Widget][];
  /** What `get_widget()` gives for `widget`, when it is asked for a `type`. */
  widget_as?: (widget: Gtk.Widget, type: abstract new (...args: never[]) => Gtk.Widget) => Gtk.Widget;
} = {};
