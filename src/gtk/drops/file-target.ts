// A drop target for files. Its handlers find the widget from their emitter: one that held it would keep it from being collected.
'use deferred';

import Gdk from 'gi://Gdk?version=4.0';
import type Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { report } from '../../object/errors.js';
import { dismiss_targets } from './passed-over.js';

type Receiver = (widget: Gtk.Widget, files: Gio.File[]) => void;

const { COPY, MOVE, LINK } = Gdk.DragAction;

/** The targets that a drag is over. */
const entered = new Set<Gtk.DropTargetAsync>();

const targets = new Attachment<Gtk.DropTargetAsync>();

export function add_file_target(widget: Gtk.Widget, receive: Receiver): void {
  widget.add_controller(targets.set(widget, make_target(receive)));
}

export function remove_file_target(widget: Gtk.Widget): void {
  const target = targets.take(widget)!;
  if (entered.delete(target)) widget.unset_state_flags(Gtk.StateFlags.DROP_ACTIVE);
  widget.remove_controller(target);
}

// Gtk.DropTarget would tell a source that offers only to move that its files have moved.
function make_target(receive: Receiver): Gtk.DropTargetAsync {
  const target = Gtk.DropTargetAsync.new(
    Gdk.ContentFormats.new_for_gtype(Gdk.FileList.$gtype),
    COPY | MOVE | LINK,
  );
  target.set_propagation_phase(Gtk.PropagationPhase.CAPTURE); // a text view would take the names as text
  target.connect('drag-enter', enter);
  target.connect('drag-motion', action_for);
  target.connect('drag-leave', leave);
  target.connect('drop', take.bind(null, receive));
  return target;
}

function enter(target: Gtk.DropTargetAsync, drop: Gdk.Drop): Gdk.DragAction {
  entered.add(target);
  return action_for(target, drop);
}

function leave(target: Gtk.DropTargetAsync): void {
  entered.delete(target);
}

function is_innermost(target: Gtk.DropTargetAsync): boolean {
  const widget = target.get_widget();
  return ![...entered].some((other) => widget && other.get_widget()?.is_ancestor(widget));
}

function action_for(target: Gtk.DropTargetAsync, drop: Gdk.Drop): Gdk.DragAction {
  const offered = is_innermost(target) ? drop.get_actions() : 0;
  return offered & COPY || offered & LINK || offered & MOVE;
}

function take(receive: Receiver, target: Gtk.DropTargetAsync, drop: Gdk.Drop, x: number, y: number): boolean {
  const widget = target.get_widget();
  if (!widget || !is_innermost(target)) return false;
  dismiss_targets(widget.pick(x, y, Gtk.PickFlags.DEFAULT), drop);
  drop.read_value_async(Gdk.FileList.$gtype, GLib.PRIORITY_DEFAULT, null, (_drop, result) => {
    const files = read_files(drop, result);
    finish(drop, files.length > 0);
    renew_entered(receive);
    if (files.length > 0) receive(widget, files);
  });
  return true;
}

// On X11 a target stays lit and holds its drop until the next drag. If it is hidden by then, it holds it for good.
function renew_entered(receive: Receiver): void {
  for (const widget of [...entered].flatMap((target) => target.get_widget() ?? [])) {
    remove_file_target(widget);
    add_file_target(widget, receive);
  }
  entered.clear();
}

function read_files(drop: Gdk.Drop, result: Gio.AsyncResult): Gio.File[] {
  try {
    return (drop.read_value_finish(result) as Gdk.FileList | null)?.get_files() ?? [];
  } catch (error) {
    report(error);
    return [];
  }
}

// A source of GTK's deletes its data if the last status was a move, however the drop is finished.
function finish(drop: Gdk.Drop, is_taken: boolean): void {
  const action = is_taken ? drop.get_actions() & COPY : 0;
  drop.status(action, action);
  drop.finish(action);
}
