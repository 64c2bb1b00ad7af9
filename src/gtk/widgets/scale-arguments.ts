import Gtk from 'gi://Gtk?version=4.0';
import { is_properties } from '../../object/derivable.js';

type Properties = Partial<Gtk.Scale.ConstructorProps>;

/** What the arguments of `HScale` and `VScale` stand for. */
export function scale_properties(first: unknown = null, max?: number, step = 1): Properties {
  return {
    draw_value: true,
    ...(typeof first === 'number' ? for_range(first, max ?? NaN, step) : range_properties(first)),
  };
}

/** What an adjustment, null or an object of properties stands for. */
export function range_properties(first: unknown = null): { adjustment?: Gtk.Adjustment } {
  if (first === null || is_properties(first)) return first ?? {};
  if (first instanceof Gtk.Adjustment) return { adjustment: first };
  throw new TypeError(`A range needs a Gtk.Adjustment or an object of properties, not this ${typeof first}.`);
}

function for_range(lower: number, upper: number, step: number): Properties {
  if (![lower, upper, step].every(Number.isFinite) || lower >= upper || step === 0)
    throw new RangeError(
      `A scale needs a minimum, a greater maximum and a step other than 0, not ${lower}, ${upper} and ${step}.`,
    );
  const increments = { step_increment: step, page_increment: 10 * step };
  const adjustment = new Gtk.Adjustment({ lower, upper, ...increments });
  adjustment.set_value(lower);
  return { adjustment, digits: Math.min(Math.max(-Math.floor(Math.log10(Math.abs(step))), 0), 5) };
}
