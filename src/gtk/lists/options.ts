import type Gio from 'gi://Gio?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';

/** What any list, grid or tree may be given when it is made. */
export interface ListOptions<T = unknown> {
  /** Whether more than one row can be selected. */
  multiple?: boolean;
  /** Tells which item is which, so that a fresh object can take the place of an old one. It is compared with `===`. */
  key?: (item: T) => unknown;
  /** What is shown while there are no rows. */
  placeholder?: string | Gtk.Widget;
  /** Whether the view stays at the end as rows are added, until the user scrolls away from it. */
  follow_end?: boolean;
  /** Whether the user can move rows, by dragging them or with Alt and an arrow key. */
  reorderable?: boolean;
  /** What a screen reader calls a row. Without it, that is the texts in its cells. */
  accessible_name?: (item: T) => string;
}

/** What a tree is given when it is made. */
export interface TreeOptions<T> extends ListOptions<T> {
  /** Gives the children of an item, or null if it can have none. The cancellable ends with the tree. */
  children: (
    item: T,
    cancellable: Gio.Cancellable,
  ) => readonly T[] | null | undefined | Promise<readonly T[] | null | undefined>;
  /** Whether a row can be opened. With this, `children` is not asked just to find that out. */
  has_children?: (item: T) => boolean;
}

export function require_options(options: object): void {
  for (const name of ['key', 'accessible_name', 'children', 'has_children']) {
    const value: unknown = Reflect.get(options, name);
    if (value !== undefined && typeof value !== 'function')
      throw new TypeError(`The option "${name}" of a list must be a function that takes an item.`);
  }
}

export function require_array<T>(items: readonly T[]): readonly T[] {
  if (!Array.isArray(items)) throw new TypeError('A list takes an array. Put a single item in [ ].');
  return items as readonly T[];
}
