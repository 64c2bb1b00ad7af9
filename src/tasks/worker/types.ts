// The types of a worker's functions, as the program calls them.
import type GLib from 'gi://GLib?version=2.0';
import type GObject from 'gi://GObject?version=2.0';

type AnyFunction = (...args: never[]) => unknown;
type Opaque =
  AnyFunction | symbol | GObject.Object | GLib.Bytes | GLib.Variant | Promise<unknown> | AbortSignal;
type Whole =
  Date | RegExp | Error | GLib.Error | ArrayBuffer | ArrayBufferView | string | number | boolean | bigint;

/** The parts of `T`, down to four levels, that cannot be copied. Those with methods count, as they would arrive without. */
type Faults<T, Depth extends 0[] = []> = 0 extends 1 & T
  ? never
  : Depth['length'] extends 4
    ? never
    : T extends Opaque
      ? T
      : T extends Whole
        ? never
        : T extends ReadonlyMap<infer K, infer V>
          ? Faults<K | V, [...Depth, 0]>
          : T extends ReadonlySet<infer V> | readonly (infer V)[]
            ? Faults<V, [...Depth, 0]>
            : T extends object
              ? { [K in keyof T]-?: Faults<T[K], [...Depth, 0]> }[keyof T]
              : never;

type ArgumentFaults<T> = 0 extends 1 & T
  ? never
  : T extends AbortSignal
    ? never
    : T extends (...args: infer A) => infer R
      ? Faults<A[number]> | (undefined extends R ? never : T)
      : Faults<T>;

/** Stands for a function that a worker cannot have. */
interface CannotBeCopiedBetweenProcesses<Part> {
  readonly part: Part;
}

type Checked<Parts, Sound> = [Parts] extends [never] ? Sound : CannotBeCopiedBetweenProcesses<Parts>;

// An async function stays as it is, and so keeps its type parameters and overloads.
type Awaitable<F> = F extends (...args: infer A) => infer R
  ? Checked<
      { [K in keyof A]-?: ArgumentFaults<A[K]> }[number] | Faults<Awaited<R>>,
      unknown extends R
        ? (...args: A) => Promise<R>
        : [R] extends [never]
          ? (...args: A) => Promise<never>
          : [R] extends [Promise<unknown>]
            ? F
            : (...args: A) => Promise<Awaited<R>>
    >
  : never;

/**
 * What `start_worker()` returns for a module: each of its functions, giving a promise.
 *
 * @example
 * import type { Worker } from 'xfc-gjs';
 * import * as words from './words.js' with { type: 'worker' };
 * let counter: Worker<typeof words> | undefined;
 */
export type Worker<Module> = {
  readonly [K in keyof Module as Module[K] extends AnyFunction ? K : never]: Awaitable<Module[K]>;
};
