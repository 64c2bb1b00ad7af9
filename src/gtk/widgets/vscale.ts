import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { scale_properties } from './scale-arguments.js';

/**
 * A vertical slider that shows its value.
 *
 * @example box.pack_start(new Gtk.VScale(0, 10, 0.5));
 */
export class VScale extends derivable(Gtk.Scale) {
  static {
    set_type_name(this, 'XfcVScale');
  }

  constructor(adjustment: Gtk.Adjustment | null);
  /** The value has as many decimal places as `step` needs, which is 1 by default. */
  constructor(min: number, max: number, step?: number);
  constructor(properties?: Partial<Gtk.Scale.ConstructorProps>);
  constructor(first?: unknown, max?: number, step?: number) {
    super({ orientation: Gtk.Orientation.VERTICAL, ...scale_properties(first, max, step) });
  }
}
