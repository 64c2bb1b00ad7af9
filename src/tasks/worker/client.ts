// The program's side of a worker: its calls, and the process that has them.
import GLib from 'gi://GLib?version=2.0';
import { reporting } from '../../object/callback-errors.js';
import type { Callable } from '../../sigc/lifetime.js';
import { cancellation } from '../cancellation.js';
import { describe_end, type ChildProcess } from '../child-process.js';
import { Call } from './call.js';
import { Channel } from './channel.js';
import { encode } from './encode.js';
import { launch } from './launch.js';
import type { Reply, Request } from './messages.js';
import type { WorkerModule } from './module.js';

/** While a cancelled function runs, the worker is checked this often, in milliseconds. */
const CHECK_INTERVAL = 250;

/** It is replaced once it has left so many checks unanswered. */
const PATIENCE = 4;

interface Process {
  child: ChildProcess;
  channel: Channel<Reply>;
  is_replaced: boolean;
  unanswered: number;
}

export class Client {
  readonly #module: WorkerModule;
  /** Those that the process has not finished, the cancelled ones too. */
  readonly #calls = new Map<number, Call>();
  #process: Process | undefined;
  #timer = 0;
  #has_stopped = false;

  constructor(module: WorkerModule) {
    this.#module = module;
  }

  call(name: string, args: unknown[]): Promise<unknown> {
    const call = new Call(name);
    try {
      if (this.#has_stopped) call.drop(this.#cancellation());
      else {
        call.prepare(args, (reason) => this.#abort(call, reason));
        this.#send(call);
      }
    } catch (error) {
      call.reject(error);
    }
    return call.promise;
  }

  stop(): void {
    this.#has_stopped = true;
    for (const call of this.#end_process()) call.drop(this.#cancellation());
  }

  #cancellation(): GLib.Error {
    return cancellation(`The worker ${this.#module.name} was stopped, or its owner has ended.`);
  }

  #send(call: Call): void {
    const { channel } = (this.#process ??= this.#start_process());
    this.#calls.set(call.id, call);
    channel.send(call.request!);
  }

  #tell(request: Request): void {
    this.#process?.channel.send(encode(request, ''));
  }

  #start_process(): Process {
    const [child, socket] = launch(this.#module);
    const channel = new Channel<Reply>(socket, (reply) => this.#hear(reply));
    const process = { child, channel, is_replaced: false, unanswered: 0 };
    void child.ended.then(() => this.#on_end(process));
    return process;
  }

  /** Returns the calls that it had. */
  #end_process(): Call[] {
    const calls = [...this.#calls.values()];
    this.#calls.clear();
    this.#process?.channel.close();
    this.#process?.child.end();
    this.#process = undefined;
    this.#stop_checks();
    return calls;
  }

  #hear(reply: Reply): void {
    if (reply[0] === 'pong' && this.#process) this.#process.unanswered = 0;
    const call = this.#calls.get(reply[1]);
    if (!call) return;
    if (reply[0] === 'begun' || reply[0] === 'awaits') [call.phase, call.request] = [reply[0], undefined];
    else if (reply[0] === 'callback')
      (reporting(call.callbacks[reply[2]]) as Callable | undefined)?.(...reply[3]);
    else if (reply[0] === 'returned' || reply[0] === 'threw') {
      this.#calls.delete(call.id);
      if (reply[0] === 'returned') call.resolve(reply[2]);
      else call.fail(reply[2]);
    }
  }

  #on_end(process: Process): void {
    process.channel.read();
    if (process !== this.#process) return;
    const cause = process.is_replaced
      ? 'was replaced, since another call went on after it was cancelled,'
      : describe_end(process.child.process);
    for (const call of this.#end_process().filter(({ is_settled }) => !is_settled))
      try {
        if (process.is_replaced && call.phase === 'sent') this.#send(call);
        else call.lose(`The worker ${this.#module.name} ${cause} before ${call.name}() had returned.`);
      } catch (error) {
        call.reject(error);
      }
  }

  #abort(call: Call, reason: unknown): void {
    if (call.request && this.#process?.channel.withdraw(call.request)) this.#calls.delete(call.id);
    else {
      try {
        this.#tell(['abort', call.id, reason]);
      } catch {
        this.#tell(['abort', call.id, undefined]); // the reason cannot be copied
      }
      this.#timer ||= GLib.timeout_add(
        GLib.PRIORITY_DEFAULT_IDLE,
        CHECK_INTERVAL,
        () => (this.#check(), true),
      );
    }
    call.reject(reason);
  }

  /** Replaces the process if a cancelled function keeps it busy. */
  #check(): void {
    const [process, calls] = [this.#process!, [...this.#calls.values()]];
    if (!calls.some(({ is_settled }) => is_settled)) return this.#stop_checks();
    // Once functions have awaited something, there is no telling which of them is running.
    const running = calls.find(({ phase }) => phase === 'begun');
    const suspects = running ? [running] : calls.filter(({ phase }) => phase === 'awaits');
    if (suspects.length === 0 || suspects.some(({ is_settled }) => !is_settled)) process.unanswered = 0;
    else if (process.unanswered++ === 0) this.#tell(['ping']);
    else if (process.unanswered > PATIENCE) {
      process.is_replaced = true;
      process.child.end();
      process.child.process.force_exit();
    }
  }

  #stop_checks(): void {
    if (this.#timer) GLib.source_remove(this.#timer);
    this.#timer = 0;
    if (this.#process) this.#process.unanswered = 0;
  }
}
