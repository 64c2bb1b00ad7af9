// How a slot from mem_fun() or track_obj() reaches its function. After its object's end it holds nothing, even if C
// keeps it for good, as a filter does. Before that, the object does not keep a slot that was dropped.
import { next_turn } from './clock.js';
import { connect, SlotHolder } from './connection.js';
import type { Callable, Tether } from './lifetime.js';

/** An object, and the functions of the slots that track it. */
interface Tracked {
  object: object;
  targets: WeakMap<Tracker, Callable>;
}

/** The only way from a slot to its `Tracked`. The object's end empties it. */
const gates = new WeakMap<object, SlotHolder>();

function gate_of(object: object): SlotHolder | undefined {
  const known = gates.get(object);
  if (known?.slot) return known;
  const tracked: Tracked = { object, targets: new WeakMap() };
  connect([object], (connection) =>
    gates.set(object, new SlotHolder(() => tracked, connection)).get(object)!,
  );
  return gates.get(object);
}

const running: (SlotHolder | undefined)[] = [];

/** Whether a slot that tracks `object` is being called. */
export function is_in_slot_of(object: object): boolean {
  return gates.has(object) && running.includes(gates.get(object));
}

/** The tracker that was made last, until a connection takes it. Null if one has, undefined at the start of a turn. */
let newest: Tracker | null | undefined;

function make_newest(tracker: Tracker): void {
  if (newest === undefined) next_turn(settle_newest);
  newest?.loosen();
  newest = tracker;
}

function settle_newest(): void {
  newest?.loosen();
  newest = undefined;
}

/**
 * A WeakMap is slow to fill and to collect, and most slots are connected as soon as they are made. So a tracker holds
 * its function itself while it is the newest, and then for as long as that connection lasts, which ends with the object.
 */
export class Tracker implements Tether {
  readonly #gate: SlotHolder | undefined;
  #target: Callable | undefined;

  constructor(object: object, target: Callable) {
    this.#gate = gate_of(object);
    this.#target = target;
    make_newest(this);
  }

  get #tracked(): Tracked | undefined {
    return this.#gate?.slot?.() as Tracked | undefined;
  }

  /** Undefined once the object has ended, as is `target`. */
  get object(): object | undefined {
    return this.#tracked?.object;
  }

  get target(): Callable | undefined {
    const tracked = this.#tracked;
    return tracked && (this.#target ?? tracked.targets.get(this));
  }

  call(args: unknown[]): unknown {
    const { target } = this;
    // Null is the one result that C takes for a boolean, a number and an object alike.
    if (!target) return null;
    running.push(this.#gate);
    try {
      return target(...args);
    } finally {
      running.pop();
    }
  }

  hold(): void {
    if (newest === this) newest = null;
  }

  loosen(): void {
    if (this.#target) this.#tracked?.targets.set(this, this.#target);
    this.#target = undefined;
  }
}
