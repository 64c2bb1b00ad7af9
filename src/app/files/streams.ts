import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { result_of } from '../../object/async-result.js';
import { attempt } from './failures.js';

export const PRIORITY = GLib.PRIORITY_DEFAULT;

/** How many bytes are written between two turns of the main loop. */
const CHUNK = 512 * 1024;

type Progress = (fraction: number) => void;

/** Gives null at the end. */
export type NextPiece = () => Promise<Uint8Array | null>;

/** Bytes in memory, bytes that have yet to arrive, or those of an open file. */
export type Contents = Uint8Array | NextPiece | Gio.FileIOStream;

/** A name for the file that `stream` has open, which nobody can point elsewhere. */
export function opened_by(stream: Gio.IOStream): Gio.File {
  const output = stream.get_output_stream() as Gio.OutputStream & { get_fd(): number };
  return Gio.File.new_for_path(`/proc/self/fd/${output.get_fd()}`);
}

/** @param start how many bytes to leave out, of contents that have arrived */
export async function write_all(
  stream: Gio.OutputStream,
  bytes: Contents,
  progress?: Progress,
  start = 0,
): Promise<void> {
  if (bytes instanceof Uint8Array) {
    for (let written = start; written < bytes.length; progress?.(written / bytes.length)) {
      const chunk = new GLib.Bytes(bytes.subarray(written, written + CHUNK));
      written += stream.write_bytes_finish(
        await result_of((done) => stream.write_bytes_async(chunk, PRIORITY, null, done)),
      );
    }
    return;
  }
  if (typeof bytes === 'function') for (let piece; (piece = await bytes());) await write_all(stream, piece);
  else {
    bytes.seek(start, GLib.SeekType.SET, null);
    const [input, { NONE }] = [bytes.get_input_stream(), Gio.OutputStreamSpliceFlags];
    stream.splice_finish(await result_of((done) => stream.splice_async(input, NONE, PRIORITY, null, done)));
  }
  progress?.(1);
}

export async function start_replacing(file: Gio.File, flags: Gio.FileCreateFlags): Promise<Gio.OutputStream> {
  return file.replace_finish(
    await result_of((done) => file.replace_async(null, false, flags, PRIORITY, null, done)),
  );
}

/** Writes and closes. */
export async function fill(stream: Gio.OutputStream, bytes: Contents, progress?: Progress): Promise<void> {
  try {
    await write_all(stream, bytes, progress);
  } catch (error) {
    // Pieces go only to a temporary file. Closing would flush all of them while the window waits.
    if (typeof bytes === 'function') attempt(() => (stream as Gio.FileOutputStream).truncate(0, null));
    // A plain close would say that the contents are complete.
    const cancelled = new Gio.Cancellable();
    cancelled.cancel();
    attempt(() => stream.close(cancelled));
    throw error;
  }
  stream.close_finish(await result_of((done) => stream.close_async(PRIORITY, null, done)));
}

/** Gives the file that `stream` has open just these bytes, and flushes them. */
export async function rewrite(stream: Gio.IOStream, bytes: Contents, progress?: Progress): Promise<void> {
  // Gio calls fsync() only as it closes a replacement. It can make no temporary file in /proc, so this one is in place.
  await fill(await start_replacing(opened_by(stream), Gio.FileCreateFlags.NONE), bytes, progress);
}
