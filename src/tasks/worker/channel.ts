// One end of the socket between a program and its worker.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { Decoder } from './decode.js';
import { FrameReader, frames_of } from './frames.js';
import type { Token } from './tokens.js';

/** How long it works before the main loop gets its turn, in milliseconds. */
const SLICE = 4;

const READ_SIZE = 65_536;

export class Channel<Message> {
  readonly #socket: Gio.Socket;
  readonly #stream: Gio.SocketConnection;
  /** It gives memory whose size the collector knows. Each GLib.Bytes of a plain read would lie about for long. */
  readonly #input: Gio.BufferedInputStream;
  readonly #reader = new FrameReader();
  readonly #decoder: Decoder;
  readonly #on_close: () => void;
  readonly #sources = new Map<'input' | 'backlog' | 'output', GLib.Source>();
  readonly #queue = new Set<Token[]>();
  #frames: Iterator<Uint8Array, undefined> | undefined;
  #unsent: Uint8Array | undefined;
  #is_open = true;

  /** @param socket if it is blocking, so is `send()` */
  constructor(socket: Gio.Socket, on_message: (message: Message) => void, on_close = (): void => {}) {
    this.#socket = socket;
    this.#stream = socket.connection_factory_create_connection();
    this.#input = new Gio.BufferedInputStream({
      base_stream: this.#stream.input_stream,
      buffer_size: READ_SIZE,
      close_base_stream: false,
    });
    this.#decoder = new Decoder(on_message as (message: unknown) => void);
    this.#on_close = on_close;
    // GJS does not know the private classes of these streams, and so gives them no methods of their interfaces.
    const source = Gio.PollableInputStream.prototype.create_source.call(this.#stream.input_stream, null);
    this.#watch('input', source, () => this.#read_slice());
  }

  send(message: Token[]): void {
    if (!this.#is_open) return;
    this.#queue.add(message);
    if (!this.#sources.has('output')) this.#write_slice();
  }

  /** Takes a message back. False if some of it has gone. */
  withdraw(message: Token[]): boolean {
    return this.#queue.delete(message);
  }

  /** Handles what has arrived. False if the time ran out first. */
  read(deadline = Infinity): boolean {
    // A listener may turn the main loop, and so come back here. All state is in fields for that.
    while (this.#is_open) {
      const token = this.#reader.next();
      if (token === undefined && !this.#fill()) break;
      const may_pause = token === undefined || this.#decoder.add(token);
      if (may_pause && Date.now() >= deadline) return false;
    }
    return true;
  }

  close(): void {
    if (!this.#is_open) return;
    this.#is_open = false;
    this.#queue.clear();
    for (const name of this.#sources.keys()) this.#unwatch(name);
    this.#stream.close(null);
    this.#on_close();
  }

  #fill(): boolean {
    if (!this.#socket.condition_check(GLib.IOCondition.IN)) return false;
    try {
      const size = this.#input.fill(-1, null);
      this.#reader.add(this.#input.peek_buffer());
      if (size === 0) this.close();
      else this.#input.skip(size, null);
    } catch {
      this.close(); // the other process has ended with a message unread
    }
    return this.#is_open;
  }

  #read_slice(): void {
    if (this.read(Date.now() + SLICE)) this.#unwatch('backlog');
    else if (this.#is_open && !this.#sources.has('backlog'))
      this.#watch('backlog', GLib.idle_source_new(), () => this.#read_slice());
  }

  #write_slice(): void {
    const deadline = this.#socket.get_blocking() ? Infinity : Date.now() + SLICE;
    while ((this.#unsent ??= this.#next_frame())) {
      if (Date.now() < deadline && this.#write(this.#unsent)) continue;
      if (this.#sources.has('output')) return;
      const source = Gio.PollableOutputStream.prototype.create_source.call(this.#stream.output_stream, null);
      return this.#watch('output', source, () => this.#write_slice());
    }
    this.#unwatch('output');
  }

  /** False if the socket is full. */
  #write(bytes: Uint8Array): boolean {
    try {
      const count = this.#socket.send(bytes, null);
      this.#unsent = count < bytes.length ? bytes.subarray(count) : undefined;
    } catch (error) {
      if (error instanceof GLib.Error && error.matches(Gio.io_error_quark(), Gio.IOErrorEnum.WOULD_BLOCK))
        return false;
      // The other process has ended. Its last words are still to be read.
      this.#unsent = this.#frames = undefined;
    }
    return true;
  }

  #next_frame(): Uint8Array | undefined {
    const frame = this.#frames?.next().value;
    if (frame) return frame;
    const [message] = this.#queue;
    this.#frames = message && frames_of(message);
    if (message) this.#queue.delete(message);
    return this.#frames?.next().value;
  }

  // Input and drawing have higher priorities.
  #watch(name: 'input' | 'backlog' | 'output', source: GLib.Source, work: () => void): void {
    source.set_priority(GLib.PRIORITY_DEFAULT_IDLE);
    source.set_callback(() => (work(), GLib.SOURCE_CONTINUE));
    source.attach(null);
    this.#sources.set(name, source);
  }

  #unwatch(name: 'input' | 'backlog' | 'output'): void {
    this.#sources.get(name)?.destroy();
    this.#sources.delete(name);
  }
}
