import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';

/**
 * An entry with a list of texts to choose from. It is a `Gtk.ComboBoxText`, which GTK has deprecated.
 *
 * @example
 * const size = new Gtk.ComboBoxEntryText();
 * size.append('A4');
 * size.signal_changed().connect(() => print(size.get_text()));
 */
export class ComboBoxEntryText extends derivable(Gtk.ComboBoxText) {
  static {
    set_type_name(this, 'XfcComboBoxEntryText');
  }

  constructor(properties?: Partial<Gtk.ComboBoxText.ConstructorProps>) {
    super({ ...properties, has_entry: true });
  }

  /** What is in the entry, whether it was typed or chosen. */
  get_text(): string {
    return this.get_active_text() ?? '';
  }

  /** Sets the column of the model whose text goes into the entry. That of the texts is 0. */
  set_text_column(column: number): void {
    if (!Number.isInteger(column) || column < 0 || column >= this.get_model()!.get_n_columns())
      throw new RangeError(`The model of this combo box has no column ${column}. Its texts are in column 0.`);
    this.set_entry_text_column(column);
  }
}
