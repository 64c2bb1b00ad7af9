/* eslint-disable @typescript-eslint/no-explicit-any -- as code for the web and for Node expects */
import type * as Streams from 'web-streams-polyfill';

// The library's own gives "any" from return(), and so from each "for await".
interface Chunks<R> {
  next(): Promise<IteratorResult<R, undefined>>;
  return(value?: unknown): Promise<IteratorResult<R, undefined>>;
  [Symbol.asyncIterator](): AsyncIterableIterator<R>;
}

declare global {
  interface ByteLengthQueuingStrategy extends Streams.ByteLengthQueuingStrategy {}
  var ByteLengthQueuingStrategy: typeof Streams.ByteLengthQueuingStrategy;
  interface CountQueuingStrategy extends Streams.CountQueuingStrategy {}
  var CountQueuingStrategy: typeof Streams.CountQueuingStrategy;
  interface ReadableByteStreamController extends Streams.ReadableByteStreamController {}
  var ReadableByteStreamController: typeof Streams.ReadableByteStreamController;
  interface ReadableStream<R = any> extends Streams.ReadableStream<R> {
    values(options?: Streams.ReadableStreamIteratorOptions): Chunks<R>;
    [Symbol.asyncIterator](options?: Streams.ReadableStreamIteratorOptions): Chunks<R>;
  }
  var ReadableStream: typeof Streams.ReadableStream;
  interface ReadableStreamBYOBReader extends Streams.ReadableStreamBYOBReader {}
  var ReadableStreamBYOBReader: typeof Streams.ReadableStreamBYOBReader;
  interface ReadableStreamBYOBRequest extends Streams.ReadableStreamBYOBRequest {}
  var ReadableStreamBYOBRequest: typeof Streams.ReadableStreamBYOBRequest;
  interface ReadableStreamDefaultController<R = any> extends Streams.ReadableStreamDefaultController<R> {}
  var ReadableStreamDefaultController: typeof Streams.ReadableStreamDefaultController;
  interface ReadableStreamDefaultReader<R = any> extends Streams.ReadableStreamDefaultReader<R> {}
  var ReadableStreamDefaultReader: typeof Streams.ReadableStreamDefaultReader;
  interface TransformStream<I = any, O = any> extends Streams.TransformStream<I, O> {}
  var TransformStream: typeof Streams.TransformStream;
  interface TransformStreamDefaultController<O = any> extends Streams.TransformStreamDefaultController<O> {}
  var TransformStreamDefaultController: typeof Streams.TransformStreamDefaultController;
  interface WritableStream<W = any> extends Streams.WritableStream<W> {}
  var WritableStream: typeof Streams.WritableStream;
  interface WritableStreamDefaultController extends Streams.WritableStreamDefaultController {}
  var WritableStreamDefaultController: typeof Streams.WritableStreamDefaultController;
  interface WritableStreamDefaultWriter<W = any> extends Streams.WritableStreamDefaultWriter<W> {}
  var WritableStreamDefaultWriter: typeof Streams.WritableStreamDefaultWriter;

  interface QueuingStrategy<T = any> extends Streams.QueuingStrategy<T> {}
  interface ReadableWritablePair<R = any, W = any> extends Streams.ReadableWritablePair<R, W> {}
  interface StreamPipeOptions extends Streams.StreamPipeOptions {}
  interface Transformer<I = any, O = any> extends Streams.Transformer<I, O> {}
  interface UnderlyingByteSource extends Streams.UnderlyingByteSource {}
  interface UnderlyingSink<W = any> extends Streams.UnderlyingSink<W> {}
  interface UnderlyingSource<R = any> extends Streams.UnderlyingSource<R> {}
  type ReadableStreamReadResult<T> = Streams.ReadableStreamDefaultReadResult<T>;

  /** Turns a stream of bytes into one of text, as in `response.body.pipeThrough(new TextDecoderStream())`. */
  interface TextDecoderStream {
    readonly encoding: string;
    readonly fatal: boolean;
    readonly ignoreBOM: boolean;
    readonly readable: ReadableStream<string>;
    readonly writable: WritableStream<ArrayBuffer | ArrayBufferView>;
  }

  var TextDecoderStream: {
    prototype: TextDecoderStream;
    new (...settings: ConstructorParameters<typeof TextDecoder>): TextDecoderStream;
  };

  /** Turns a stream of text into one of UTF-8. */
  interface TextEncoderStream {
    readonly encoding: string;
    readonly readable: ReadableStream<Uint8Array<ArrayBuffer>>;
    readonly writable: WritableStream<string>;
  }

  var TextEncoderStream: {
    prototype: TextEncoderStream;
    new (): TextEncoderStream;
  };
}
