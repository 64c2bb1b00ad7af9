/**
 * A place in pixels.
 *
 * @example const corner = new Gdk.Point(10, 20);
 */
export class Point {
  #x: number;
  #y: number;

  constructor(x = 0, y = 0) {
    this.#x = checked(x);
    this.#y = checked(y);
  }

  x(): number {
    return this.#x;
  }

  y(): number {
    return this.#y;
  }

  set(x: number, y: number): void {
    [this.#x, this.#y] = [checked(x), checked(y)];
  }
}

function checked(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new TypeError(`A point needs two numbers, not ${String(value)}.`);
}
