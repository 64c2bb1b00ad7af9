import GLib from 'gi://GLib?version=2.0';
import { dispatch_event, Event, EventTarget, listeners_of } from './events.js';
import { define_interface } from './interface.js';

/** Only this module makes signals. */
const KEY = Symbol();

const LONGEST_DELAY = 2 ** 32 - 1;

interface Abort {
  reason: unknown;
  /** Tells which of several came first. */
  serial: number;
}

let aborts = 0;
let abort_signal: (signal: AbortSignal, reason: unknown) => void;

// A WeakRef of GJS 1.74 never clears. So a signal of any() is known to its sources only while it has listeners,
// and at other times finds out from them whether it is aborted.
export class AbortSignal extends EventTarget {
  #abort: Abort | undefined;
  #sources: AbortSignal[] | undefined;
  readonly #followers = new Set<AbortSignal>();
  #handler: ((event: Event) => unknown) | null = null;
  readonly #call_handler = (event: Event): unknown => this.#handler?.(event);

  static {
    abort_signal = (signal, reason) => signal.#run_abort(reason);
  }

  constructor(key?: symbol) {
    if (key !== KEY) throw new TypeError('Illegal constructor: an AbortController makes an AbortSignal.');
    super();
  }

  static abort(reason?: unknown): AbortSignal {
    const signal = new AbortSignal(KEY);
    signal.#run_abort(reason);
    return signal;
  }

  static timeout(milliseconds: number): AbortSignal {
    if (typeof milliseconds !== 'number')
      throw new TypeError('AbortSignal.timeout() needs a number of milliseconds.');
    if (!(milliseconds >= 0 && milliseconds <= LONGEST_DELAY))
      throw new RangeError(
        `AbortSignal.timeout() needs from 0 to ${LONGEST_DELAY} milliseconds, not ${milliseconds}.`,
      );
    const signal = new AbortSignal(KEY);
    // Made now, for a stack that shows who set the limit.
    const reason = new DOMException('The operation was aborted due to timeout', 'TimeoutError');
    GLib.timeout_add(
      GLib.PRIORITY_DEFAULT,
      milliseconds,
      () => (signal.#run_abort(reason), GLib.SOURCE_REMOVE),
    );
    return signal;
  }

  static any(signals: Iterable<AbortSignal>): AbortSignal {
    const given = Symbol.iterator in Object(signals) ? [...signals] : undefined;
    if (!given?.every((each) => each instanceof AbortSignal))
      throw new TypeError('AbortSignal.any() needs a list of AbortSignals.');
    const aborted = given.find((each) => each.aborted);
    if (aborted) return AbortSignal.abort(aborted.reason);

    const signal = new AbortSignal(KEY);
    signal.#sources = [...new Set(given.flatMap((each) => each.#sources ?? each))];
    listeners_of(signal).on_change = () =>
      signal.#follow(!signal.aborted && listeners_of(signal).has('abort'));
    return signal;
  }

  get aborted(): boolean {
    return this.#state() !== undefined;
  }

  get reason(): unknown {
    return this.#state()?.reason;
  }

  get onabort(): ((event: Event) => unknown) | null {
    return this.#handler;
  }

  set onabort(handler: ((event: Event) => unknown) | null) {
    this.#handler = typeof handler === 'function' ? handler : null;
    if (this.#handler) super.addEventListener('abort', this.#call_handler);
    else super.removeEventListener('abort', this.#call_handler);
  }

  throwIfAborted(): void {
    if (this.aborted) throw this.reason;
  }

  #state(): Abort | undefined {
    if (this.#abort || !this.#sources) return this.#abort;
    [this.#abort] = this.#sources.flatMap((each) => each.#abort ?? []).sort((a, b) => a.serial - b.serial);
    if (this.#abort) {
      this.#follow(false);
      this.#sources = undefined;
    }
    return this.#abort;
  }

  #follow(should: boolean): void {
    for (const source of this.#sources ?? []) source.#followers[should ? 'add' : 'delete'](this);
  }

  #run_abort(reason: unknown = new DOMException('This operation was aborted', 'AbortError')): void {
    if (this.#abort) return;
    this.#abort = { reason, serial: ++aborts };
    const signals = [this, ...this.#followers];
    for (const signal of signals) signal.#state();
    for (const signal of signals) signal.#announce();
  }

  // It is aborted only once. Whoever keeps the signal must not keep what its listeners refer to, such as a window.
  #announce(): void {
    dispatch_event(this, new Event('abort'), true);
    const listeners = listeners_of(this);
    for (const listener of listeners.of('abort')) listeners.remove('abort', listener);
    this.#handler = null;
  }
}

export class AbortController {
  readonly #signal = new AbortSignal(KEY);

  get signal(): AbortSignal {
    return this.#signal;
  }

  abort(reason?: unknown): void {
    abort_signal(this.#signal, reason);
  }
}

define_interface(AbortSignal);
define_interface(AbortController);
