import Gtk from 'gi://Gtk?version=4.0';
import { derivable, is_properties } from '../../object/derivable.js';
import { define_methods } from '../../object/reflection.js';
import { set_type_name } from '../../object/type-names.js';
import { is_tab, tab_through } from '../toolkit/focus.js';
import { give_up_focus } from '../toolkit/lost-focus.js';
import { require_child, require_count, require_type } from '../toolkit/misuse.js';
import { box_methods } from './box-methods.js';

/** The properties that a box can be made with. */
export type BoxProperties = Partial<Gtk.Box.ConstructorProps>;

/** What `HBox` and `VBox` share. */
export class PackingBox extends derivable(Gtk.Box) {
  static {
    set_type_name(this, 'XfcBox');
    // A method is found sooner on the class's own prototype.
    for (const { prototype } of [Gtk.Box, this]) define_methods(prototype, box_methods);
  }

  protected constructor(orientation: Gtk.Orientation, first: boolean | BoxProperties = false, spacing = 0) {
    super({ orientation, ...(is_properties(first) ? first : box_properties(first, spacing)) });
  }

  /** `pack_start()` with its defaults. */
  override add(child: Gtk.Widget): void {
    this.pack_start(child);
  }

  /** Takes `child` out, as it was before it was packed and with its connections. */
  override remove(child: Gtk.Widget): void {
    require_child(this, child);
    give_up_focus(child);
    if (child.get_parent() === this) super.remove(child); // else a slot on the focus has taken it out
  }

  override vfunc_focus(direction: Gtk.DirectionType): boolean {
    return is_tab(this, direction) ? tab_through(this, direction) : super.vfunc_focus(direction);
  }
}

function box_properties(homogeneous: boolean, spacing: number): BoxProperties {
  require_type('The first argument, homogeneous,', homogeneous, 'boolean');
  require_count('The spacing', spacing);
  return { homogeneous, spacing };
}
