// The bundler calls this for a program that names write_async() or write_all_async(). GJS frees their buffer as soon
// as they return, so the stream would get whatever lies there later. These pass a GLib.Bytes, which the stream holds.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { define_methods } from './reflection.js';

type Stream = Gio.OutputStream;
type Callback = (stream: Stream, result: Gio.AsyncResult) => void;
type Data = Uint8Array | string;

/** How each write_all_async() ended, by the result of its last part. */
const endings = new WeakMap<Gio.AsyncResult, { written: number } | { error: unknown }>();

/** The most that is copied for one write. */
const PART = 1 << 18;

const bytes_of = (data: Data): Uint8Array =>
  typeof data === 'string' ? new TextEncoder().encode(data) : data;

export function mend_stream_writes(): void {
  define_methods(Gio.OutputStream.prototype, {
    write_async,
    write_finish,
    write_all_async,
    write_all_finish,
  });
}

function write_async(
  this: Stream,
  data: Data,
  priority: number,
  cancellable: Gio.Cancellable | null,
  callback: Callback | null,
): void {
  const bytes = bytes_of(data);
  const tell = (_stream: unknown, result: Gio.AsyncResult): void => callback?.(this, result);
  if (bytes.length > 0) this.write_bytes_async(new GLib.Bytes(bytes), priority, cancellable, tell);
  else Gio.Task.new(this, cancellable, tell).return_int(0); // GIO would never answer
}

function write_finish(this: Stream, result: Gio.AsyncResult): number {
  return this.write_bytes_finish(result);
}

function write_all_async(
  this: Stream,
  data: Data,
  priority: number,
  cancellable: Gio.Cancellable | null,
  callback: Callback | null,
): void {
  const bytes = bytes_of(data).slice(); // the caller may change its own between two parts
  const write_from = (start: number): void =>
    write_async.call(this, bytes.subarray(start, start + PART), priority, cancellable, (_stream, result) => {
      try {
        const written = start + this.write_bytes_finish(result);
        if (written < bytes.length) return write_from(written);
        endings.set(result, { written });
      } catch (error) {
        endings.set(result, { error });
      }
      callback?.(this, result);
    });
  write_from(0);
}

function write_all_finish(result: Gio.AsyncResult): [true, number] {
  const ending = endings.get(result);
  if (!ending)
    throw new TypeError('write_all_finish() needs the result that write_all_async() gave its callback.');
  if ('error' in ending) throw ending.error;
  return [true, ending.written];
}
