import { _, G, ngettext, type sigc } from 'xfc-gjs';
import { Problem } from '../model/problem.js';

/** A server that sends a byte now and then gets this many times as long as a silent one. */
const TRICKLE = 10;

/** Aborts its signal, with a `Problem`, if a server is silent for some seconds or takes too long in all. */
export class Watchdog {
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  readonly #seconds: number;
  readonly #whole: sigc.Connection;
  #silence: sigc.Connection | undefined;

  constructor(seconds: number) {
    this.#seconds = seconds;
    this.#whole = this.#abort_after(TRICKLE * seconds, _('The server is too slow.'));
    this.hear();
  }

  /** Notes a sign of life. */
  hear(): void {
    const count = this.#seconds;
    this.#silence?.disconnect();
    this.#silence = this.#abort_after(
      count,
      ngettext(
        'The server was silent for {count} second.',
        'The server was silent for {count} seconds.',
        count,
        { count },
      ),
    );
  }

  end(): void {
    this.#whole.disconnect();
    this.#silence?.disconnect();
    this.#controller.abort();
  }

  #abort_after(seconds: number, message: string): sigc.Connection {
    return G.timeout_signal.connect(() => this.#controller.abort(new Problem(message)), seconds * 1000);
  }
}
