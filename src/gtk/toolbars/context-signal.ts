// A toolbar's signal_popup_context_menu(). Its controllers are added at the first connection.
import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import type { SignalSource } from '../../object/native-signal.js';
import { Relay } from '../../object/relay.js';
import { adapt } from '../../sigc/slot.js';
import { asks_for_menu } from '../toolkit/menu-keys.js';

/** Whether a slot has dealt with the latest request. */
const is_handled = new Attachment<boolean>();

export function make_context_signal(): SignalSource<Gtk.Widget> {
  const relay = new Relay<Gtk.Widget>('popup-context-menu', (toolbar) => {
    const ask = (x: number, y: number, button: number): boolean => {
      is_handled.set(toolbar, false);
      relay.emit(toolbar, Math.round(x), Math.round(y), button);
      return is_handled.get(toolbar)!;
    };
    const [click, keys] = [
      new Gtk.GestureClick({ button: Gdk.BUTTON_SECONDARY }),
      new Gtk.EventControllerKey(),
    ];
    click.signal_pressed().connect((_presses, x, y) => {
      if (ask(x, y, Gdk.BUTTON_SECONDARY)) click.set_state(Gtk.EventSequenceState.CLAIMED);
      click.reset(); // a menu takes the release, for which the gesture would wait
    });
    keys.signal_key_pressed().connect((key, _code, state) => asks_for_menu(key, state) && ask(-1, -1, -1));
    for (const controller of [click, keys]) toolbar.add_controller(controller);
  });
  return {
    connect(toolbar, slot) {
      const until_handled = (...args: unknown[]): void => {
        if (!is_handled.get(toolbar)) is_handled.set(toolbar, slot(...args) === true);
      };
      return relay.connect(toolbar, adapt(until_handled, slot));
    },
    connect_virtual() {}, // programs give that name to the slot
  };
}
