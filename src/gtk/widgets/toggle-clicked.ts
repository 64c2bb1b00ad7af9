import Gtk from 'gi://Gtk?version=4.0';
import { Relay } from '../../object/relay.js';
import type { AnyButton } from './button-members.js';

/** The toggle buttons whose change of state has just been told as a click. */
const just_clicked = new WeakSet<AnyButton>();

/** The `clicked` of a button with a state, which follows each change. Emitting GTK's own would toggle it back. */
export const toggle_clicked_signal = new Relay<Gtk.ToggleButton | Gtk.CheckButton>('clicked', (button) => {
  (button as Gtk.ToggleButton).connect_after('toggled', after_toggled);
  if (button instanceof Gtk.Button) button.connect('clicked', on_real_click);
});

function after_toggled(button: Gtk.ToggleButton): void {
  toggle_clicked_signal.emit(button);
  just_clicked.add(button);
  void Promise.resolve().then(() => just_clicked.delete(button));
}

// A click on the active button of a group changes nothing, but it is a click.
function on_real_click(button: Gtk.ToggleButton): void {
  if (!just_clicked.delete(button)) toggle_clicked_signal.emit(button);
}
