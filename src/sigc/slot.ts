import { NOBODY } from './connection.js';
import { end, TETHER, type Callable } from './lifetime.js';
import { Tracker } from './tracker.js';

export type { Callable };

/** Any function. */
export type Slot = (...args: never[]) => unknown;

const OWNERS = Symbol('owners');

/** The objects whose disposal disconnects `slot`. */
export function owners_of(slot: Slot & { [OWNERS]?: () => readonly object[] }): readonly object[] {
  return slot[OWNERS]?.() ?? NOBODY;
}

/** Makes `adaptor`, a new function that calls `inner`, end with the owners of `inner` and with `more`. */
export function adapt<F extends Slot>(adaptor: F, inner: Slot, ...more: object[]): F {
  return Object.assign(adaptor, { [OWNERS]: () => [...owners_of(inner), ...more] });
}

/** Stands for an owner that has been forgotten. */
const ENDED = [{}];
ENDED.forEach(end);

function tracked_owners(this: { [TETHER]: Tracker }): readonly object[] {
  const { object, target } = this[TETHER];
  return object && target ? [...owners_of(target), object] : ENDED;
}

/** A slot that calls `target` until `object` ends. */
function track<F extends Slot>(target: F, object: object): F {
  const tracker = new Tracker(object, target as Slot as Callable);
  // It must name neither the object nor the target, which it would then hold.
  return Object.assign((...args: unknown[]) => tracker.call(args), {
    [TETHER]: tracker,
    [OWNERS]: tracked_owners,
  }) as Slot as F;
}

/** As `adapt()`, for an adaptor that holds values of its own. It lets go of those too, even if C keeps it for good. */
export function adapt_holding<F extends Slot>(adaptor: F, inner: Slot): F {
  return owners_of(inner).reduce(track<F>, adaptor);
}

export function require_slot(caller: string, slot: unknown): void {
  if (typeof slot !== 'function')
    throw new TypeError(
      `${caller} needs a function, not ${String(slot)}. Pass the function itself, without calling it.`,
    );
}

function require_owner(caller: string, owner: unknown): void {
  if (Object(owner) !== owner)
    throw new TypeError(`${caller} needs an object to track, not ${String(owner)}.`);
}

/**
 * A slot that calls a method, and that is disconnected when the object is disposed. If it is called after that, as a
 * callback of GTK's may be, it does nothing and gives null.
 *
 * @example button.signal_clicked().connect(sigc.mem_fun(this, this.on_save));
 */
export function mem_fun<T extends object, A extends unknown[], R>(
  object: T,
  method: (this: T, ...args: A) => R,
): (...args: A) => R {
  if (typeof object === 'function' && method === undefined)
    throw new TypeError(
      'sigc.mem_fun() needs the object before its method, as in mem_fun(this, this.on_save).',
    );
  require_owner('sigc.mem_fun()', object);
  require_slot('sigc.mem_fun()', method);
  return track(adapt(method.bind(object), method), object);
}

/**
 * A slot that calls `slot`, and that is disconnected when `object` is disposed.
 *
 * @example G.timeout_signal.connect(sigc.track_obj(() => this.tick(), this), 1000);
 */
export function track_obj<A extends unknown[], R>(
  slot: (...args: A) => R,
  object: object,
): (...args: A) => R {
  require_slot('sigc.track_obj()', slot);
  require_owner('sigc.track_obj()', object);
  return track(slot, object);
}

/**
 * A slot that calls a free function. Any function is a slot already, so this only says so.
 *
 * @example window.signal_destroy().connect(sigc.ptr_fun(Main.quit));
 */
export function ptr_fun<F extends Slot>(slot: F): F {
  require_slot('sigc.ptr_fun()', slot);
  return slot;
}
