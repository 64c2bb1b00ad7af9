import type { Connection } from './connection.js';

/**
 * A connection to nothing, for a field that is given a real one later. As a type, it is `Connection`.
 *
 * @example
 * let timer = new sigc.connection();
 * timer.disconnect();
 * timer = G.timeout_signal.connect(() => print('later'), 500);
 */
export class connection implements Connection {
  /** Does nothing. */
  disconnect(): void {}
  /** Does nothing. */
  block(): void {}
  /** Does nothing. */
  unblock(): void {}

  /** Always false. */
  connected(): boolean {
    return false;
  }
}
