import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { scale_properties } from './scale-arguments.js';

/**
 * A horizontal slider that shows its value.
 *
 * @example box.pack_start(new Gtk.HScale(0, 10, 0.5));
 */
export class HScale extends derivable(Gtk.Scale) {
  static {
    set_type_name(this, 'XfcHScale');
  }

  constructor(adjustment: Gtk.Adjustment | null);
  /** The value has as many decimal places as `step` needs, which is 1 by default. */
  constructor(min: number, max: number, step?: number);
  constructor(properties?: Partial<Gtk.Scale.ConstructorProps>);
  constructor(first?: unknown, max?: number, step?: number) {
    super({ orientation: Gtk.Orientation.HORIZONTAL, ...scale_properties(first, max, step) });
  }
}
