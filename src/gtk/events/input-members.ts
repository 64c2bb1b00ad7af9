import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import { define_signal } from '../../object/proxies.js';
import { add_methods } from '../../object/reflection.js';
import { define_events } from './define-events.js';
import { any_event, INPUT_SIGNALS, keep_listeners_first, type_of } from './input.js';

// Not among the extension's declarations, or each program with the word "type" would carry all events.
declare module '@girs/gdk-4.0/gdk-4.0' {
  namespace Gdk {
    interface Event {
      /** In a slot of `signal_event()`: as `get_event_type()`, but the first finger counts as the pointer. */
      type(): EventType;
    }
  }
}

export function define_input_events(): void {
  define_events(Gtk.Widget.prototype, [...INPUT_SIGNALS.values()]);
  define_signal(Gtk.Widget.prototype, 'event', any_event);
  add_methods(Gdk.Event.prototype, { type: type_of });
  keep_listeners_first();
}
