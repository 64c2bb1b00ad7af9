import { Reach } from '../needs.js';
import type { Value } from './values.js';

/** A call that a dry run is following, and how sure it is that the code at hand runs. */
export class Frame {
  reach: Reach;
  /** Whether a condition that is not known lies between the start of the function and here. */
  is_conditional = false;
  /** Whether one lies on the way to the call. */
  is_called_conditionally = false;
  /** Whether a `return`, a `throw`, a `break` or a `continue` has ended the path. */
  has_left = false;
  self: Value;
  readonly results: Value[] = [];
  /** Whether the code is a package's. */
  readonly is_foreign: boolean;
  #exits = 0;

  constructor(reach: Reach, is_foreign: boolean) {
    this.reach = reach;
    this.is_foreign = is_foreign;
  }

  leave(): undefined {
    this.has_left = true;
    this.#exits++;
  }

  /** Follows code that may not run. If that may leave the function, the rest of the function may not run either. */
  perhaps(work: () => unknown, limit?: Reach): void {
    if (this.has_left) return;
    const [reach, was_conditional, exits] = [this.reach, this.is_conditional, this.#exits];
    // A program's own branch is there to be taken, while a package has many for other users.
    const doubted = Math.min(reach, this.is_foreign ? Reach.POSSIBLE : Reach.WHEN_CALLED);
    this.reach = limit ?? doubted;
    this.is_conditional = true;
    work();
    const may_have_left = this.#exits > exits;
    this.has_left = false;
    this.reach = may_have_left ? doubted : reach;
    this.is_conditional = may_have_left || was_conditional;
  }
}
