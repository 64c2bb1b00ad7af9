import Gdk from 'gi://Gdk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import { require_type } from './misuse.js';

const FULL = 0xffff;

/**
 * An opaque colour, whose red, green and blue each go from 0 to 65535.
 *
 * @example label.modify_fg(Gtk.STATE_NORMAL, new Gdk.Color('#1c71d8'));
 */
export class Color {
  #red = 0;
  #green = 0;
  #blue = 0;

  /** Black, or a copy of `color` without its opacity. */
  constructor(color?: Color | Gdk.RGBA);
  /** @param spec a name such as 'navy', or '#rgb' with one to four hexadecimal digits for each part */
  constructor(spec: string);
  constructor(red: number, green: number, blue: number);
  constructor(first?: Color | Gdk.RGBA | string | number, green?: number, blue?: number) {
    if (first instanceof Color) this.#store(first.#red, first.#green, first.#blue);
    else if (first instanceof Gdk.RGBA)
      this.#store(scaled(first.red), scaled(first.green), scaled(first.blue));
    else if (typeof first === 'number') this.#store(first, green!, blue!);
    else if (first !== undefined && !this.#parse(first))
      throw new RangeError(`"${first}" is no colour. Write a name such as "navy", or "#000080".`);
  }

  set(red: number, green: number, blue: number): void {
    this.#store(red, green, blue);
  }

  /** Takes the colour that `spec` names. If it names none, this stays as it was, and the result is false. */
  parse(spec: string): boolean {
    return this.#parse(spec);
  }

  get_red(): number {
    return this.#red;
  }

  get_green(): number {
    return this.#green;
  }

  get_blue(): number {
    return this.#blue;
  }

  set_red(red: number): void {
    this.#red = checked(red);
  }

  set_green(green: number): void {
    this.#green = checked(green);
  }

  set_blue(blue: number): void {
    this.#blue = checked(blue);
  }

  /** From 0 to 1, as cairo takes it. */
  red(): number {
    return this.#red / FULL;
  }

  /** From 0 to 1. */
  green(): number {
    return this.#green / FULL;
  }

  /** From 0 to 1. */
  blue(): number {
    return this.#blue / FULL;
  }

  /** The colour as GTK 4's own methods take it. */
  to_rgba(): Gdk.RGBA {
    return new Gdk.RGBA({
      red: this.#red / FULL,
      green: this.#green / FULL,
      blue: this.#blue / FULL,
      alpha: 1,
    });
  }

  #parse(spec: string): boolean {
    require_type('The name of a colour', spec, 'string');
    const color = new Pango.Color();
    if (!color.parse(spec)) return false;
    this.#store(color.red, color.green, color.blue);
    return true;
  }

  #store(red: number, green: number, blue: number): void {
    [this.#red, this.#green, this.#blue] = [checked(red), checked(green), checked(blue)];
  }
}

function scaled(fraction: number): number {
  return Math.round(Math.min(Math.max(fraction, 0), 1) * FULL);
}

function checked(part: number): number {
  if (Number.isInteger(part) && part >= 0 && part <= FULL) return part;
  throw new RangeError(`Red, green and blue must be whole numbers from 0 to ${FULL}, not ${String(part)}.`);
}
