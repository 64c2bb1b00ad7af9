// Libsoup ends some bodies that were cut off as it ends whole ones. The stream inside its own can tell them apart.
import Gio from 'gi://Gio?version=2.0';
import type { Headers } from './headers.js';

/** Throws unless `input`, which has ended after `size` bytes, had all of the body. */
export function check_end(input: Gio.InputStream, headers: Headers, size: number): void {
  const length = parseInt(headers.get('content-length') ?? '');
  if (!(input instanceof Gio.FilterInputStream) || length === 0) return;
  if (/\bbr\b/i.test(headers.get('content-encoding') ?? '')) check_brotli(input.get_base_stream());
  else if (/chunked/i.test(headers.get('transfer-encoding') ?? '')) check_chunks(input.get_base_stream());
  // With "Connection: close", and in HTTP/1.0, libsoup reads to the end and does not count.
  else if (size < length) throw new Error(`The connection closed after ${size} of ${length} bytes.`);
}

// Libsoup 3.2 is content with a connection that closes between two chunks. After the last chunk a read gives nothing at
// once. Before it, a read goes on to the connection, which refuses one that is cancelled. Neither waits.
function check_chunks(stream: Gio.InputStream): void {
  const cancelled = new Gio.Cancellable();
  cancelled.cancel();
  try {
    stream.read_bytes(1, cancelled);
  } catch {
    throw new Error('The connection closed before the last chunk.');
  }
}

// The decoder is wrapped in one that hides the error. One that has finished says so again, whatever it is offered.
function check_brotli(stream: Gio.InputStream): void {
  if (!(stream instanceof Gio.ConverterInputStream)) return;
  const decoder = Reflect.get(stream.get_converter(), 'base_converter') as Gio.Converter | undefined;
  try {
    const [result] =
      decoder?.convert(new Uint8Array(1), new Uint8Array(1), Gio.ConverterFlags.INPUT_AT_END) ?? [];
    if (result === undefined || result === Gio.ConverterResult.FINISHED) return;
  } catch {
    // It wants more.
  }
  throw new Error('The br data stops short.');
}
