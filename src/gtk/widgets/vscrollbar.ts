import Gtk from 'gi://Gtk?version=4.0';
import { set_type_name } from '../../object/type-names.js';
import { RangeScrollbar } from './range-scrollbar.js';

/**
 * A vertical scrollbar, with the members of a range.
 *
 * @example box.pack_end(new Gtk.VScrollbar(new Gtk.Adjustment({ upper: 100, page_size: 10 })), false);
 */
export class VScrollbar extends RangeScrollbar {
  static {
    set_type_name(this, 'XfcVScrollbar');
  }

  constructor(adjustment: Gtk.Adjustment | null);
  constructor(properties?: Partial<Gtk.Scrollbar.ConstructorProps>);
  constructor(first?: unknown) {
    super(Gtk.Orientation.VERTICAL, first);
  }
}
