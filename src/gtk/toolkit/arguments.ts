// More checks like those of misuse.ts, which few programs need.

export function require_fraction(name: string, value: number): void {
  if (typeof value !== 'number' || !(value >= 0 && value <= 1))
    throw new RangeError(`${name} must be a number from 0 to 1, not ${String(value)}.`);
}

/** Requires one of the constants `Gtk.PREFIX_…`, whose values run from 0 to `last`. */
export function require_constant(name: string, value: number, prefix: string, last: number): void {
  if (!Number.isInteger(value) || value < 0 || value > last)
    throw new RangeError(`${name} must be a Gtk.${prefix}_…, not ${String(value)}.`);
}
