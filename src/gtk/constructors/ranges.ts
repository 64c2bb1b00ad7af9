import Gtk from 'gi://Gtk?version=4.0';
import type { Init } from '../../object/positional.js';

export function make_adjustment(
  init: Init<Gtk.Adjustment>,
  lower: number,
  upper: number,
  step_increment: number,
  page_increment: number,
  page_size: number,
): Gtk.Adjustment {
  return init({ lower, upper, step_increment, page_increment, page_size, value: 0 });
}

export function make_spin_button(
  init: Init<Gtk.SpinButton>,
  min: number,
  max: number,
  step = 1,
): Gtk.SpinButton {
  return init({
    adjustment: range(min, max, step),
    climb_rate: step,
    digits: digits_of(step, 20),
    numeric: true,
  });
}

export function make_scale(
  init: Init<Gtk.Scale>,
  orientation: Gtk.Orientation,
  min: number,
  max: number,
  step: number,
): Gtk.Scale {
  return init({ orientation, adjustment: range(min, max, step), digits: digits_of(step, 5) });
}

function range(lower: number, upper: number, step: number): Gtk.Adjustment {
  if (![lower, upper, step].every(Number.isFinite) || lower > upper || step <= 0)
    throw new RangeError(
      `A range cannot go from ${lower} to ${upper} by ${step}. Give the lesser end first, and a step above 0.`,
    );
  return Gtk.Adjustment.new(lower, lower, upper, step, 10 * step, 0);
}

const digits_of = (step: number, most: number): number =>
  step >= 1 ? 0 : Math.min(most, -Math.floor(Math.log10(step)));
