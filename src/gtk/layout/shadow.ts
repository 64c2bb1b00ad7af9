import type Gtk from 'gi://Gtk?version=4.0';
import { add_css } from '../toolkit/css.js';
import { SHADOW_ETCHED_OUT, SHADOW_NONE } from '../toolkit/layout-constants.js';

let has_style = false;

/** GTK 4 has one kind of frame, so all that a shadow type tells is whether its line is drawn. */
export function set_shadow_type(frame: Gtk.Frame, type: number): void {
  if (!Number.isInteger(type) || type < SHADOW_NONE || type > SHADOW_ETCHED_OUT)
    throw new RangeError(`A shadow type must be a Gtk.SHADOW_…, not ${type}.`);
  if (type !== SHADOW_NONE) return frame.remove_css_class('xfc-no-shadow');
  if (!has_style) add_css('frame.xfc-no-shadow { border-style: none; }');
  has_style = true;
  frame.add_css_class('xfc-no-shadow');
}
