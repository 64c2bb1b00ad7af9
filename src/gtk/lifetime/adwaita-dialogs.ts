'use deferred';

import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import type { SignalProxy } from '../../object/proxies.js';
import { now } from '../../sigc/clock.js';
import { is_in_slot_of } from '../../sigc/tracker.js';
import { own_removals } from '../containers/children.js';
import { give_up_focus } from '../toolkit/lost-focus.js';
import { weak_ref } from '../toolkit/weak-ref.js';
import { abort_soon } from './abort-signal.js';
import { descendants_of } from './descendants.js';
import type { History } from './dialog-connections.js';
import { make_dormant, wake, type Bin } from './dormant.js';
import { cancel_tasks_soon } from './tasks.js';

export type Dialog = Bin & { force_close(): void; signal_closed(): SignalProxy<() => void> };

const states = new Attachment<History & { is_open: boolean }>();

/** Sees to it that a closed `Adw.Dialog` has its tasks cancelled, and is freed unless the program keeps it. */
export function watch_dialog(dialog: Dialog): void {
  if (states.get(dialog)) return;
  states.set(dialog, { is_open: false, first_shown: Infinity, is_shown_by_slot: false });
  own_removals.set(dialog, () => remove(dialog));
  // Before the program's slots, which may start new tasks.
  dialog.signal_closed().connect(() => on_closed(dialog));
  dialog.signal_notify('root').connect(() => on_moved(dialog));
  on_moved(dialog); // it may never be presented
}

/** Hears that `dialog` is shown, which may be while it is still closing. */
export function note_open(dialog: Dialog): void {
  const state = states.get(dialog)!;
  state.is_open = true;
  state.is_shown_by_slot ||= is_in_slot_of(dialog);
  state.first_shown = Math.min(state.first_shown, now());
}

function remove(dialog: Dialog): void {
  wake(dialog);
  if (states.take(dialog)?.is_open) dialog.force_close();
  dialog.set_visible(false); // which ends its animation, and so takes it out of its window
}

function on_closed(dialog: Dialog): void {
  const state = states.get(dialog);
  if (state) state.is_open = false;
  for (const widget of descendants_of(dialog)) {
    cancel_tasks_soon(widget);
    abort_soon(widget);
  }
  give_up_focus(dialog); // or a window that its answer closes would keep it
}

const empty = (window: Gtk.Window): void => window.set_child(null);

function on_moved(dialog: Dialog): void {
  wake(dialog);
  const [state, parent] = [states.get(dialog), dialog.get_parent()];
  if (!state) return;
  // Over a window that is not libadwaita's, it has one of its own. That would keep it until a collection, or dispose it.
  if (parent instanceof Gtk.Window) parent.connect('unrealize', empty);
  if (dialog.get_root()) return note_open(dialog);

  if (state.is_open) on_closed(dialog); // there, force_close() emits no "closed"
  // Later, when the program has had its answer and has taken out what it wants to keep.
  GLib.idle_add(GLib.PRIORITY_DEFAULT_IDLE, put_to_sleep.bind(null, dialog));
}

function put_to_sleep(dialog: Dialog): boolean {
  const state = states.get(dialog);
  if (state) make_dormant(dialog, state, on_widget_moved.bind(null, weak_ref(dialog)));
  return GLib.SOURCE_REMOVE;
}

function on_widget_moved(ref: () => Dialog | null): void {
  const dialog = ref();
  if (dialog) on_moved(dialog);
}
