import { text_of, type Bytes } from '../bytes.js';
import type { Content } from './content.js';
import { decode_form } from './forms.js';
import type { Headers } from './headers.js';
import { content_type_of, type MimeType } from './mime-type.js';

export let content_of: (body: Body) => Content | undefined;

/** What a request and a response share. */
export class Body {
  readonly #content: Content | undefined;
  readonly #headers: Headers;

  static {
    content_of = (body) => body.#content;
  }

  constructor(content: Content | undefined, headers: Headers) {
    this.#content = content;
    this.#headers = headers;
  }

  get headers(): Headers {
    return this.#headers;
  }

  get body(): ReadableStream<Bytes> | null {
    return this.#content?.stream ?? null;
  }

  get bodyUsed(): boolean {
    return this.#content?.is_used ?? false;
  }

  bytes(): Promise<Bytes> {
    return this.#take();
  }

  async arrayBuffer(): Promise<ArrayBuffer> {
    return (await this.#take()).buffer;
  }

  async text(): Promise<string> {
    return text_of(await this.#take());
  }

  async json(): Promise<unknown> {
    return JSON.parse(text_of(await this.#take()));
  }

  async blob(): Promise<Blob> {
    return new Blob([await this.#take()], { type: this.#type()?.toString() ?? '' });
  }

  async formData(): Promise<FormData> {
    return decode_form(await this.#take(), this.#type());
  }

  // Packages replace the public methods of a response, so none of those calls another.
  #take(): Promise<Bytes> {
    return this.#content?.take_bytes() ?? Promise.resolve(new Uint8Array());
  }

  #type(): MimeType | undefined {
    return content_type_of(this.#headers.get('content-type'));
  }
}
