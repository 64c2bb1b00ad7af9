import Gtk from 'gi://Gtk?version=4.0';
import type { SignalProxy } from '../../object/proxies.js';
import { define_events } from '../events/define-events.js';
import type { EventFocus } from '../events/event-types.js';
import { FOCUS_SIGNALS } from '../events/focus.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Widget {
      /** Keys now go to the widget, or the window has become the active one. */
      signal_focus_in_event(): SignalProxy<(event: EventFocus) => boolean>;
      /** The virtual handler of `signal_focus_in_event()`. Return false to let the slots run too. */
      on_focus_in_event(event: EventFocus): boolean;
      /** Keys no longer go to the widget or the window. */
      signal_focus_out_event(): SignalProxy<(event: EventFocus) => boolean>;
      /** The virtual handler of `signal_focus_out_event()`. Return false to let the slots run too. */
      on_focus_out_event(event: EventFocus): boolean;
    }
  }
}

export function extend(): void {
  define_events(Gtk.Widget.prototype, FOCUS_SIGNALS);
}
