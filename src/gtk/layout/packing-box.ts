import Gtk from 'gi://Gtk?version=4.0';
import { derivable, is_properties } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { make_end_group, type EndGroup } from './end-group.js';
import { is_tab, tab_through } from '../toolkit/focus.js';
import { give_up_focus } from '../toolkit/lost-focus.js';
import { require_addable, require_child, require_count, require_type } from '../toolkit/misuse.js';
import { pack, unpack, type Options } from './packing.js';
import { reorder } from './reorder.js';
import { insert_before } from '../toolkit/widget-calls.js';

export type BoxProperties = Partial<Gtk.Box.ConstructorProps>;

/**
 * What `HBox` and `VBox` share. GTK's own layout places the children, so packing costs nothing at a resize.
 * They are kept in the order in which they are seen, for Tab and for assistive technology.
 */
export class PackingBox extends derivable(Gtk.Box) {
  static {
    set_type_name(this, 'XfcBox');
  }

  #end: EndGroup | undefined;
  /** Asking GTK for an enum is the slowest step of packing a child. */
  #orientation: Gtk.Orientation | undefined;

  protected constructor(orientation: Gtk.Orientation, first: boolean | BoxProperties = false, spacing = 0) {
    super({ orientation, ...(is_properties(first) ? first : box_properties(first, spacing)) });
  }

  /**
   * Adds `child` after those that were packed at the start.
   *
   * @param expand whether it gets a share of the box's spare room
   * @param fill whether it grows to fill its room, or is centred in it
   * @param padding pixels to keep free on both sides of it, along the box
   */
  pack_start(child: Gtk.Widget, expand = true, fill = true, padding = 0): void {
    this.#pack(child, { at_end: false, expand, fill, padding });
    const end = this.#end;
    insert_before.call(child, this, end?.first() ?? null);
    end?.added(child);
  }

  /** Adds `child` before those that were packed at the end. The arguments are those of `pack_start()`. */
  pack_end(child: Gtk.Widget, expand = true, fill = true, padding = 0): void {
    this.#pack(child, { at_end: true, expand, fill, padding });
    this.#end ??= make_end_group(this);
    insert_before.call(child, this, this.#end.first());
    this.#end.added(child);
    this.#end.set_first(child);
  }

  /** `pack_start()`, then `reorder_child()`. */
  insert_start(child: Gtk.Widget, position: number, expand = true, fill = true, padding = 0): void {
    require_position(position);
    this.pack_start(child, expand, fill, padding);
    this.reorder_child(child, position);
  }

  /** `pack_end()`, then `reorder_child()`. */
  insert_end(child: Gtk.Widget, position: number, expand = true, fill = true, padding = 0): void {
    require_position(position);
    this.pack_end(child, expand, fill, padding);
    this.reorder_child(child, position);
  }

  /**
   * Moves `child` to `position` in the order of packing, which counts the children of both ends.
   * It stays at its end of the box. A negative position is the last.
   */
  reorder_child(child: Gtk.Widget, position: number): void {
    require_child(this, child);
    require_position(position);
    reorder(this, this.#end, child, position);
  }

  /** `pack_start()` with its defaults. */
  override add(child: Gtk.Widget): void {
    this.pack_start(child);
  }

  /** Takes `child` out, as it was before it was packed and with its connections. */
  override remove(child: Gtk.Widget): void {
    require_child(this, child);
    give_up_focus(child);
    if (child.get_parent() !== this) return; // a slot on the focus has taken it out
    this.#end?.removing(child);
    super.remove(child);
    unpack(child);
  }

  override vfunc_focus(direction: Gtk.DirectionType): boolean {
    return is_tab(this, direction) ? tab_through(this, direction) : super.vfunc_focus(direction);
  }

  #pack(child: Gtk.Widget, options: Options): void {
    require_addable(this, child);
    require_type('expand', options.expand, 'boolean');
    require_type('fill', options.fill, 'boolean');
    require_count('The padding', options.padding);
    if (this.#orientation === undefined) this.connect('notify::orientation', PackingBox.#read_orientation);
    pack(child, this.#orientation ?? PackingBox.#read_orientation(this), options);
  }

  static #read_orientation(this: void, box: PackingBox): Gtk.Orientation {
    return (box.#orientation = box.get_orientation());
  }
}

function box_properties(homogeneous: boolean, spacing: number): BoxProperties {
  require_type('The first argument, homogeneous,', homogeneous, 'boolean');
  require_count('The spacing', spacing);
  return { homogeneous, spacing };
}

function require_position(position: number): void {
  if (!Number.isInteger(position))
    throw new RangeError(`The position must be a whole number, or -1 for the last, not ${String(position)}.`);
}
