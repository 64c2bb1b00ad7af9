import type Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { require_constant } from './arguments.js';
import { add_css } from './css.js';
import { SHADOW_ETCHED_IN, SHADOW_ETCHED_OUT, SHADOW_NONE } from './layout-constants.js';

const NO_OUTLINE = 'xfc-no-outline';

const types = new Attachment<number>();
let is_styled = false;

export function require_shadow_type(type: number): void {
  require_constant('The shadow type', type, 'SHADOW', SHADOW_ETCHED_OUT);
}

/** Shows or hides the outline of a frame. A theme of GTK 4 has one kind of those. */
export function set_shadow_type(frame: Gtk.Widget, type: number): void {
  require_shadow_type(type);
  types.set(frame, type);
  if (type !== SHADOW_NONE) return frame.remove_css_class(NO_OUTLINE);
  if (!is_styled) add_css(`frame.${NO_OUTLINE} { border: none; border-radius: 0; }`);
  is_styled = true;
  frame.add_css_class(NO_OUTLINE);
}

export function get_shadow_type(frame: Gtk.Widget): number {
  return types.get(frame) ?? SHADOW_ETCHED_IN;
}
