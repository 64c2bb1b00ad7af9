import type Gtk from 'gi://Gtk?version=4.0';
import type { Point } from './make-events.js';

/** Counts the presses of a double or a triple click. A gesture would lose count when another claims a press. */
export class ClickCount {
  /** 1, 2 or 3, for the latest press. */
  count = 0;
  #button = 0;
  #place: Point = [0, 0];
  #time = 0;
  #patience = 0;

  press(button: number, time: number, place: Point, settings: Gtk.Settings): void {
    const distance = Math.max(Math.abs(place[0] - this.#place[0]), Math.abs(place[1] - this.#place[1]));
    const follows =
      button === this.#button &&
      (time - this.#time) >>> 0 < this.#patience &&
      distance <= settings.gtk_double_click_distance;
    this.count = follows ? (this.count % 3) + 1 : 1;
    this.#button = button;
    this.#place = place;
    this.#time = time;
    this.#patience = settings.gtk_double_click_time;
  }
}
