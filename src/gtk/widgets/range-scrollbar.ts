import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import type { SignalProxy } from '../../object/proxies.js';
import { declare_signals } from '../../object/registration.js';
import { set_type_name } from '../../object/type-names.js';
import { weak_ref } from '../toolkit/weak-ref.js';
import { range_properties } from './scale-arguments.js';

/** What `HScrollbar` and `VScrollbar` share. GTK 4's scrollbar is no range, so this has a range's members. */
export class RangeScrollbar extends derivable(Gtk.Scrollbar) {
  static {
    set_type_name(this, 'XfcScrollbar');
    declare_signals(this, { 'value-changed': [] });
  }

  /** The value of the adjustment has changed. */
  declare signal_value_changed: () => SignalProxy<() => void>;
  on_value_changed?(): void;

  #followed: [adjustment: Gtk.Adjustment, handler: number] | undefined;

  protected constructor(orientation: Gtk.Orientation, first: unknown) {
    super({ orientation, ...range_properties(first) });
    this.connect('notify::adjustment', RangeScrollbar.#follow);
    RangeScrollbar.#follow(this);
  }

  get_value(): number {
    return this.get_adjustment().get_value();
  }

  set_value(value: number): void {
    this.get_adjustment().set_value(value);
  }

  /** Sets the ends of the range, and moves the value to within them. */
  set_range(min: number, max: number): void {
    if (!(min <= max))
      throw new RangeError(`The minimum (${min}) cannot be greater than the maximum (${max}).`);
    const adjustment = this.get_adjustment();
    const { value, step_increment, page_increment, page_size } = adjustment;
    adjustment.configure(value, min, max, step_increment, page_increment, page_size);
  }

  /** Sets how far the value moves for a step and for a page. */
  set_increments(step: number, page: number): void {
    Object.assign(this.get_adjustment(), { step_increment: step, page_increment: page });
  }

  static #follow(this: void, scrollbar: RangeScrollbar): void {
    scrollbar.#followed?.[0].disconnect(scrollbar.#followed[1]);
    const adjustment = scrollbar.get_adjustment();
    // The adjustment may be shared, and must not keep the scrollbar alive.
    scrollbar.#followed = [
      adjustment,
      adjustment.connect('value-changed', pass_on.bind(null, weak_ref(scrollbar))),
    ];
  }
}

function pass_on(target: () => GObject.Object | null): void {
  const scrollbar = target();
  if (scrollbar) GObject.signal_emit_by_name(scrollbar, 'value-changed');
}
