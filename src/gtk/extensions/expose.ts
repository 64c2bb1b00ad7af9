import Gtk from 'gi://Gtk?version=4.0';
import type { SignalProxy } from '../../object/proxies.js';
import { add_methods } from '../../object/reflection.js';
import type { Context } from '../events/cairo-context.js';
import { define_events } from '../events/define-events.js';
import type { EventExpose } from '../events/event-types.js';
import { expose_signal, get_cairo_context } from '../events/expose.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface DrawingArea {
      /**
       * The area must be drawn, on `get_cairo_context()`. This takes the place of a function from `set_draw_func()`.
       *
       * @example
       * const area = new Gtk.DrawingArea();
       * area.signal_expose_event().connect(() => {
       *   area.get_cairo_context().paint();
       *   return true;
       * });
       */
      signal_expose_event(): SignalProxy<(event: EventExpose) => boolean>;
      /** The virtual handler of `signal_expose_event()`. Return false to let the slots draw too. */
      on_expose_event(event: EventExpose): boolean;
      /** The context to draw on during an expose event. It is disposed after that. */
      get_cairo_context(): Context;
    }
  }
}

export function extend(): void {
  // On every widget, so that another's handler is refused and not just never called.
  define_events(Gtk.Widget.prototype, [expose_signal]);
  add_methods(Gtk.DrawingArea.prototype, { get_cairo_context });
}
