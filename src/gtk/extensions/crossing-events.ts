import Gtk from 'gi://Gtk?version=4.0';
import type { SignalProxy } from '../../object/proxies.js';
import { define_events } from '../events/define-events.js';
import type { EventCrossing } from '../events/event-types.js';
import { CROSSING_SIGNALS } from '../events/crossing.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Widget {
      /** The pointer has entered the widget. */
      signal_enter_notify_event(): SignalProxy<(event: EventCrossing) => boolean>;
      /** The virtual handler of `signal_enter_notify_event()`. Return false to let the slots run too. */
      on_enter_notify_event(event: EventCrossing): boolean;
      /** The pointer has left the widget. */
      signal_leave_notify_event(): SignalProxy<(event: EventCrossing) => boolean>;
      /** The virtual handler of `signal_leave_notify_event()`. Return false to let the slots run too. */
      on_leave_notify_event(event: EventCrossing): boolean;
    }
  }
}

export function extend(): void {
  define_events(Gtk.Widget.prototype, CROSSING_SIGNALS);
}
