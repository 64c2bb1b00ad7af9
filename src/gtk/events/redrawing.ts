// GTK 4 draws a whole widget off the screen, and finds out by itself which pixels have changed.
import type Gtk from 'gi://Gtk?version=4.0';
import { require_type } from '../toolkit/misuse.js';

export function queue_draw_area(widget: Gtk.Widget): void {
  widget.queue_draw();
}

export function set_double_buffered(_widget: Gtk.Widget, double_buffered: boolean): void {
  require_type('double_buffered', double_buffered, 'boolean');
}
