import type Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { result_of } from '../../object/async-result.js';
import type { Bytes } from '../bytes.js';
import type { Chunks } from './content.js';
import { network_error } from './failure.js';
import { MAX_CONNECTIONS, PATIENCE } from './soup.js';

/** The most that is read at a time. Each read costs about as much as 100 kB of it. */
const CHUNK = 1 << 20;

/** How far reading runs ahead of the program. A smaller body frees its connection even if it is never read. */
const READ_AHEAD = 1 << 18;

/** Those that hold a connection while the program does not read, the oldest first. GJS 1.74 cannot tell if it ever will. */
const stalled = new Set<Download>();

/** It leaves connections for other requests. */
const MAX_STALLED = MAX_CONNECTIONS - 56;

/** The body of a response, as it comes from libsoup. */
export class Download implements Chunks {
  readonly #cancellable: Gio.Cancellable;
  readonly #queue: Bytes[] = [];
  #queued = 0;
  #size = 0;
  #end: { failure?: unknown } | undefined;
  #wake_reader: (() => void) | undefined;
  #wake_pump: (() => void) | undefined;

  /** Resolves when the connection is closed, or free for another request. */
  readonly released: Promise<void>;

  /** @param check_end throws if `input` has ended too soon */
  constructor(input: Gio.InputStream, cancellable: Gio.Cancellable, check_end: (size: number) => void) {
    this.#cancellable = cancellable;
    this.released = this.#pump(input, check_end);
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

  async #pump(input: Gio.InputStream, check_end: (size: number) => void): Promise<void> {
    try {
      while (!this.#end) {
        if (this.#queued >= READ_AHEAD) await this.#stall();
        else this.#take(await this.#next(input), check_end);
      }
    } catch (error) {
      this.#end ??= { failure: network_error(error, 'terminated') };
    }
    this.#wake_reader?.();
    await result_of((done) => input.close_async(GLib.PRIORITY_DEFAULT, this.#cancellable, done))
      .then((result) => input.close_finish(result))
      .catch(() => {}); // all that the program wants has been read
  }

  // Below the priority of drawing, which a fast server would otherwise starve.
  #next(input: Gio.InputStream): Promise<Bytes> {
    return result_of((done) =>
      input.read_bytes_async(CHUNK, GLib.PRIORITY_DEFAULT_IDLE, this.#cancellable, done),
    ).then((result) => input.read_bytes_finish(result).toArray() as Bytes);
  }

  #take(chunk: Bytes, check_end: (size: number) => void): void {
    if (this.#end) return;
    if (chunk.length === 0) {
      check_end(this.#size);
      this.#end = {};
      return;
    }
    this.#queue.push(chunk);
    this.#queued += chunk.length;
    this.#size += chunk.length;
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
