import Gtk from 'gi://Gtk?version=4.0';
import { as_facade, derivable } from '../../object/derivable.js';
import { label_properties } from './label-arguments.js';
import type { StockId } from './stock-id.js';

/**
 * GTK's check button, with XFC's constructors and the members of its buttons. It is no `Gtk.Button`.
 *
 * @example new Gtk.CheckButton('_Wrap lines', true).set_active(true);
 */
export class CheckButton extends derivable(Gtk.CheckButton) {
  static {
    as_facade(this);
  }

  constructor(properties?: Partial<Gtk.CheckButton.ConstructorProps>);
  /** With `use_underline`, an underscore marks the mnemonic. */
  constructor(label: string, use_underline?: boolean);
  /** Shows the item's label, without its icon. */
  constructor(stock_id: StockId);
  constructor(...args: unknown[]) {
    super(label_properties(...args));
  }
}

export declare namespace CheckButton {
  type ConstructorProps = Gtk.CheckButton.ConstructorProps;
  type SignalSignatures = Gtk.CheckButton.SignalSignatures;
}
