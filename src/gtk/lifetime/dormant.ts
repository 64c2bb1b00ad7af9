// A closed Adw.Dialog cannot be disposed, since the program may have kept it to present it again. Nor can it be
// collected: GJS spares each widget that has a parent, with the slots of that widget, which refer to the dialog.
// So while it is closed, the dialog alone holds those slots. They run as before if it is kept, and go with it if not.
'use deferred';

import type Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import {
  connections_of,
  has_ended,
  TETHER,
  type Callable,
  type Handler,
  type Owned,
} from '../../sigc/lifetime.js';
import { watch_for_collection } from '../toolkit/collection-watch.js';
import { weak_ref } from '../toolkit/weak-ref.js';
import { is_ancestor } from '../toolkit/widget-calls.js';
import { descendants_of } from './descendants.js';
import { connections_in, type History } from './dialog-connections.js';

export type Bin = Gtk.Widget & { get_child(): Gtk.Widget | null };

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
  /** Lets go of what has been taken out. No signal can tell of that: it would also come while the dialog is collected. */
  check_contents(): void;
}

const originals_by_dialog = new Attachment<WeakMap<Owned, Original>>();
const sleeper_by_dialog = new WeakMap<Gtk.Widget, Sleeper>();

/** Lets the closed `dialog` be collected, until it or a widget of it is in a window again. */
export function make_dormant(dialog: Bin, history: History, on_moved: () => void): void {
  wake(dialog);
  if (has_ended(dialog) || dialog.get_root()) return;

  const widgets = descendants_of(dialog).slice(1);
  const connections = connections_in(dialog, [dialog, ...widgets], history);

  const kept = originals_by_dialog.set(dialog, new WeakMap<Owned, Original>());
  const ref = weak_ref(dialog);
  const originals = reader_of(ref);
  for (const connection of connections) {
    const { owners, handler } = connection;
    kept.set(connection, { owners, handler: handler!, slot: handler!.slot });
    connection.owners = owners.filter((owner) => owner !== dialog);
    weaken(connection, handler!.emitter === dialog, originals);
  }

  const watchers = widgets
    .filter((widget) => connections_of(widget).length > 0 || Object.keys(widget).length > 0)
    .map((widget): Sleeper['watchers'][number] => [widget, widget.connect('notify::root', on_moved)]);
  const check_contents = tell_of_loss.bind(null, ref, contents_of(dialog, widgets), on_moved);
  const sleeper = { originals, connections, widgets, watchers, check_contents };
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
  Object.assign(sleeper, {
    originals: nothing,
    connections: [],
    widgets: [],
    watchers: [],
    check_contents: nothing,
  });
}

const nothing = (): undefined => undefined;

/** Whether the dialog has been woken or collected. In that case its connections end, and its contents are let go of. */
function is_over(sleeper: Sleeper): boolean {
  sleeper.check_contents();
  if (sleeper.originals()) return false;
  for (const connection of sleeper.connections) connection.disconnect();
  forget(sleeper);
  return true;
}

function contents_of(dialog: Bin, widgets: Gtk.Widget[]): Gtk.Widget[] {
  const child = dialog.get_child();
  return child ? widgets.filter((widget) => widget === child || is_ancestor.call(widget, child)) : [];
}

function tell_of_loss(ref: () => Bin | null, contents: Gtk.Widget[], on_moved: () => void): void {
  const dialog = ref();
  if (dialog && contents_of(dialog, contents).length < contents.length) on_moved();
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
