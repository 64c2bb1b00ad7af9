import Adw from 'gi://Adw?version=1';
import { derivable } from '../../object/derivable.js';
import type { SignalProxy } from '../../object/proxies.js';
import { set_type_name } from '../../object/type-names.js';
import { Choice, declare_choice } from './choice.js';
import { require_arguments, type DropDownContent, type DropDownOptions } from './options.js';

/** How much room the chosen text may take from the title, as in libadwaita's own row. */
const MAX_CHARS = 20;

/**
 * A row for choosing one of the items of an array, or none. It has the members of `Gtk.ArrayDropDown`.
 *
 * @example
 * import { ArrayComboRow } from 'xfc-gjs/adw';
 * const row = new ArrayComboRow<Person>({ text: (person) => person.name }, { title: 'Owner' });
 * row.set_items(people);
 */
export class ArrayComboRow<T> extends derivable(Adw.ComboRow) {
  static {
    set_type_name(this, 'XfcArrayComboRow');
    declare_choice(this);
  }

  readonly #choice: Choice<T>;

  constructor(content: DropDownContent<T> = { text: String }, options: DropDownOptions = {}) {
    require_arguments(content, options);
    // With "use-subtitle", the text of an item would be read as markup.
    super({ use_markup: false });
    this.set_title(options.title ?? '');
    this.#choice = new Choice(this, content, options, MAX_CHARS);
  }

  /** The key of the choice if that is a string, or else ''. It is a GObject property, for `Settings.bind()`. */
  get chosen_key(): string {
    return this.#choice.get_key();
  }

  set chosen_key(key: string) {
    this.#choice.set_key(key);
  }

  /** Shows a copy of `items`. The choice stays with its key, and is null while no item has that. */
  set_items(items: readonly T[]): void {
    this.#choice.set_items(items);
  }

  get_chosen(): T | null {
    return this.#choice.get_chosen();
  }

  /** Chooses the item that has the key of `item`, or with null nothing. */
  set_chosen(item: T | null): void {
    this.#choice.set_chosen(item);
  }

  /** The user or the program has changed the choice. */
  signal_chosen(): SignalProxy<(item: T | null) => void> {
    return this.#choice.signal_chosen();
  }
}
