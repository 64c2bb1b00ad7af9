'use deferred';

import Gtk from 'gi://Gtk?version=4.0';
import { describe, native_type_names } from '../../object/reflection.js';
import { run_soon } from '../../object/run-soon.js';
import { end } from '../../sigc/lifetime.js';
import { end_signal } from '../../sigc/signal.js';
import { detach } from '../containers/detach.js';
import { evict } from '../containers/evict.js';
import { hold_through_collection } from '../toolkit/hold.js';
import { give_up_focus } from '../toolkit/lost-focus.js';
import { handed_widgets, user_widgets } from '../toolkit/user-widgets.js';
import { for_each_descendant, type Place } from './descendants.js';
import { run_dispose_vfunc } from './dispose-vfunc.js';
import { is_flushing_events } from './event-flush.js';
import { close_popovers } from './open-popovers.js';
import { own_signals, parts_ending_with, untracked_connections } from './parts.js';
import { destroy_signal, destroy_window, disposed, made_by_program, watched, WRAPPERS } from './records.js';
import { release_references } from './release-references.js';

/** Removes `widget`, and ends it and its descendants. */
export function dispose(widget: Gtk.Widget): void {
  if (disposed.has(widget)) return;
  close_popovers(widget);
  give_up_focus(widget);
  const parent = widget.get_parent();

  if (widget instanceof Gtk.Window) {
    unwatch(widget);
    destroy(widget);
    tear_down(widget);
    release_dialogs(widget);
  } else if (detach(widget)) {
    tear_down(widget);
    if (parent && WRAPPERS.includes(native_type_names(parent)[0] ?? '') && !made_by_program.get(parent))
      dispose(parent);
  } else {
    throw new TypeError(
      `dispose() does not know how to take this ${describe(widget)} out of its ${parent && describe(parent)}. ` +
        "Remove it with the container's own method first, or dispose the container.",
    );
  }
}

function unwatch(window: Gtk.Window): void {
  for (const id of watched.get(window) ?? []) window.disconnect(id);
  watched.delete(window);
}

function destroy(window: Gtk.Window): void {
  if (!is_flushing_events()) return destroy_window.call(window);
  window.visible = false;
  run_soon(() => destroy_window.call(window));
}

// GTK would do this only when the parent is collected.
function release_dialogs(parent: Gtk.Window): void {
  for (const window of Gtk.Window.list_toplevels()) {
    if (!(window instanceof Gtk.Window) || window.get_transient_for() !== parent) continue;
    if (window.get_destroy_with_parent()) dispose(window);
    else window.set_transient_for(null);
  }
}

function tear_down(root: Gtk.Widget): void {
  const to_dispose = new Map<Gtk.Widget, Place>();

  // All are told first, while the tree is whole and every slot is still connected.
  for_each_descendant(root, (widget, place) => {
    if (disposed.has(widget)) return false;
    disposed.add(widget);
    to_dispose.set(widget, place);
    destroy_signal.emit(widget);
    return true;
  });
  const widgets = [...to_dispose.keys()];
  widgets.forEach(end);
  for (const widget of widgets) {
    own_signals(widget).forEach(end_signal);
    for (const connection of parts_ending_with(widget).flatMap(untracked_connections))
      connection.disconnect();
  }
  for (const [widget, place] of to_dispose) release_references(widget, place !== 'handed');

  // GJS cannot collect a widget that has a parent, so one that refers to its window would keep that alive.
  for (const [widget, place] of [...to_dispose].reverse()) {
    if (place === 'known') detach(widget);
    else if (place === 'unknown') evict(widget, to_dispose);
  }
  widgets.forEach(run_dispose_vfunc);

  for (const widget of widgets) for (const set of [user_widgets, handed_widgets]) set.forget(widget);
  hold_through_collection(widgets.filter((widget) => to_dispose.get(widget) !== 'handed'));
}
