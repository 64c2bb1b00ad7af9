import Gtk from 'gi://Gtk?version=4.0';
import { set_type_name } from '../../object/type-names.js';
import { ButtonBox, type ButtonBoxProperties } from './button-box.js';

/**
 * A row of buttons of one size.
 *
 * @example
 * const buttons = new Gtk.HButtonBox(Gtk.BUTTONBOX_END, 6);
 * buttons.add(new Gtk.Button(Gtk.StockId.CLOSE));
 */
export class HButtonBox extends ButtonBox {
  static {
    set_type_name(this, 'XfcHButtonBox');
  }

  /** @param layout a `Gtk.BUTTONBOX_…` */
  constructor(layout?: number, spacing?: number);
  constructor(properties?: ButtonBoxProperties);
  constructor(first?: number | ButtonBoxProperties, spacing?: number) {
    super(Gtk.Orientation.HORIZONTAL, first, spacing);
  }
}
