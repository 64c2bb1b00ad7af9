// The icon and the label of a tool button, whether it follows an action or was made by hand.
import Gtk from 'gi://Gtk?version=4.0';
import { manages_visibility } from '../containers/children.js';
import { set_accessible_name } from '../toolkit/accessible-name.js';
import { TOOLBAR_BOTH, TOOLBAR_BOTH_HORIZ, TOOLBAR_ICONS, TOOLBAR_TEXT } from '../toolkit/constants.js';
import type { Look } from './look.js';

export class Face {
  readonly button: Gtk.Button;
  readonly box = new Gtk.Box({ halign: Gtk.Align.CENTER, valign: Gtk.Align.CENTER });
  readonly #image = new Gtk.Image({ accessible_role: Gtk.AccessibleRole.PRESENTATION });
  readonly #label = new Gtk.Label();

  constructor(is_toggle: boolean) {
    this.box.append(this.#image);
    this.box.append(this.#label);
    // The text view that a tool button works on keeps the focus.
    const properties = { child: this.box, has_frame: false, focus_on_click: false };
    this.button = is_toggle ? new Gtk.ToggleButton(properties) : new Gtk.Button(properties);
    manages_visibility.set(this.button, true);
  }

  /**
   * @param icon a name, or a widget that is in `box`
   * @param is_important whether the label is shown in the style that has it beside the icon
   */
  paint(
    { style, orientation }: Look,
    text: string,
    icon: string | Gtk.Widget | null,
    is_important = true,
  ): void {
    const stacked = style === TOOLBAR_BOTH;
    const is_terse =
      style === TOOLBAR_ICONS ||
      (style === TOOLBAR_BOTH_HORIZ && !is_important && orientation === Gtk.Orientation.HORIZONTAL);
    this.box.set_orientation(stacked ? Gtk.Orientation.VERTICAL : Gtk.Orientation.HORIZONTAL);
    this.box.set_spacing(stacked ? 2 : 6);
    this.#image.set_from_icon_name(typeof icon === 'string' ? icon : null);
    if (typeof icon !== 'string') this.#image.set_visible(false);
    (typeof icon === 'string' ? this.#image : icon)?.set_visible(style !== TOOLBAR_TEXT || text === '');
    this.#label.set_text(text);
    this.#label.set_visible(icon === null || (!is_terse && text !== ''));
    set_accessible_name(this.button, text);
  }
}
