// The records of who is disposed, of who hears of it, and of what goes with each widget.
import type Gio from 'gi://Gio?version=2.0';
import type GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { Relay } from '../../object/relay.js';
import { signal } from '../../sigc/signal.js';

// GTK 4 emits "destroy" only on the last unref, and a JS wrapper postpones that until it is collected.
export const destroy_signal = new Relay<Gtk.Widget>('destroy');

/**
 * Marks the rows and viewports that the program made, unlike those that GTK wraps around a child. `births` cannot
 * tell them apart, as it forgets a widget whose wrapper GJS has replaced.
 */
export const made_by_program = new Attachment<boolean>();

export const WRAPPERS = ['GtkViewport', 'GtkListBoxRow', 'GtkFlowBoxChild'];

/** GTK's own method, which members.ts replaces with `dispose()`. */
export const destroy_window = Gtk.Window.prototype.destroy;

export const disposed = new WeakSet<Gtk.Widget>();

/** The windows whose closing is watched for, with the handlers that do it. */
export const watched = new Map<Gtk.Window, number[]>();

/** The program has been given a widget that GtkBuilder made. */
export const built_signal = signal<(widget: Gtk.Widget) => unknown>();

type Undo = (widget: Gtk.Widget) => void;

export const undoings = new Attachment<Map<unknown, Undo>>();

/** Remembers how to undo something that GTK cannot be asked about later. Null forgets what `key` had. */
export function at_disposal(widget: Gtk.Widget, key: unknown, undo: Undo | null): void {
  if (undo) (undoings.get(widget) ?? undoings.set(widget, new Map())).set(key, undo);
  else undoings.get(widget)?.delete(key);
}

export const adopted_parts = new Attachment<Set<GObject.Object>>();

/** Makes the connections of `part`, which is no widget, end with those of `widget`. */
export function adopt(widget: Gtk.Widget, part: GObject.Object): void {
  (adopted_parts.get(widget) ?? adopted_parts.set(widget, new Set())).add(part);
}

/** The groups that the program inserted into each widget, by their prefixes. */
export const action_groups = new Attachment<Map<string, Gio.ActionGroup>>();

/** The binding from a `Gtk.Action` to its stand-in in such a group, by that stand-in. */
export const stand_in_bindings = new Attachment<GObject.Binding>();

/** The children that a container was given by name, and keeps out of GTK's tree at times. */
export const named_children = new Attachment<Map<string, Gtk.Widget>>();

/** For each window, what hands the program a text that the user is still editing in one of its lists. */
export const unfinished_edits = new Attachment<() => void>();
