import type Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { report } from '../../object/errors.js';
import { watch_handler } from '../../object/handlers.js';
import type { SignalSource } from '../../object/native-signal.js';
import type { Connection } from '../../sigc/connection.js';
import { has_ended } from '../../sigc/lifetime.js';
import { end_signal, signal, type Signal } from '../../sigc/signal.js';
import { adapt, type Callable } from '../../sigc/slot.js';
import { at_disposal } from '../lifetime/records.js';

/**
 * A signal of a menu or of an item. Unlike a `Relay`'s, its connections do not refer to the emitter. So a window that
 * the slots track does not keep each menu that was made for one click.
 */
class MenuSignal implements SignalSource<Gtk.Widget> {
  readonly #name: string;
  readonly #signals = new Attachment<Signal<(emitter: Gtk.Widget) => void>>();

  constructor(name: string) {
    this.#name = name;
  }

  connect(emitter: Gtk.Widget, slot: Callable): Connection {
    const slots = this.#signals.get(emitter) ?? this.#signals.set(emitter, signal());
    if (has_ended(emitter)) end_signal(slots);
    else at_disposal(emitter, this, end_signal.bind(null, slots));
    return slots.connect(adapt(call.bind(null, slot, this.#name), slot));
  }

  emit(emitter: Gtk.Widget): void {
    this.#signals.get(emitter)?.emit(emitter);
  }
}

function call(slot: Callable, name: string, emitter: Gtk.Widget): void {
  try {
    watch_handler(slot(), emitter, name);
  } catch (error) {
    report(error);
  }
}

export const activate_signal = new MenuSignal('activate');
export const select_signal = new MenuSignal('select');
export const deselect_signal = new MenuSignal('deselect');
export const toggled_signal = new MenuSignal('toggled');
export const deactivate_signal = new MenuSignal('deactivate');
export const selection_done_signal = new MenuSignal('selection-done');
