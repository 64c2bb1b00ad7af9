import GLib from 'gi://GLib?version=2.0';

/**
 * A stopwatch, which runs from when it is made. Setting the system's clock does not affect it.
 *
 * @example
 * const timer = new G.Timer();
 * print(`It took ${timer.elapsed()} seconds.`);
 */
export class Timer {
  #start = GLib.get_monotonic_time();
  /** Undefined while it runs. */
  #end: number | undefined;

  /** Runs from zero. */
  start(): void {
    this.#end = undefined;
    this.reset();
  }

  /** Holds `elapsed()` at what it is now. */
  stop(): void {
    this.#end ??= GLib.get_monotonic_time();
  }

  /** Runs on from where `stop()` held it. */
  resume(): void {
    if (this.#end !== undefined) this.#start += GLib.get_monotonic_time() - this.#end;
    this.#end = undefined;
  }

  /** Goes back to zero, and neither starts nor stops. */
  reset(): void {
    this.#start = this.#end ?? GLib.get_monotonic_time();
  }

  /** The seconds for which it has run. */
  elapsed(): number {
    return ((this.#end ?? GLib.get_monotonic_time()) - this.#start) / 1e6;
  }
}
