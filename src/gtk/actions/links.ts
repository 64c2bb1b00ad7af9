// How actions, their groups and the widgets that show them hear of each other.
import Gio from 'gi://Gio?version=2.0';
import type GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import { Attachment } from '../../object/attachment.js';
import { signal, type Signal } from '../../sigc/signal.js';
import { stand_in_bindings } from '../lifetime/records.js';

/** Tells that the actions with these names came, went, or look different. */
type Change = (names: string[]) => void;

const changes = new Attachment<Signal<Change>>();

export function changes_of(action_or_group: GObject.Object): Signal<Change> {
  return changes.get(action_or_group) ?? changes.set(action_or_group, signal<Change>());
}

/** The method by which a menu item follows an action, or with null none. */
export const FOLLOW_ACTION = Symbol();

/** The method by which a tool button takes on an action's label, icon and tooltip. */
export const SHOW_ACTION = Symbol();

/** What an action needs to know of its group. */
type Group = GObject.Object & { get_sensitive(): boolean; get_visible(): boolean };

export const group_of = new Attachment<Group>();

/**
 * A plain action that does all that `action` does, and does not keep it alive.
 *
 * GJS cannot collect an action that a `Gio.ActionMap` holds. Its slots would then keep their window, which
 * keeps the map. So maps get stand-ins, and only JS holds the action itself.
 */
export function stand_in_for(action: Gio.SimpleAction, name = action.get_name()): Gio.SimpleAction {
  const [parameter_type, state] = [action.get_parameter_type(), action.get_state()];
  const stand_in = state
    ? Gio.SimpleAction.new_stateful(name, parameter_type, state)
    : Gio.SimpleAction.new(name, parameter_type);
  const binding = action.bind_property('enabled', stand_in, 'enabled', GObject.BindingFlags.SYNC_CREATE);
  stand_in_bindings.set(stand_in, binding);
  stand_in.connect('activate', forward.bind(null, binding, 'activate'));
  if (state) {
    action.bind_property('state', stand_in, 'state', GObject.BindingFlags.DEFAULT);
    stand_in.connect('change-state', forward.bind(null, binding, 'change_state'));
  }
  return stand_in;
}

// A binding is the one weak reference that GJS 1.74 has.
function forward(
  binding: GObject.Binding,
  method: 'activate' | 'change_state',
  _stand_in: Gio.SimpleAction,
  value: GLib.Variant | null,
): void {
  const action = binding.dup_source();
  if (action instanceof Gio.SimpleAction) action[method](value!);
}
