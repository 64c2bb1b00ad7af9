import { adapt_holding, require_slot, type Callable, type Slot } from './slot.js';

/** Each argument list that the parameters `P` accept: `[a, b?]` gives `[a] | [a, b]`. */
export type Calls<P extends unknown[]> = P extends [infer Head, ...infer Tail]
  ? [Head, ...Calls<Tail>]
  : '0' extends keyof P
    ? P extends [unknown?, ...infer Tail]
      ? [] | [P[0], ...Calls<Tail>]
      : never
    : [P[number]] extends [never]
      ? []
      : P;

type Suffixes<P> = P | (P extends [unknown, ...infer Tail] ? Suffixes<Tail> : []);

type Prefixes<P> = P | (P extends [...infer Init, unknown] ? Prefixes<Init> : []);

/** What is left of the list `P` once `Bound` fills its end, or `never` if it does not fit there. */
type Unbound<P extends unknown[], Bound> = Bound extends [...infer Earlier, infer Value]
  ? P extends [...infer Init, infer Last]
    ? [Value] extends [Last]
      ? Unbound<Init, Earlier>
      : never
    : [Value] extends [P[number]]
      ? Unbound<P, Earlier>
      : never
  : P;

/** The first `N` of the list `P`, or `never` if it is shorter. */
type Take<P extends unknown[], N, Taken extends unknown[] = []> = Taken['length'] extends N
  ? Taken
  : P extends [infer Head, ...infer Tail]
    ? Take<Tail, N, [...Taken, Head]>
    : number extends P['length']
      ? Take<P, N, [...Taken, P[number]]>
      : never;

/** The list `P` without its first `N`, or `never` if it is shorter. */
type Drop<P extends unknown[], N, Dropped extends unknown[] = []> = Dropped['length'] extends N
  ? P
  : P extends [unknown, ...infer Tail]
    ? Drop<Tail, N, [...Dropped, unknown]>
    : number extends P['length']
      ? P
      : never;

/** The list `P` without the `Bound` values at position `N`. */
type Around<P, N, Bound extends unknown[]> = P extends unknown[]
  ? [...Take<P, N>, ...Drop<Drop<P, N>, Bound['length']>]
  : never;

// TypeScript checks the other arguments once before it has inferred a nested call such as mem_fun().
// `F` is then a bare `Slot`, and must not refuse them yet.
type Bindable<F extends Slot, Lists> = unknown[] &
  ([Parameters<F>, number] extends [never[], Parameters<F>['length']] ? unknown : Lists);

type AtEnd<F extends Slot> = Bindable<F, Suffixes<Calls<Parameters<F>>>>;

type At<F extends Slot, N> = Bindable<F, Prefixes<Drop<Calls<Parameters<F>>, N>>>;

/** Most slots may ignore a signal's last arguments. This one may not, as they would displace the bound ones. */
type Appended<F extends Slot, Bound> = (
  ...args: [...Unbound<Calls<Parameters<F>>, Bound>, ...never[]]
) => ReturnType<F>;

/**
 * A slot that passes `bound` after the signal's own arguments.
 *
 * @example button.signal_clicked().connect(sigc.bind(sigc.mem_fun(this, this.on_digit), 7));
 */
export function bind<F extends Slot, Bound extends AtEnd<F>>(slot: F, ...bound: Bound): Appended<F, Bound>;
export function bind(slot: Callable, ...bound: unknown[]): Slot {
  require_slot('sigc.bind()', slot);
  return adapt_holding((...args: unknown[]) => slot(...args, ...bound), slot);
}

/**
 * A slot that passes `bound` at `position` among the signal's arguments: 0 is first, and -1 is last.
 *
 * @example dialog.signal_response().connect(sigc.bind_at(0, sigc.mem_fun(this, this.on_answer), file));
 */
export function bind_at<F extends Slot, Bound extends AtEnd<F>>(
  position: -1,
  slot: F,
  ...bound: Bound
): Appended<F, Bound>;
export function bind_at<N extends Position, F extends Slot, Bound extends At<F, N>>(
  position: N,
  slot: F,
  ...bound: Bound
): (...args: Around<Calls<Parameters<F>>, N, Bound>) => ReturnType<F>;
export function bind_at(position: number, slot: Callable, ...bound: unknown[]): Slot {
  require_slot('sigc.bind_at()', slot);
  if (position === -1) return bind(slot, ...bound);
  if (!Number.isInteger(position) || position < 0)
    throw new RangeError(`sigc.bind_at() needs a position from 0, or -1 for the end, not ${position}.`);

  return adapt_holding((...args: unknown[]) => {
    if (position > args.length)
      throw new RangeError(
        `sigc.bind_at() cannot bind at ${position}: the slot got ${args.length} arguments. Use -1 for the end.`,
      );
    return slot(...args.slice(0, position), ...bound, ...args.slice(position));
  }, slot);
}

/** The index of an argument, counted from 0. */
type Position = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
