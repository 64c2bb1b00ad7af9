import Gdk from 'gi://Gdk?version=4.0';
import { current_event } from '../gtk/events/current-event.js';

/**
 * The time of the key, button, motion or scroll event whose slot is running. Elsewhere it is `Gdk.CURRENT_TIME`.
 *
 * @example window.present_with_time(Main.get_current_event_time());
 */
export function get_current_event_time(): number {
  return current_event()?.get_time() ?? Gdk.CURRENT_TIME;
}
