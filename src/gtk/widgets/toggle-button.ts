import Gtk from 'gi://Gtk?version=4.0';
import { as_facade, derivable } from '../../object/derivable.js';
import { label_properties } from './label-arguments.js';
import type { StockId } from './stock-id.js';

/**
 * GTK's toggle button, with XFC's constructors. A change of state emits `toggled`, then `clicked`.
 *
 * @example new Gtk.ToggleButton('_Bold', true).set_active(true);
 */
export class ToggleButton extends derivable(Gtk.ToggleButton) {
  static {
    as_facade(this);
  }

  constructor(properties?: Partial<Gtk.ToggleButton.ConstructorProps>);
  /** With `use_underline`, an underscore marks the mnemonic. */
  constructor(label: string, use_underline?: boolean);
  /** Shows the item's label, without its icon. */
  constructor(stock_id: StockId);
  constructor(...args: unknown[]) {
    super(label_properties(...args));
  }
}

export declare namespace ToggleButton {
  type ConstructorProps = Gtk.ToggleButton.ConstructorProps;
  type SignalSignatures = Gtk.ToggleButton.SignalSignatures;
}
