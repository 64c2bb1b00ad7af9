// The signal files_dropped, which every widget has.
import type Gio from 'gi://Gio?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { report } from '../../object/errors.js';
import { watch_handler } from '../../object/handlers.js';
import { NativeSignal, type SignalSource } from '../../object/native-signal.js';
import { connect, SlotHolder, type Connection } from '../../sigc/connection.js';
import type { Owned } from '../../sigc/lifetime.js';
import { owners_of, type Callable } from '../../sigc/slot.js';
import { add_file_target, remove_file_target } from './file-target.js';

const NAME = 'files_dropped';

const listeners_of = new Attachment<Set<Listener>>();

// A program's class may have a GObject signal of this name, which comes first. Without one, a method
// on_files_dropped() is no virtual handler: it is a likely name for the slot of a program's own drop target.
export function make_files_dropped_signal(): SignalSource<Gtk.Widget> {
  return {
    connect: (widget, slot, detail) =>
      NativeSignal.find(widget, NAME)?.connect(widget, slot, detail) ?? listen(widget, slot),
    connect_virtual: (widget, handler) => NativeSignal.find(widget, NAME)?.connect_virtual(widget, handler),
  };
}

function listen(widget: Gtk.Widget, slot: Callable): Connection {
  return connect([widget, ...owners_of(slot)], (connection) => new Listener(widget, slot, connection));
}

class Listener extends SlotHolder {
  readonly #widget: Gtk.Widget;

  constructor(widget: Gtk.Widget, slot: Callable, connection: Owned) {
    super(slot, connection);
    this.#widget = widget;
    const listeners = listeners_of.get(widget) ?? listeners_of.set(widget, new Set<Listener>());
    if (listeners.size === 0) add_file_target(widget, emit);
    listeners.add(this);
  }

  override remove(): void {
    super.remove();
    const listeners = listeners_of.get(this.#widget)!;
    listeners.delete(this);
    if (listeners.size === 0) remove_file_target(this.#widget);
  }
}

function emit(widget: Gtk.Widget, files: Gio.File[]): void {
  for (const { slot, blocked } of [...listeners_of.get(widget)!]) {
    try {
      if (slot && !blocked) watch_handler(slot([...files]), widget, NAME);
    } catch (error) {
      report(error);
    }
  }
}
