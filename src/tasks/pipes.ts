// The pipes of a subprocess block, so each is touched only when it is ready, and for no more than it is sure to take.
import type Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';

/** PIPE_BUF, for which a writable pipe has room. */
const WRITE_SIZE = 4096;
const READ_SIZE = 16_384;

/** As many steps as empty the largest pipe. */
const STEPS_FOR_A_PIPE = 2 ** 20 / READ_SIZE;

/** Writes `bytes` as fast as they are read, and closes the pipe. The function that it gives closes it early. */
export function feed(pipe: Gio.OutputStream, bytes: Uint8Array): () => void {
  const stream = pipe as Gio.PollableOutputStream;
  let done = 0;
  return pump(stream, () => {
    try {
      for (let step = 0; step < STEPS_FOR_A_PIPE && done < bytes.length && stream.is_writable(); step++)
        done += stream.write(bytes.subarray(done, done + WRITE_SIZE), null);
      return done < bytes.length;
    } catch {
      return false; // a process need not read all of its input
    }
  });
}

export interface Reader {
  /** Reads what is still in the pipe. Its end is not awaited, as a process that the command left behind may hold it. */
  readonly drain: () => void;
  readonly close: () => void;
}

export function read(pipe: Gio.InputStream, take: (chunk: Uint8Array) => void): Reader {
  const stream = pipe as Gio.PollableInputStream;
  const step = (): boolean => {
    const chunk = stream.read_bytes(READ_SIZE, null).toArray();
    if (chunk.length > 0) take(chunk);
    return chunk.length > 0;
  };
  const drain = (): void => {
    for (let count = 0; count < STEPS_FOR_A_PIPE; count++)
      if (stream.is_closed() || !stream.is_readable() || !step()) break;
  };
  return { drain, close: pump(stream, step) };
}

/** Calls `step` whenever the stream is ready, after input and drawing, until that gives false. */
function pump(stream: Gio.PollableInputStream | Gio.PollableOutputStream, step: () => boolean): () => void {
  const source = stream.create_source(null);
  const close = (): void => {
    source.destroy();
    stream.close(null);
  };
  source.set_priority(GLib.PRIORITY_DEFAULT_IDLE);
  source.set_callback(() => step() || (close(), GLib.SOURCE_REMOVE));
  source.attach(null);
  return close;
}
