import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import type { Bytes } from '../bytes.js';
import { async_call } from './async-call.js';
import type { Chunks } from './content.js';
import { network_error } from './failure.js';
import { MAX_CONNECTIONS, PATIENCE } from './soup.js';

/** The most that is read at a time, and how far reading runs ahead. A smaller body frees its connection unasked. */
const CHUNK = 1 << 18;

/** Those that hold a connection while the program does not read, the oldest first. GJS 1.74 cannot tell if it ever will. */
const stalled = new Set<Download>();

/** It leaves connections for other requests. */
const MAX_STALLED = MAX_CONNECTIONS - 56;

/** The body of a response, as it comes from libsoup. */
export class Download implements Chunks {
  readonly #cancellable: Gio.Cancellable;
  readonly #queue: Bytes[] = [];
  #queued = 0;
  #end: { failure?: unknown } | undefined;
  #wake_reader: (() => void) | undefined;
  #wake_pump: (() => void) | undefined;

  /** Resolves when the connection is closed, or free for another request. */
  readonly released: Promise<void>;

  constructor(input: Gio.InputStream, cancellable: Gio.Cancellable) {
    this.#cancellable = cancellable;
    this.released = this.#pump(input);
  }

  async read(): Promise<Bytes | undefined> {
    while (this.#queue.length === 0 && !this.#end)
      await new Promise<void>((wake) => (this.#wake_reader = wake));
    const chunk = this.#queue.shift();
    if (!chunk && 'failure' in this.#end!) throw this.#end.failure;
    this.#queued -= chunk?.length ?? 0;
    this.#wake_pump?.();
    return chunk;
  }

  cancel(failure: unknown): void {
    this.#queue.length = 0;
    this.#end = { failure };
    this.#cancellable.cancel();
    stalled.delete(this);
    this.#wake_reader?.();
    this.#wake_pump?.();
  }

  async #pump(input: Gio.InputStream): Promise<void> {
    // Its bytes are copied into memory whose size the collector knows. That of a GLib.Bytes it does not.
    const buffer = new Gio.BufferedInputStream({
      base_stream: input,
      buffer_size: CHUNK,
      close_base_stream: false,
    });
    try {
      while (!this.#end) {
        if (this.#queued >= CHUNK) await this.#stall();
        else this.#take(buffer, await this.#fill(buffer));
      }
    } catch (error) {
      this.#end ??= { failure: network_error(error, 'terminated') };
    }
    this.#wake_reader?.();
    buffer.set_buffer_size(1);
    await async_call(
      (done) => input.close_async(GLib.PRIORITY_DEFAULT, this.#cancellable, done),
      (result) => input.close_finish(result),
    ).catch(() => {}); // all that the program wants has been read
  }

  // Below the priority of drawing, which a fast server would otherwise starve.
  #fill(buffer: Gio.BufferedInputStream): Promise<number> {
    return async_call(
      (done) => buffer.fill_async(-1, GLib.PRIORITY_DEFAULT_IDLE, this.#cancellable, done),
      (result) => buffer.fill_finish(result),
    );
  }

  #take(buffer: Gio.BufferedInputStream, size: number): void {
    if (size === 0) this.#end ??= {};
    if (this.#end) return;
    this.#queue.push(buffer.peek_buffer() as Bytes);
    this.#queued += buffer.skip(size, null);
    this.#wake_reader?.();
  }

  async #stall(): Promise<void> {
    const give_up = (download: Download, when: string): void =>
      download.cancel(
        network_error(`The body was left unread ${when}, so its connection was closed.`, 'terminated'),
      );
    if (stalled.add(this).size > MAX_STALLED) give_up([...stalled][0]!, `beside ${MAX_STALLED} later ones`);
    const timer = setTimeout(() => give_up(this, `for ${PATIENCE} seconds`), PATIENCE * 1000);
    await new Promise<void>((wake) => (this.#wake_pump = wake));
    clearTimeout(timer);
    stalled.delete(this);
  }
}
