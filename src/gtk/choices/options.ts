/** How a drop-down shows its items, and tells them apart. */
export interface DropDownContent<T> {
  /** The text of an item. It is never markup. */
  text: (item: T) => string;
  /** What stays the same when an item is loaded anew, such as an id. Without it, that is the item itself. */
  key?: (item: T) => unknown;
}

/** The options of `Gtk.ArrayDropDown` and `ArrayComboRow`. */
export interface DropDownOptions {
  /** What a screen reader calls it. A row also shows it. */
  title?: string;
  /** Whether the popup has a search field. */
  search?: boolean;
  /** What it shows while nothing is chosen. By default that is "(None)". */
  none_text?: string;
  /** Whether the popup has a first row for choosing nothing. */
  allow_none?: boolean;
}

const OPTION_TYPES: Partial<Record<string, string>> = {
  title: 'string',
  search: 'boolean',
  none_text: 'string',
  allow_none: 'boolean',
};

export function require_arguments<T>(content: DropDownContent<T>, options: DropDownOptions): void {
  if (typeof content?.text !== 'function')
    throw new TypeError('A drop-down needs a function "text" that gives the text of an item.');
  if (content.key !== undefined && typeof content.key !== 'function')
    throw new TypeError('The "key" of a drop-down is a function, as in (item) => item.id.');
  for (const [name, value] of Object.entries(options)) {
    const type = OPTION_TYPES[name];
    if (!type)
      throw new TypeError(
        `A drop-down has no option "${name}". It has ${Object.keys(OPTION_TYPES).join(', ')}.`,
      );
    if (value !== undefined && typeof value !== type)
      throw new TypeError(`The option "${name}" of a drop-down must be a ${type}.`);
  }
}
