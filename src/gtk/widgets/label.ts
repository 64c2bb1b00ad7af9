import Gtk from 'gi://Gtk?version=4.0';
import { as_facade, derivable } from '../../object/derivable.js';
import { label_properties } from './label-arguments.js';
import type { StockId } from './stock-id.js';

/**
 * GTK's label, with XFC's constructor. The text is not markup.
 *
 * @example box.pack_start(new Gtk.Label('Name:'), false);
 */
export class Label extends derivable(Gtk.Label) {
  static {
    as_facade(this);
  }

  constructor(properties?: Partial<Gtk.Label.ConstructorProps>);
  /** With `use_underline`, an underscore marks the mnemonic. */
  constructor(text: string, use_underline?: boolean);
  /** Shows the item's label, without its icon. */
  constructor(stock_id: StockId);
  constructor(...args: unknown[]) {
    super(label_properties(...args));
  }
}

export declare namespace Label {
  type ConstructorProps = Gtk.Label.ConstructorProps;
  type SignalSignatures = Gtk.Label.SignalSignatures;
}
