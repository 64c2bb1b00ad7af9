// A busy function gives no later chance to write, so each callback goes at once. Only a flood of them is sent in
// batches, which are many times cheaper. The socket blocks when it is full, so a function cannot get far ahead.
import type { Channel } from './channel.js';
import type { Request } from './messages.js';
import type { Token } from './tokens.js';

/** So many callbacks may go singly in a row. Each millisecond allows one more. */
const BURST = 2000;

export class Outbox {
  readonly #channel: Channel<Request>;
  readonly #when_free: (job: () => void) => void;
  readonly #batch: Token[] = [];
  /** The time at which all of the burst is allowed again. */
  #rested_at = 0;

  /** @param when_free does a job once no function is running */
  constructor(channel: Channel<Request>, when_free: (job: () => void) => void) {
    this.#channel = channel;
    this.#when_free = when_free;
  }

  add(message: Token[], may_wait: boolean): void {
    if (may_wait && this.#is_flooded()) {
      if (this.#batch.length === 0) this.#when_free(this.flush);
      for (const token of message) this.#batch.push(token);
    } else {
      this.flush();
      this.#channel.send(message);
    }
  }

  readonly flush = (): void => {
    if (this.#batch.length > 0) this.#channel.send(this.#batch.splice(0));
  };

  #is_flooded(): boolean {
    const now = Date.now();
    if (this.#rested_at > now + BURST) return true;
    this.#rested_at = Math.max(this.#rested_at, now) + 1;
    return false;
  }
}
