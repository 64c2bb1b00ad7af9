import { note_used_bytes } from '../../object/used-bytes.js';
import type { NextPiece } from './streams.js';

/** Lets `save` read `contents`, and closes them if it fails, even before its first read. */
export async function with_pieces(
  contents: AsyncIterable<unknown>,
  save: (next: NextPiece) => Promise<void>,
): Promise<void> {
  const pieces = contents[Symbol.asyncIterator]();
  let fault: unknown;
  try {
    await save(async () => {
      try {
        const step = await pieces.next();
        if (step.done) return null;
        if (!(step.value instanceof Uint8Array))
          throw new TypeError('save_file() needs each piece as a Uint8Array.');
        note_used_bytes(step.value.length);
        return step.value;
      } catch (error) {
        throw (fault = error);
      }
    });
  } catch (error) {
    await Promise.allSettled([pieces.return?.()]);
    throw fault ?? error; // the save would blame the file for a GLib.Error of the source
  }
}
