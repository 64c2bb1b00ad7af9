import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { PANED_DEFAULTS } from './panes.js';

/**
 * Two widgets, one above the other, with a handle between them that the user can drag.
 *
 * @example
 * const paned = new Gtk.VPaned();
 * paned.add1(new Gtk.Label('Contents'));
 * paned.add2(new Gtk.TextView());
 */
export class VPaned extends derivable(Gtk.Paned) {
  static {
    set_type_name(this, 'XfcVPaned');
  }

  constructor(properties?: Partial<Gtk.Paned.ConstructorProps>) {
    super({ orientation: Gtk.Orientation.VERTICAL, ...PANED_DEFAULTS, ...properties });
  }
}
