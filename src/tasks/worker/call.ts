// One call of a worker's function, as the program sees it.
import type GLib from 'gi://GLib?version=2.0';
import { encode } from './encode.js';
import type { Request, Role } from './messages.js';
import { map_stacks } from './source-stack.js';
import type { Token } from './tokens.js';

let last_id = 0;

export class Call {
  readonly id = ++last_id;
  readonly name: string;
  readonly promise: Promise<unknown>;
  phase: 'sent' | 'begun' | 'awaits' = 'sent';
  /** It is kept until the call has begun, since another process may have to take it. */
  request: Token[] | undefined;
  /** By their positions among the arguments. */
  callbacks: unknown[] = [];
  readonly #origin = new Error();
  #settlers: [resolve: (value: unknown) => void, reject: (error: unknown) => void] | undefined;
  #stop_listening: (() => void)[] = [];

  constructor(name: string) {
    this.name = name;
    this.promise = new Promise((...settlers) => (this.#settlers = settlers));
  }

  get is_settled(): boolean {
    return !this.#settlers;
  }

  /** Copies the arguments. It throws if that fails, or a signal among them is aborted. */
  prepare(args: unknown[], on_abort: (reason: unknown) => void): void {
    const roles = args.map(role_of);
    const signals = args.filter((_, position) => roles[position] === 'signal') as AbortSignal[];
    for (const signal of signals) signal.throwIfAborted();
    const values = args.map((value, position) => (roles[position] ? null : value));
    const request: Request = ['call', this.id, this.name, values, roles];
    this.request = encode(request, `The arguments of ${this.name}()`);
    this.callbacks = args.map((value, position) => (roles[position] === 'callback' ? value : undefined));
    this.#stop_listening = signals.map((signal) => listen(signal, on_abort));
  }

  resolve(value: unknown): void {
    this.#settle()?.[0](value);
  }

  reject(error: unknown): void {
    this.#settle()?.[1](error);
  }

  /** Rejects with what the function threw, whose stack then goes on to where it was called from. */
  fail(error: unknown): void {
    map_stacks(error, this.#origin);
    this.reject(error);
  }

  /** Rejects because the process has gone. */
  lose(message: string): void {
    this.fail(Object.assign(new Error(message), { stack: '' }));
  }

  /** Rejects, and nothing need await that. */
  drop(cancellation: GLib.Error): void {
    this.promise.catch(() => undefined);
    this.reject(cancellation);
  }

  #settle(): [(value: unknown) => void, (error: unknown) => void] | undefined {
    const settlers = this.#settlers;
    for (const stop of this.#stop_listening.splice(0)) stop();
    [this.#settlers, this.request, this.callbacks] = [undefined, undefined, []];
    return settlers;
  }
}

// By its shape, since a program that names the class has it in its bundle.
function role_of(value: unknown): Role {
  if (typeof value === 'function') return 'callback';
  return typeof (value as AbortSignal | undefined)?.throwIfAborted === 'function' ? 'signal' : null;
}

function listen(signal: AbortSignal, on_abort: (reason: unknown) => void): () => void {
  const listener = (): void => on_abort(signal.reason);
  signal.addEventListener('abort', listener);
  return () => signal.removeEventListener('abort', listener);
}
