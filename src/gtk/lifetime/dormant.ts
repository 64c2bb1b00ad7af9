// A closed Adw.Dialog cannot be disposed, since the program may have kept it to present it again. Nor can it be
// collected: GJS spares each widget that has a parent, with the slots of that widget, which refer to the dialog.
// So while it is closed, the dialog alone holds those slots. They run as before if it is kept, and go with it if not.
'use deferred';

import Gio from 'gi://Gio?version=2.0';
import type GObject from 'gi://GObject?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { describe } from '../../object/reflection.js';
import { follows_at_once, start_of_turn } from '../../sigc/clock.js';
import {
  connections_of,
  has_ended,
  TETHER,
  type Callable,
  type Handler,
  type Owned,
} from '../../sigc/lifetime.js';
import { connections_of_signal } from '../../sigc/signal.js';
import { watch_for_collection } from '../toolkit/collection-watch.js';
import { births } from '../toolkit/user-widgets.js';
import { weak_ref } from '../toolkit/weak-ref.js';
import { descendants_of } from './descendants.js';
import { own_signals, parts_ending_with, untracked_connections } from './parts.js';
import { action_groups } from './records.js';
import { shared_objects_of } from './release-references.js';
import { toasts_of } from './toasts.js';

export interface History {
  /** Infinity if it has never been presented. */
  first_shown: number;
  /** Whether a slot that tracks the dialog has presented it. */
  is_shown_by_slot: boolean;
}

/** What a connection had before it was made weak. */
interface Original {
  owners: readonly object[];
  handler: Handler;
  slot: Callable | null | undefined;
}

type Originals = () => WeakMap<Owned, Original> | undefined;

/** A closed dialog, as it is known from outside. Nothing in it refers to the dialog. */
interface Sleeper {
  originals: Originals;
  connections: Owned[];
  /** The contents. They are held so that none is freed, with its signals emitted, while it is still connected. */
  widgets: Gtk.Widget[];
  watchers: [widget: Gtk.Widget, id: number][];
}

const originals_by_dialog = new Attachment<WeakMap<Owned, Original>>();
const sleeper_by_dialog = new WeakMap<Gtk.Widget, Sleeper>();

/** Lets the closed `dialog` be collected, until it or a widget of it is in a window again. */
export function make_dormant(dialog: Gtk.Widget, history: History, on_moved: () => void): void {
  wake(dialog);
  if (has_ended(dialog) || dialog.get_root()) return;

  const widgets = descendants_of(dialog).slice(1);
  const connections = connections_in(dialog, [dialog, ...widgets], history);

  const kept = originals_by_dialog.set(dialog, new WeakMap<Owned, Original>());
  const originals = reader_of(weak_ref(dialog));
  for (const connection of connections) {
    const { owners, handler } = connection;
    kept.set(connection, { owners, handler: handler!, slot: handler!.slot });
    connection.owners = owners.filter((owner) => owner !== dialog);
    weaken(connection, handler!.emitter === dialog, originals);
  }

  const watchers = widgets
    .filter((widget) => connections_of(widget).length > 0 || Object.keys(widget).length > 0)
    .map((widget): Sleeper['watchers'][number] => [widget, widget.connect('notify::root', on_moved)]);
  const sleeper = { originals, connections, widgets, watchers };
  sleeper_by_dialog.set(dialog, sleeper);
  watch_for_collection(is_over.bind(null, sleeper));
}

/** Gives the connections of a dormant dialog back what they had. */
export function wake(dialog: Gtk.Widget): void {
  const [sleeper, kept] = [sleeper_by_dialog.get(dialog), originals_by_dialog.take(dialog)];
  if (!sleeper || !kept) return;
  for (const connection of sleeper.connections) {
    const { owners, handler, slot } = kept.get(connection)!;
    if (!connection.handler) continue;
    Object.assign(connection, { owners, handler });
    if (slot) handler.slot = slot;
  }
  sleeper_by_dialog.delete(dialog);
  forget(sleeper);
}

function forget(sleeper: Sleeper): void {
  for (const [widget, id] of sleeper.watchers) widget.disconnect(id);
  Object.assign(sleeper, { originals: nothing, connections: [], widgets: [], watchers: [] });
}

const nothing = (): undefined => undefined;

/** Whether the dialog has been woken or collected. In that case its connections end, and its contents are let go of. */
function is_over(sleeper: Sleeper): boolean {
  if (sleeper.originals()) return false;
  for (const connection of sleeper.connections) connection.disconnect();
  forget(sleeper);
  return true;
}

// These two make their closures apart from make_dormant(), whose variables the closures would otherwise hold.
function reader_of(ref: () => Gtk.Widget | null): Originals {
  return () => {
    const dialog = ref();
    return dialog ? originals_by_dialog.get(dialog) : undefined;
  };
}

function weaken(connection: Owned, holds_dialog: boolean, originals: Originals): void {
  const original = (): Original | undefined => originals()?.get(connection);
  connection.handler?.slot?.[TETHER]?.loosen();
  if (holds_dialog)
    connection.handler = {
      remove: () => original()?.handler.remove(),
      set_blocked: (blocked) => original()?.handler.set_blocked(blocked),
    };
  else if (connection.handler?.slot) connection.handler.slot = (...args) => original()?.slot?.(...args);
}

/** The connections that were made for `dialog`. What is older, the program only lent to it. */
function connections_in(dialog: Gtk.Widget, widgets: Gtk.Widget[], history: History): Owned[] {
  const birth = births.get(dialog) ?? 0;

  // A slot elsewhere that tracks the dialog may be the program's one way to present it, and then keeps it.
  const is_kept_by_slots = history.is_shown_by_slot || history.first_shown === Infinity;
  const inside = new Set<unknown>([...widgets, ...widgets.flatMap(parts_ending_with)]);
  const is_inside = ({ handler }: Owned): boolean => inside.has(handler?.emitter);

  const own = widgets.flatMap((widget) => [
    ...(widget === dialog && is_kept_by_slots
      ? connections_of(dialog).filter(is_inside)
      : connections_of(widget)),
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
    .flatMap(untracked_connections)
    .filter(({ made_at }) => follows_at_once(made_at, birth) && made_at < history.first_shown);
  return [...new Set([...own.filter(({ made_at }) => made_at > start_of_turn(birth)), ...shared])];
}

/** An action group with its actions, or a model with those that it wraps. */
function with_members(object: GObject.Object): GObject.Object[] {
  if (object instanceof Gio.SimpleActionGroup)
    return [object, ...object.list_actions().map((name) => object.lookup_action(name)!)];
  return [object, ...shared_objects_of(object).flatMap(with_members)];
}
