import type Gtk from 'gi://Gtk?version=4.0';
import { is_shown, type Action } from '../actions/action.js';
import type { Node } from './tree.js';

/** A part of the UI that is to be seen. */
export interface Item {
  node: Node;
  /** Null for a separator. */
  action: Action | null;
  /** What a menu holds. */
  children: Item[];
}

type Lookup = (node: Node) => Action | null;

/** What is to be seen in `parent`: no hidden action, no empty menu that its action would hide, and no separator that separates nothing. */
export function items_of(parent: Node, action_of: Lookup): Item[] {
  const items: Item[] = [];
  let separator: Node | undefined;
  for (const node of parent.items()) {
    if (node.kind === 'separator') {
      if (!separator || node.attribute('expand')) separator = node;
      continue;
    }
    const action = action_of(node);
    if (!action || !is_shown(action)) continue;
    const children = node.kind === 'menu' ? items_of(node, action_of) : [];
    if (node.kind === 'menu' && children.length === 0 && action.hide_if_empty !== false) continue;
    // One that expands pushes what follows to the far end, even if nothing comes before it.
    if (separator && (items.length > 0 || separator.attribute('expand')))
      items.push({ node: separator, action: null, children: [] });
    items.push({ node, action, children });
    separator = undefined;
  }
  return items;
}

/** A widget that shows a top-level element. */
export interface View {
  readonly widget: Gtk.Widget;
  show(items: Item[]): void;
  /** The widget of the last of `trail`, which leads down from an item of this view. */
  find(trail: Node[]): Gtk.Widget | null;
}
