import Gtk from 'gi://Gtk?version=4.0';
import { as_facade, derivable } from '../../object/derivable.js';
import { set_image, set_stock_id } from './button-members.js';
import { label_properties } from './label-arguments.js';
import type { StockId } from './stock-id.js';
import { is_stock_item } from './stock-item.js';
import { require_toolkit } from '../toolkit/start.js';
import { user_widgets } from '../toolkit/user-widgets.js';

const { new_with_label } = Gtk.Button;

/**
 * GTK's button, with XFC's constructors.
 *
 * @example new Gtk.Button('_Save', true).signal_clicked().connect(save);
 */
export class Button extends derivable(Gtk.Button) {
  static {
    as_facade(this);
  }

  /** With `use_underline`, an underscore marks the label's mnemonic. */
  constructor(label: string, use_underline?: boolean);
  /** The label goes below the image, or beside it if `horizontal`. */
  constructor(image: Gtk.Image | Gtk.Picture, label?: string, use_underline?: boolean, horizontal?: boolean);
  constructor(stock_id: StockId);
  // Last, since the compiler tells only of the last one when none of so many fits.
  constructor(properties?: Partial<Gtk.Button.ConstructorProps>);
  constructor(first?: unknown, second?: string | boolean, use_underline?: boolean, horizontal?: boolean) {
    // The commonest widget of all goes the shortest way.
    if (new.target === Button && typeof first === 'string' && !second && use_underline === undefined) {
      require_toolkit();
      const button = new_with_label(first);
      user_widgets.add(button);
      return button;
    }
    const has_face = typeof first === 'object' && (is_stock_item(first) || first instanceof Gtk.Widget);
    super(has_face ? {} : label_properties(first, second, use_underline));
    if (!has_face) return;
    if (is_stock_item(first)) set_stock_id(this, first);
    else set_image(this, first, second as string | undefined, use_underline, horizontal);
  }
}

export declare namespace Button {
  type ConstructorProps = Gtk.Button.ConstructorProps;
  type SignalSignatures = Gtk.Button.SignalSignatures;
}
