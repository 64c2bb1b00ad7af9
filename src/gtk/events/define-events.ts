import type Gtk from 'gi://Gtk?version=4.0';
import { define_signal } from '../../object/proxies.js';
import { define_methods } from '../../object/reflection.js';
import type { EventSignal } from './event-signal.js';

/** Gives a class these signals, and for each the handler that `super.on_NAME(event)` calls. */
export function define_events(prototype: Gtk.Widget, signals: EventSignal[]): void {
  for (const signal of signals) {
    define_signal(prototype, signal.name, signal);
    // GTK's own handling follows a handler that returns false.
    define_methods(prototype, { [`on_${signal.name}`]: () => false });
  }
}
