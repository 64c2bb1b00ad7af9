// The worker's side: it runs the calls that arrive.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import System from 'system';
import type { Callable } from '../../sigc/lifetime.js';
import { Channel } from './channel.js';
import { encode } from './encode.js';
import { CHANNEL_FD, type Reply, type Request, type Role } from './messages.js';
import { Outbox } from './outbox.js';
import { poll_with_signals } from './polled-signals.js';

interface Call {
  id: number;
  name: string;
  args: unknown[];
  roles: Role[];
  controller?: AbortController;
  is_aborted?: true;
}

class Server {
  readonly #function_of: (name: string) => Callable;
  readonly #channel: Channel<Request>;
  readonly #outbox: Outbox;
  readonly #calls = new Map<number, Call>();
  /** What must wait until no function is running, though it may be read in the midst of one. */
  readonly #jobs = new Set<() => void>();
  #has_turn = false;
  #polled_at = 0;

  constructor(function_of: (name: string) => Callable) {
    this.#function_of = function_of;
    const socket = Gio.Socket.new_from_fd(CHANNEL_FD);
    this.#channel = new Channel<Request>(socket, this.#hear.bind(this), () => System.exit(0));
    this.#outbox = new Outbox(this.#channel, (job) => this.#queue(job));
    poll_with_signals(() => this.#poll());
  }

  #hear(request: Request): void {
    if (request[0] === 'ping') return this.#queue(() => this.#say(['pong', 0]));
    if (request[0] === 'call') {
      const [, id, name, args, roles] = request;
      const call = { id, name, args, roles };
      this.#calls.set(id, call);
      return this.#queue(() => this.#run(call));
    }
    const call = this.#calls.get(request[1]);
    if (call) call.is_aborted = true;
    call?.controller?.abort(request[2]);
  }

  #poll(): void {
    const now = Date.now();
    if (now === this.#polled_at) return;
    this.#polled_at = now;
    this.#outbox.flush();
    this.#channel.read();
  }

  #queue(job: () => void): void {
    this.#jobs.add(job);
    if (this.#has_turn) return;
    this.#has_turn = true;
    // One job a turn, so that the result of an async function does not wait for the next call.
    GLib.idle_add(GLib.PRIORITY_DEFAULT_IDLE, () => {
      const [next] = this.#jobs;
      this.#jobs.delete(next!);
      next!();
      return (this.#has_turn = this.#jobs.size > 0);
    });
  }

  #run(call: Call): void {
    this.#poll();
    if (call.is_aborted) return this.#end(call, 'returned', undefined);
    this.#say(['begun', call.id]);
    try {
      const args = call.args.splice(0).map((value, position) => this.#argument(call, value, position));
      const result = this.#function_of(call.name)(...args);
      if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function')
        return this.#end(call, 'returned', result);
      this.#say(['awaits', call.id]);
      Promise.resolve(result).then(
        (value) => this.#end(call, 'returned', value),
        (error: unknown) => this.#end(call, 'threw', error),
      );
    } catch (error) {
      this.#end(call, 'threw', error);
    }
  }

  #argument(call: Call, value: unknown, position: number): unknown {
    const role = call.roles[position];
    if (role === 'signal') return (call.controller ??= new AbortController()).signal;
    if (role !== 'callback') return value;
    const subject = `What ${call.name}() gives to its callback`;
    return (...args: unknown[]): void => {
      this.#poll();
      if (this.#calls.has(call.id) && !call.is_aborted)
        this.#say(['callback', call.id, position, args], subject);
    };
  }

  #end(call: Call, how: 'returned' | 'threw', value: unknown): void {
    this.#calls.delete(call.id);
    try {
      this.#say([how, call.id, call.is_aborted ? undefined : value], `What ${call.name}() ${how}`);
    } catch (error) {
      this.#end(call, 'threw', error);
    }
  }

  #say(reply: Reply, subject = ''): void {
    this.#outbox.add(encode(reply, subject), reply[0] === 'callback');
  }
}

/** Answers calls of the functions of `module`. If it fails to load, each call throws that error. */
export function serve(module: Promise<Record<string, unknown>>): void {
  module.then(
    (exports) => new Server((name) => function_of(exports, name)),
    (error: unknown) =>
      new Server(() => {
        throw error;
      }),
  );
}

function function_of(exports: Record<string, unknown>, name: string): Callable {
  if (typeof exports[name] === 'function') return exports[name] as Callable;
  throw new TypeError(`The worker's export "${name}" is not a function. Export one that returns it.`);
}
