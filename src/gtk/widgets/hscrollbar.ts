import Gtk from 'gi://Gtk?version=4.0';
import { set_type_name } from '../../object/type-names.js';
import { RangeScrollbar } from './range-scrollbar.js';

/**
 * A horizontal scrollbar, with the members of a range.
 *
 * @example box.pack_end(new Gtk.HScrollbar(new Gtk.Adjustment({ upper: 100, page_size: 10 })), false);
 */
export class HScrollbar extends RangeScrollbar {
  static {
    set_type_name(this, 'XfcHScrollbar');
  }

  constructor(adjustment: Gtk.Adjustment | null);
  constructor(properties?: Partial<Gtk.Scrollbar.ConstructorProps>);
  constructor(first?: unknown) {
    super(Gtk.Orientation.HORIZONTAL, first);
  }
}
