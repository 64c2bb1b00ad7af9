import type Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import { ACCELERATOR, accelerator_fault } from './accel-syntax.js';

/**
 * A key, with the modifiers to hold, that activates an action.
 *
 * @example new Gtk.AccelKey('<control><shift>N');
 */
export class AccelKey {
  /** A `Gdk.KEY_…`, in lower case. */
  readonly key: number;
  readonly modifiers: Gdk.ModifierType;

  /** Throws if `accelerator` names no key. */
  constructor(accelerator: string) {
    const [parsed, key = 0, modifiers] =
      typeof accelerator === 'string' && ACCELERATOR.test(accelerator)
        ? Gtk.accelerator_parse(accelerator)
        : [];
    if (!parsed || key === 0) throw new RangeError(accelerator_fault(accelerator));
    this.key = key;
    this.modifiers = modifiers!;
  }

  /** The accelerator in GTK's own spelling, such as `<Control>n`. */
  toString(): string {
    return Gtk.accelerator_name(this.key, this.modifiers);
  }
}
