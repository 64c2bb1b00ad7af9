// Libsoup reads a body from a Gio.InputStream, and GJS cannot implement one. So a stream goes through a pair of sockets.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { result_of } from '../../object/async-result.js';
import { to_utf8 } from '../bytes.js';
import type { Chunks } from './content.js';
import type { Message } from './soup.js';

/** The most that is copied for one write. */
const PART = 1 << 16;

export class Upload {
  /** The end that libsoup reads. */
  readonly input: Gio.InputStream;
  readonly #ends = socket_pair();
  readonly #cancellable = new Gio.Cancellable();
  readonly #chunks: Chunks;
  readonly #message: Message;
  readonly #handler: number;
  /** The sockets that libsoup has opened for the message. */
  readonly #sockets: Gio.Socket[] = [];

  constructor(chunks: Chunks, message: Message) {
    this.#chunks = chunks;
    this.#message = message;
    this.#handler = message.connect('network-event', (_message, event, connection) => {
      if (event === Gio.SocketClientEvent.CONNECTED && connection instanceof Gio.SocketConnection)
        this.#sockets.push(connection.get_socket());
    });
    this.input = this.#ends[0].get_input_stream();
  }

  /** Feeds `input`. After a failure that stays open, or the server would take a part for the whole. */
  async run(promised: number | undefined): Promise<void> {
    let length = 0;
    const mismatch = (): Error =>
      new Error(`The body's length is not the ${promised} that Content-Length says.`);
    for (let chunk; (chunk = await this.#chunks.read());) {
      length += chunk.length;
      if (length > (promised ?? Infinity)) throw mismatch();
      await this.#write(chunk);
    }
    if (length < (promised ?? 0)) throw mismatch();
    if (!this.#cancellable.is_cancelled()) this.#ends[1].get_socket().shutdown(false, true);
  }

  /** Breaks it off. Call it before libsoup is cancelled, which would send a last chunk as if the body were whole. */
  stop(reason: unknown): void {
    this.#stop_reading(reason);

    for (const socket of this.#sockets.splice(0))
      try {
        socket.shutdown(true, true);
      } catch {
        // It is closed already.
      }
  }

  /** For when libsoup has done with `input`. The collector would be too late for a program that sends many. */
  close(): void {
    this.#stop_reading(undefined);
    this.#message.disconnect(this.#handler);
    for (const end of this.#ends) end.get_socket().close();
  }

  #stop_reading(reason: unknown): void {
    this.#cancellable.cancel();
    this.#chunks.cancel(reason);
  }

  async #write(bytes: Uint8Array): Promise<void> {
    const output = this.#ends[1].get_output_stream();
    for (let start = 0; start < bytes.length;) {
      const rest = new GLib.Bytes(bytes.subarray(start, start + PART));
      start += await result_of((done) =>
        output.write_bytes_async(rest, GLib.PRIORITY_DEFAULT_IDLE, this.#cancellable, done),
      ).then((result) => output.write_bytes_finish(result));
    }
  }
}

// GJS can call neither pipe() nor socketpair(). None of these calls waits.
function socket_pair(): [Gio.SocketConnection, Gio.SocketConnection] {
  const make = (): Gio.Socket => {
    const socket = Gio.Socket.new(Gio.SocketFamily.UNIX, Gio.SocketType.STREAM, Gio.SocketProtocol.DEFAULT);
    socket.set_blocking(false);
    return socket;
  };
  const [listener, writer] = [make(), make()];
  try {
    const path_as_array = to_utf8(`xfc-upload-${GLib.uuid_string_random()}`);
    const address = new Gio.UnixSocketAddress({
      path_as_array,
      address_type: Gio.UnixSocketAddressType.ABSTRACT,
    });
    listener.bind(address, false);
    listener.listen();
    writer.connect(address, null);
    const reader = listener.accept(null);
    if (reader.get_credentials().get_unix_pid() !== new Gio.Credentials().get_unix_pid())
      throw new Error("Another process connected to the socket for the request's body.");
    return [reader.connection_factory_create_connection(), writer.connection_factory_create_connection()];
  } finally {
    listener.close();
  }
}
