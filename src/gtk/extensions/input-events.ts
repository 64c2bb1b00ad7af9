import type Gdk from 'gi://Gdk?version=4.0';
import type { SignalProxy } from '../../object/proxies.js';
import type { EventButton, EventKey, EventMotion, EventScroll } from '../events/event-types.js';
import { define_input_events } from '../events/input-members.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Widget {
      /**
       * A key has gone down, or repeats. A window hears of it before its accelerators and its focus do.
       *
       * @example window.signal_key_press_event().connect((event) => event.keyval() === Gdk.KEY_Escape);
       */
      signal_key_press_event(): SignalProxy<(event: EventKey) => boolean>;
      /** The virtual handler of `signal_key_press_event()`. Return true to stop the event. */
      on_key_press_event(event: EventKey): boolean;
      /** A key has come up. */
      signal_key_release_event(): SignalProxy<(event: EventKey) => boolean>;
      /** The virtual handler of `signal_key_release_event()`. Return true to stop the event. */
      on_key_release_event(event: EventKey): boolean;
      /**
       * A mouse button or a finger has gone down. A double click adds an event of the type `Gdk.TWO_BUTTON_PRESS`.
       *
       * @example label.signal_button_press_event().connect((event) => event.button() === 3);
       */
      signal_button_press_event(): SignalProxy<(event: EventButton) => boolean>;
      /** The virtual handler of `signal_button_press_event()`. Return true to stop the event. */
      on_button_press_event(event: EventButton): boolean;
      /** The button that went down on the widget has come up, there or elsewhere. */
      signal_button_release_event(): SignalProxy<(event: EventButton) => boolean>;
      /** The virtual handler of `signal_button_release_event()`. Return true to stop the event. */
      on_button_release_event(event: EventButton): boolean;
      /** The pointer has moved over the widget, or anywhere during a drag that began on it. */
      signal_motion_notify_event(): SignalProxy<(event: EventMotion) => boolean>;
      /** The virtual handler of `signal_motion_notify_event()`. Return true to stop the event. */
      on_motion_notify_event(event: EventMotion): boolean;
      /** The wheel has turned by a step over the widget. */
      signal_scroll_event(): SignalProxy<(event: EventScroll) => boolean>;
      /** The virtual handler of `signal_scroll_event()`. Return true to stop the event. */
      on_scroll_event(event: EventScroll): boolean;
      /** Comes before the signal of each key, button, motion and scroll event, with GDK's own event. It has no virtual handler. */
      signal_event(): SignalProxy<(event: Gdk.Event) => boolean>;
    }
  }
}

export function extend(): void {
  define_input_events();
}
