import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { PANED_DEFAULTS } from './panes.js';

/**
 * Two widgets, side by side, with a handle between them that the user can drag.
 *
 * @example
 * const paned = new Gtk.HPaned();
 * paned.add1(new Gtk.Label('Contents'));
 * paned.add2(new Gtk.TextView());
 */
export class HPaned extends derivable(Gtk.Paned) {
  static {
    set_type_name(this, 'XfcHPaned');
  }

  constructor(properties?: Partial<Gtk.Paned.ConstructorProps>) {
    super({ orientation: Gtk.Orientation.HORIZONTAL, ...PANED_DEFAULTS, ...properties });
  }
}
