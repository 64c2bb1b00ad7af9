import Gdk from 'gi://Gdk?version=4.0';
import type Gtk from 'gi://Gtk?version=4.0';
import { NativeSignal, type SignalSource } from '../../object/native-signal.js';
import type { EventAny } from './event-types.js';

const close_request = new NativeSignal('close-request');
const event: EventAny = { type: () => Gdk.EventType.DELETE };

/** GTK's close request. A slot gets no event, which would push aside the arguments that are bound to it. */
export const delete_event: SignalSource<Gtk.Window> = {
  connect: (window, slot, detail) => close_request.connect(window, slot, detail),
  connect_virtual(window, handler) {
    // A parameter with a default value is the program's own, and is not counted.
    close_request.connect_virtual(window, () =>
      window.on_delete_event?.length ? handler(event) : handler(),
    );
  },
};
