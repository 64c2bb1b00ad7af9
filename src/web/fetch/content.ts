import { join_bytes } from '../../object/join-bytes.js';
import { body_text, copy_of, is_buffer_source, to_utf8, type Bytes } from '../bytes.js';
import { note_streamed } from './collections.js';
import { encode_form } from './forms.js';

/** Bytes that arrive over time. */
export interface Chunks {
  /** The next chunk, which is never empty and is the caller's to keep, or nothing at the end. */
  read(): Promise<Bytes | undefined>;
  cancel(reason: unknown): void;
  /** Is called if they are aborted, which a stream must show even when nobody reads. */
  on_abort?: (reason: unknown) => void;
}

/** The bytes of a request or a response. A stream is made only if the program asks for one. */
export class Content {
  /** All of it, if that is known beforehand, and so can be sent again after a redirect. */
  readonly whole: Blob | undefined;
  readonly #chunks: Chunks | undefined;
  #stream: ReadableStream<Bytes> | undefined;
  #is_taken = false;

  constructor(source: Blob | Chunks | ReadableStream<Bytes>) {
    if ('read' in source) this.#chunks = source;
    else if ('getReader' in source) this.#stream = source;
    else this.whole = source;
  }

  get stream(): ReadableStream<Bytes> {
    if (this.#stream) return this.#stream;
    if (!this.#is_taken) return (this.#stream = this.whole?.stream() ?? stream_of(this.#chunks!));
    this.#stream = new ReadableStream();
    this.#stream.getReader();
    return this.#stream;
  }

  get is_used(): boolean {
    return this.#is_taken || (this.#stream !== undefined && is_disturbed(this.#stream));
  }

  /** Uses it up, and gives its bytes a new owner. */
  move(): Content {
    this.#require_unused();
    this.#is_taken = true;
    if (!this.#stream) return new Content(this.whole ?? this.#chunks!);
    const chunks = chunks_of(this.#stream);
    return new Content(this.whole ?? chunks);
  }

  /** Uses it up, for a caller that reads it piece by piece. */
  take_chunks(): Chunks {
    const moved = this.move();
    return moved.#chunks ?? chunks_of(moved.stream);
  }

  async take_bytes(): Promise<Bytes> {
    if (this.whole) return new Uint8Array(await this.move().whole!.arrayBuffer());
    const chunks = this.take_chunks();
    const parts: Bytes[] = [];
    for (let chunk; (chunk = await chunks.read());) parts.push(chunk);
    return join_bytes(parts);
  }

  clone(): Content {
    this.#require_unused();
    if (this.whole) return new Content(this.whole);
    const [own, other] = this.stream.tee();
    this.#stream = own;
    return new Content(other);
  }

  #require_unused(): void {
    if (this.is_used)
      throw new TypeError('Body is unusable: it has already been read. To read it twice, clone() first.');
    if (this.#stream?.locked) throw new TypeError('Body is unusable: its stream is locked to a reader.');
  }
}

/** The content for a `body` that the program gave, and the Content-Type that goes with it. */
export function extract(body: unknown): [content: Content, type: string] {
  // To name a class is to compile it, so the common case comes first.
  if (typeof body === 'string') return [new Content(new Blob([body])), 'text/plain;charset=UTF-8'];
  if (is_async_iterable(body)) return [new Content(unread_stream_of(body)), ''];
  if (is_buffer_source(body)) return [new Content(new Blob([body])), ''];
  const blob = body instanceof FormData ? encode_form(body) : body;
  if (blob instanceof Blob) return [new Content(blob), blob.type];
  const [content, type] = extract(body_text(body));
  return [
    content,
    body instanceof URLSearchParams ? 'application/x-www-form-urlencoded;charset=UTF-8' : type,
  ];
}

function unread_stream_of(body: AsyncIterable<unknown>): ReadableStream<Bytes> {
  if (!(body instanceof ReadableStream)) return ReadableStream.from(as_bytes(body));
  if (body.locked || is_disturbed(body))
    throw new TypeError('A stream that is locked or has been read from cannot be a body.');
  return body as ReadableStream<Bytes>;
}

const is_async_iterable = (value: unknown): value is AsyncIterable<unknown> =>
  value instanceof Object && Symbol.asyncIterator in value;

async function* as_bytes(chunks: AsyncIterable<unknown>): AsyncGenerator<Bytes> {
  for await (const chunk of chunks)
    yield is_buffer_source(chunk) ? copy_of(chunk) : to_utf8(body_text(chunk));
}

// The standard gives no way to ask. This is where web-streams-polyfill keeps it.
const is_disturbed = (stream: ReadableStream<unknown>): boolean =>
  '_disturbed' in stream && stream._disturbed === true;

function stream_of(chunks: Chunks): ReadableStream<Bytes> {
  let is_cancelled = false;
  return new ReadableStream({
    type: 'bytes',
    start(controller) {
      chunks.on_abort = (reason) => controller.error(reason);
    },
    async pull(controller) {
      const chunk = await chunks.read();
      if (is_cancelled) return;
      note_streamed(chunk?.length ?? 0);
      if (chunk) return controller.enqueue(chunk);
      controller.close();
      controller.byobRequest?.respond(0);
    },
    cancel(reason) {
      is_cancelled = true;
      chunks.cancel(reason);
    },
  });
}

function chunks_of(stream: ReadableStream<unknown>): Chunks {
  const reader = stream.getReader();
  return {
    async read() {
      for (;;) {
        const { done, value } = await reader.read();
        if (done) return undefined;
        if (!(value instanceof Uint8Array))
          throw new TypeError(
            "A body's stream must give Uint8Arrays. Pipe text through a TextEncoderStream.",
          );
        if (value.length > 0) return copy_of(value);
      }
    },
    // The failure of a stream that is no longer wanted is of no interest.
    cancel: (reason) => void reader.cancel(reason).catch(() => {}),
  };
}
