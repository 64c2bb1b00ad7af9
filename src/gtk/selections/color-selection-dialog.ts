import { set_type_name } from '../../object/type-names.js';
import { ColorSelection } from './color-selection.js';
import { SelectionDialog, type WindowProperties } from './selection-dialog.js';

/**
 * A dialog with a `ColorSelection`, and buttons for Cancel and OK.
 *
 * @example
 * const dialog = new Gtk.ColorSelectionDialog('Background');
 * if ((await dialog.run_async()) === Gtk.RESPONSE_OK) print(dialog.colorsel().get_current_color().get_red());
 * dialog.dispose();
 */
export class ColorSelectionDialog extends SelectionDialog {
  static {
    set_type_name(this, 'XfcColorSelectionDialog');
  }

  readonly #selection = new ColorSelection();

  constructor(title: string);
  constructor(properties?: WindowProperties);
  constructor(first?: string | WindowProperties) {
    super(first as WindowProperties);
    this.#selection.set_border_width(12);
    super.add(this.#selection);
  }

  colorsel(): ColorSelection {
    return this.#selection;
  }
}
