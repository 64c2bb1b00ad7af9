import type Gtk from 'gi://Gtk?version=4.0';
import { is_properties } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { RESPONSE_OK, STOCK_BUTTON_CANCEL, STOCK_BUTTON_OK } from '../toolkit/constants.js';
import { require_type } from '../toolkit/misuse.js';
import type { Button } from '../widgets/button.js';
import { Dialog } from '../widgets/dialog.js';

export type WindowProperties = Partial<Gtk.Window.ConstructorProps>;

/** What the dialogs for a font and for a colour share. */
export class SelectionDialog extends Dialog {
  static {
    set_type_name(this, 'XfcSelectionDialog');
  }

  readonly #cancel = super.add_button(STOCK_BUTTON_CANCEL);
  readonly #ok = super.add_button(STOCK_BUTTON_OK);

  constructor(title: string);
  constructor(properties?: WindowProperties);
  constructor(first: string | WindowProperties = {}) {
    if (!is_properties(first)) require_type('The title', first, 'string');
    super(typeof first === 'string' ? { title: first } : first);
    super.set_default_response(RESPONSE_OK);
  }

  /** It gives `Gtk.RESPONSE_OK`. */
  ok_button(): Button {
    return this.#ok;
  }

  /** It gives `Gtk.RESPONSE_CANCEL`. */
  cancel_button(): Button {
    return this.#cancel;
  }
}
