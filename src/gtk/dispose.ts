import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../object/attachment.js';
import { Relay } from '../object/relay.js';
import { describe, is_derived, native_type_names } from '../object/reflection.js';
import { end, is_owner } from '../sigc/lifetime.js';
import { parts_of } from './container-kinds.js';
import { attached_to, children_of, detach } from './containers.js';
import { controllers_of, let_go } from './let-go.js';

// GTK 4 emits "destroy" only on the last unref, and a JS wrapper postpones that until it is collected.
export const destroy_signal = new Relay<Gtk.Widget>();

/** Marks the rows and viewports that the program made, unlike those that GTK wraps around a child. */
export const made_by_program = new Attachment<boolean>();

export const WRAPPERS = ['GtkViewport', 'GtkListBoxRow', 'GtkFlowBoxChild'];

/** GTK's own method, which members.ts replaces with `dispose()`. */
const destroy_window = Gtk.Window.prototype.destroy;

const disposed = new WeakSet<Gtk.Widget>();

/** The windows whose closing is watched for, with the handler that does it. */
const watched = new Map<Gtk.Window, number>();

export function is_disposed(widget: Gtk.Widget): boolean {
  return disposed.has(widget);
}

/** Removes `widget`, and ends it and its descendants. */
export function dispose(widget: Gtk.Widget): void {
  if (disposed.has(widget)) return;
  const parent = widget.get_parent();

  if (widget instanceof Gtk.Window) {
    unwatch(widget);
    destroy_window.call(widget);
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

/**
 * Sees to it that `window` is disposed when GTK destroys it, as it does when the user closes it.
 *
 * One handler on GTK's list of windows would do for all, but GTK also destroys windows of its own during
 * garbage collection, when no JS may run.
 */
export function watch(window: Gtk.Window): void {
  if (watched.has(window) || disposed.has(window)) return;
  const id = window.connect_after('unrealize', () => {
    if (!Gtk.Window.list_toplevels().includes(window)) dispose(window);
  });
  watched.set(window, id);
}

function unwatch(window: Gtk.Window): void {
  const id = watched.get(window);
  if (id !== undefined) window.disconnect(id);
  watched.delete(window);
}

/** Disposes the windows that are still open, so that their `destroy` slots run before the program exits. */
export function dispose_all_windows(): void {
  for (const window of [...watched.keys()]) dispose(window);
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
  const doomed: Gtk.Widget[] = [];
  // The program's widgets, as against the internal parts of GTK's, which must stay as GTK built them.
  const programs = new Set([root]);

  // All are told first, while the tree is whole and every slot is still connected.
  announce(root, doomed, programs);
  for (const widget of doomed) [widget, ...controllers_of(widget)].forEach(end);
  for (const widget of doomed) let_go(widget, programs.has(widget));

  // GJS cannot collect a widget that has a parent, so one that refers to its window would keep that alive.
  for (const widget of doomed.reverse()) if (programs.has(widget)) detach(widget);
}

/** Emits `destroy` on `widget` and on all below it, and lists them in `doomed` and `programs`. */
function announce(widget: Gtk.Widget, doomed: Gtk.Widget[], programs: Set<Gtk.Widget>): void {
  if (disposed.has(widget)) return;
  disposed.add(widget);
  doomed.push(widget);
  if (is_derived(widget) || is_owner(widget)) programs.add(widget);
  destroy_signal.emit(widget);

  const children = programs.has(widget) ? [...children_of(widget), ...attached_to(widget)] : [];
  for (const child of children) programs.add(child);
  const unparented = children.filter((child) => !child.get_parent());
  // A slot may have moved a later sibling to safety.
  for (const part of parts_of(widget)) if (part.get_parent() === widget) announce(part, doomed, programs);
  for (const child of unparented) announce(child, doomed, programs);
}
