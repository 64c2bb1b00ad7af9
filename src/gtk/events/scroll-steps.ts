import Gdk from 'gi://Gdk?version=4.0';

/** How far two fingers move for one step, in pixels. */
const STEP = 10;

/** Turns smooth scrolling into the whole steps that GTK 2 has. */
export class ScrollSteps {
  /** What the slots answered at the last step, which also holds for the motion up to the next. */
  is_stopped = false;
  #direction: Gdk.ScrollDirection | undefined;
  #rest = 0;

  of(event: Gdk.ScrollEvent): Gdk.ScrollDirection[] {
    const direction = event.get_direction();
    if (direction !== Gdk.ScrollDirection.SMOOTH) return [direction];
    const unit = event.get_unit() === Gdk.ScrollUnit.WHEEL ? 1 : STEP;
    const [dx, dy] = event.get_deltas();
    return this.add(dx / unit, dy / unit);
  }

  /** The first motion in a direction is a step at once, so that the slots have their say before anything scrolls. */
  add(dx: number, dy: number): Gdk.ScrollDirection[] {
    const { UP, DOWN, LEFT, RIGHT } = Gdk.ScrollDirection;
    const distance = Math.max(Math.abs(dx), Math.abs(dy));
    if (distance === 0) return [];
    const direction = Math.abs(dx) > Math.abs(dy) ? (dx < 0 ? LEFT : RIGHT) : dy < 0 ? UP : DOWN;
    if (direction !== this.#direction) this.#rest = 0;
    this.#direction = direction;
    const steps = Math.max(Math.ceil(this.#rest + distance), 0);
    this.#rest += distance - steps;
    return Array<Gdk.ScrollDirection>(steps).fill(direction);
  }
}
