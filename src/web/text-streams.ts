import { to_utf8, well_formed, type Bytes } from './bytes.js';
import { define_interface } from './interface.js';

export class TextDecoderStream {
  readonly encoding: string;
  readonly fatal: boolean;
  readonly ignoreBOM: boolean;
  readonly readable: ReadableStream<string>;
  readonly writable: WritableStream<ArrayBuffer | ArrayBufferView>;

  constructor(...settings: ConstructorParameters<typeof TextDecoder>) {
    const decoder = new TextDecoder(...settings);
    ({ encoding: this.encoding, fatal: this.fatal, ignoreBOM: this.ignoreBOM } = decoder);
    const pass = (text: string, output: TransformStreamDefaultController<string>): void => {
      if (text) output.enqueue(text);
    };
    ({ readable: this.readable, writable: this.writable } = new TransformStream<
      ArrayBuffer | ArrayBufferView,
      string
    >({
      transform: (chunk, output) => pass(decoder.decode(chunk, { stream: true }), output),
      flush: (output) => pass(decoder.decode(), output),
    }));
  }
}

define_interface(TextDecoderStream);

export class TextEncoderStream {
  readonly encoding = 'utf-8';
  readonly readable: ReadableStream<Bytes>;
  readonly writable: WritableStream<string>;

  constructor() {
    /** The first half of a surrogate pair, if the last chunk ended in one. */
    let half = '';
    const pass = (text: string, output: TransformStreamDefaultController<Bytes>): void => {
      if (text) output.enqueue(to_utf8(well_formed(text)));
    };
    ({ readable: this.readable, writable: this.writable } = new TransformStream<string, Bytes>({
      transform(chunk, output) {
        const text = half + String(chunk);
        half = /[\uD800-\uDBFF]/.test(text.slice(-1)) ? text.slice(-1) : '';
        pass(text.slice(0, text.length - half.length), output);
      },
      flush: (output) => pass(half, output),
    }));
  }
}

define_interface(TextEncoderStream);
