import Gtk from 'gi://Gtk?version=4.0';
import { set_type_name } from '../../object/type-names.js';
import { ButtonBox, type ButtonBoxProperties } from './button-box.js';

/**
 * A column of buttons of one size.
 *
 * @example
 * const buttons = new Gtk.VButtonBox(Gtk.BUTTONBOX_START, 6);
 * buttons.add(new Gtk.Button(Gtk.StockId.CLOSE));
 */
export class VButtonBox extends ButtonBox {
  static {
    set_type_name(this, 'XfcVButtonBox');
  }

  /** @param layout a `Gtk.BUTTONBOX_…` */
  constructor(layout?: number, spacing?: number);
  constructor(properties?: ButtonBoxProperties);
  constructor(first?: number | ButtonBoxProperties, spacing?: number) {
    super(Gtk.Orientation.VERTICAL, first, spacing);
  }
}
