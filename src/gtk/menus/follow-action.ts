import type Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import type { Connection } from '../../sigc/connection.js';
import { track_obj } from '../../sigc/slot.js';
import { is_shown, type Action } from '../actions/action.js';
import { changes_of } from '../actions/links.js';
import { is_on } from './item-action.js';
import type { ItemNode } from './menu-nodes.js';

const connections = new Attachment<Connection[]>();

/** What only the item's class knows how to take over. */
interface Setters {
  label(label: string): void;
  active(active: boolean): void;
}

/** Makes `item` show `action`, or with null leaves it as it is. What the program sets on the item lasts until the action changes that. */
export function follow_action(item: ItemNode, action: Action | null, set: Setters): void {
  const { widget, action: own } = item;
  for (const connection of connections.take(widget) ?? []) connection.disconnect();
  item.followed = action;
  if (!action || !own) return;

  const copiers = [
    copier(() => action.get_label(), set.label),
    copier(
      () => action.get_tooltip(),
      (tooltip) => own.set_tooltip(tooltip),
    ),
    copier(
      () => action.get_icon_name(),
      (name) => own.set_icon_name(name),
    ),
    copier(
      () => action.get_accel_key(),
      (key) => (own.set_accel_key(key), item.changed()),
    ),
    copier(() => is_shown(action), property_of(widget, 'visible')),
    copier(() => action.enabled, property_of(widget, 'sensitive')),
    copier(() => is_on(action), set.active),
  ];
  const copy = (): void => copiers.forEach((copier) => copier());
  connections.set(widget, [
    changes_of(action).connect(track_obj(copy, widget)),
    action.signal_notify().connect(track_obj(copy, widget)),
  ]);
  copy();
  if (!item.key) item.enable_key(item.parent?.keys ?? null);
}

function copier<T>(get: () => T, set: (value: T) => void): () => void {
  let last: T | undefined;
  return () => {
    const value = get();
    if (value !== last) set((last = value));
  };
}

const property_of = (widget: Gtk.Widget, name: 'visible' | 'sensitive') => (on: boolean) =>
  void (widget[name] = on);
