import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import type { SignalProxy } from '../../object/proxies.js';
import { set_type_name } from '../../object/type-names.js';
import { set_accessible_name } from '../toolkit/accessible-name.js';
import { Choice, declare_choice } from './choice.js';
import { name_button } from './names.js';
import { require_arguments, type DropDownContent, type DropDownOptions } from './options.js';

/**
 * A drop-down for choosing one of the items of an array, or none.
 *
 * @example
 * const owner = new Gtk.ArrayDropDown<Person>({ text: (person) => person.name }, { search: true });
 * owner.set_items(people);
 * owner.signal_chosen().connect((person) => print(person?.name));
 */
export class ArrayDropDown<T> extends derivable(Gtk.DropDown) {
  static {
    set_type_name(this, 'XfcArrayDropDown');
    declare_choice(this);
  }

  readonly #choice: Choice<T>;

  constructor(content: DropDownContent<T> = { text: String }, options: DropDownOptions = {}) {
    require_arguments(content, options);
    super();
    this.#choice = new Choice(this, content, options);
    if (options.title !== undefined) {
      this.reset_relation(Gtk.AccessibleRelation.LABELLED_BY); // GTK's own, to the chosen text, would win
      set_accessible_name(this, options.title);
    }
    this.signal_map().connect(() => name_button(this));
    this.signal_notify('selected-item').connect(() => name_button(this));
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
