import { join_bytes } from '../object/join-bytes.js';
import { body_text, copy_of, text_of, is_buffer_source, to_utf8, type Bytes } from './bytes.js';
import { define_interface } from './interface.js';

/** The most that a blob's stream gives at a time. */
const CHUNK = 1 << 16;

export class Blob {
  /** Blobs share these, so none is ever changed or handed out. */
  #parts: Uint8Array[];
  readonly #type: string;

  constructor(parts: Iterable<BlobPart> = [], options?: BlobPropertyBag | null) {
    if (typeof parts !== 'object' || !parts?.[Symbol.iterator])
      throw new TypeError("A Blob is made from a list of parts, as in new Blob(['text']).");
    this.#parts = [...parts].flatMap((part: unknown) => {
      if (part instanceof Blob) return part.#parts;
      if (is_buffer_source(part)) return [copy_of(part)];
      const text = body_text(part);
      return [to_utf8(options?.endings === 'native' ? text.replace(/\r\n?/g, '\n') : text)];
    });
    const { type = '' } = options ?? {};
    this.#type = /^[ -~]*$/.test(type) ? String(type).toLowerCase() : '';
  }

  get size(): number {
    return this.#parts.reduce((sum, part) => sum + part.length, 0);
  }

  get type(): string {
    return this.#type;
  }

  slice(start = 0, end = this.size, type = ''): Blob {
    const { size } = this;
    const place = (index: number): number => (index < 0 ? size + Math.trunc(index) : Math.trunc(index) || 0);
    let [from, to] = [place(start), place(end)];
    const blob = new Blob([], { type });
    for (const part of this.#parts) {
      const piece = part.subarray(Math.max(from, 0), Math.max(to, 0));
      if (piece.length > 0) blob.#parts.push(piece);
      from -= part.length;
      to -= part.length;
    }
    return blob;
  }

  bytes(): Promise<Bytes> {
    return Promise.resolve(join_bytes(this.#parts));
  }

  async arrayBuffer(): Promise<ArrayBuffer> {
    return (await this.bytes()).buffer;
  }

  async text(): Promise<string> {
    return text_of(await this.bytes());
  }

  stream(): ReadableStream<Bytes> {
    const chunks = chunks_of(this.#parts);
    return new ReadableStream({
      type: 'bytes',
      pull(controller) {
        const { done, value } = chunks.next();
        if (!done) return controller.enqueue(value);
        controller.close();
        controller.byobRequest?.respond(0);
      },
    });
  }
}

define_interface(Blob);

function* chunks_of(parts: Uint8Array[]): Generator<Bytes, void> {
  for (const part of parts)
    for (let start = 0; start < part.length; start += CHUNK) yield part.slice(start, start + CHUNK);
}
