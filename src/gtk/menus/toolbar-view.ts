import type Gtk from 'gi://Gtk?version=4.0';
import type { Action } from '../actions/action.js';
import { Toolbar } from '../toolbars/toolbar.js';
import type { Item, View } from './items.js';
import type { Node } from './tree.js';

/** A toolbar. What the program appends to it by hand stays after the items of the description. */
export class ToolbarView implements View {
  readonly widget = new Toolbar({ hexpand: false });
  #shown = new Map<Node, { action: Action | null; widget: Gtk.Widget }>();

  show(items: Item[]): void {
    const old = this.#shown;
    this.#shown = new Map();
    let previous: Gtk.Widget | null = null;
    for (const { node, action } of items) {
      const known = old.get(node);
      const widget =
        known?.action === action && known.widget.get_parent() ? known.widget : this.#append(action);
      if (widget === known?.widget) old.delete(node);
      if (!action) set_expanding(widget, node.attribute('expand') ?? false);
      this.widget.reorder_child_after(widget, previous);
      this.#shown.set(node, { action, widget });
      previous = widget;
    }
    for (const { widget } of old.values()) widget.dispose();
  }

  find([node, deeper]: Node[]): Gtk.Widget | null {
    return node && !deeper ? (this.#shown.get(node)?.widget ?? null) : null;
  }

  #append(action: Action | null): Gtk.Widget {
    return action ? this.widget.append_action(action) : this.widget.append_separator();
  }
}

function set_expanding(separator: Gtk.Widget, expand: boolean): void {
  separator.set_hexpand(expand);
  separator.set_opacity(expand ? 0 : 1);
}
