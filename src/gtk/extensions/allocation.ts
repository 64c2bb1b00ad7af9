import type Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import type { SignalProxy } from '../../object/proxies.js';
import { allocate_signal, configure_signal } from '../events/allocation.js';
import { define_events } from '../events/define-events.js';
import type { EventConfigure } from '../events/event-types.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Widget {
      /**
       * The widget is on show, and has a new size or a new place in its parent. It has not been drawn there yet.
       *
       * @example content.signal_size_allocate().connect((allocation) => print(allocation.width));
       */
      signal_size_allocate(): SignalProxy<(allocation: Gdk.Rectangle) => void>;
      /** The virtual handler of `signal_size_allocate()`. */
      on_size_allocate(allocation: Gdk.Rectangle): void;
      /** The widget is on show, and has a new size. It has not been drawn at that size yet. */
      signal_configure_event(): SignalProxy<(event: EventConfigure) => boolean>;
      /** The virtual handler of `signal_configure_event()`. Return false to let the slots run too. */
      on_configure_event(event: EventConfigure): boolean;
    }
  }
}

export function extend(): void {
  define_events(Gtk.Widget.prototype, [allocate_signal, configure_signal]);
}
