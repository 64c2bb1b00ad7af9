// Which connections count as a closed Adw.Dialog's, and so must not keep it from being collected.
'use deferred';

import Gio from 'gi://Gio?version=2.0';
import type GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { describe } from '../../object/reflection.js';
import { follows_at_once, start_of_turn } from '../../sigc/clock.js';
import { connections_of, type Owned } from '../../sigc/lifetime.js';
import { connections_of_signal } from '../../sigc/signal.js';
import { births } from '../toolkit/user-widgets.js';
import { own_signals, parts_ending_with, sole_connections, untracked_connections } from './parts.js';
import { action_groups, stand_in_bindings } from './records.js';
import { shared_objects_of } from './release-references.js';
import { toasts_of } from './toasts.js';

export interface History {
  /** Infinity if it has never been presented. */
  first_shown: number;
  /** Whether a slot that tracks the dialog has presented it. */
  is_shown_by_slot: boolean;
}

/** The connections that were made for `dialog`. What is older, the program only lent to it. */
export function connections_in(dialog: Gtk.Widget, widgets: Gtk.Widget[], history: History): Owned[] {
  const birth = births.get(dialog) ?? 0;

  const own = widgets.flatMap((widget) => [
    ...(widget === dialog ? connections_not_keeping(dialog, widgets, history) : connections_of(widget)),
    ...own_signals(widget).flatMap(connections_of_signal),
    ...parts_ending_with(widget).flatMap(untracked_connections),
  ]);
  // A buffer or a model may outlive the dialog, with the slots of others. GTK makes the first buffers and adjustments.
  const is_new = (object: GObject.Object): boolean =>
    births.has(object)
      ? follows_at_once(births.get(object)!, birth)
      : /^Gtk(Adjustment|\w+Buffer)$/.test(describe(object));
  const shared = widgets
    .flatMap((widget) => [
      ...[widget, ...parts_ending_with(widget)].flatMap(shared_objects_of),
      ...(action_groups.get(widget)?.values() ?? []),
      ...toasts_of(widget),
    ])
    .flatMap(with_members)
    .filter(is_new)
    .flatMap(plain_connections)
    .filter(({ made_at }) => follows_at_once(made_at, birth) && made_at < history.first_shown);
  return [...new Set([...own.filter(({ made_at }) => made_at > start_of_turn(birth)), ...shared])];
}

/** A slot elsewhere that tracks the dialog may be the program's one way to present it, and must then keep it. */
function connections_not_keeping(dialog: Gtk.Widget, widgets: Gtk.Widget[], history: History): Owned[] {
  const all = connections_of(dialog);
  const has_actions = widgets.some((widget) => action_groups.get(widget)?.size);
  // A dialog that has actions may have made any that is younger than itself.
  const own_from = has_actions ? (births.get(dialog) ?? 0) : Infinity;
  const others = all.filter(({ owners }) => !owners.some((owner) => is_outer_command(owner, own_from)));
  const has_command = others.length < all.length;
  const is_shown_directly = history.first_shown < Infinity && !history.is_shown_by_slot;
  if (has_command || is_shown_directly) return others;

  const inside = new Set<unknown>([...widgets, ...widgets.flatMap(parts_ending_with)]);
  return all.filter(({ handler }) => inside.has(handler?.emitter));
}

/** What has a state is watched to show that state, and the buttons of a closed dialog have no root. */
function is_outer_command(object: object, born_before: number): boolean {
  if (object instanceof Gio.SimpleAction)
    return !object.get_state() && (births.get(object) ?? 0) < born_before;
  const is_pressed = object instanceof Gtk.Button || object instanceof Gtk.ListBoxRow;
  return is_pressed && !('active' in object) && object.get_root() !== null;
}

// The signals of a Gtk.Action are relays, whose handlers name no emitter.
const plain_connections = (object: GObject.Object): Owned[] =>
  object instanceof Gio.SimpleAction ? sole_connections(object) : untracked_connections(object);

const original_of = (action: Gio.Action): GObject.Object =>
  stand_in_bindings.get(action)?.dup_source() ?? action;

/** An action group with its actions, or a model with those that it wraps. */
function with_members(object: GObject.Object): GObject.Object[] {
  if (object instanceof Gio.SimpleActionGroup)
    return [object, ...object.list_actions().map((name) => original_of(object.lookup_action(name)!))];
  return [object, ...shared_objects_of(object).flatMap(with_members)];
}
