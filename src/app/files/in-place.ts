// Writing over a file, for when a new one in its place would not have the same access or the same names.
'use deferred';

import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { attempt, failure, naming } from './failures.js';
import { has_rival, rename, type SideFiles } from './side-files.js';
import { opened_by, rewrite, write_all, type Contents } from './streams.js';

/** How often a save waits for another process, for 50 ms on average. */
const MAX_WAITS = 200;

const { NONE } = Gio.FileQueryInfoFlags;

/** The temporary file must have `bytes` on the disk. It is kept until `target` has them too. */
export async function write_in_place(target: Gio.File, bytes: Contents, sides: SideFiles): Promise<void> {
  const stream = target.open_readwrite(null);
  const file = opened_by(stream);
  let is_intact = true;
  try {
    await take_turn(target, sides);
    const old = file.query_info('standard::size,unix::mode', NONE, null);
    try {
      // The file grows first, so that a full disk shows while the old contents can still be had back.
      await append(stream, bytes, old.get_size()).catch((error: unknown) => {
        stream.truncate(old.get_size(), null);
        throw naming(error, target);
      });
      is_intact = false;
      await rewrite(stream, bytes);
      is_intact = true;
    } finally {
      // A write clears the setuid and setgid bits.
      const mode = old.get_attribute_uint32('unix::mode');
      if (mode & 0o6000) attempt(() => file.set_attribute_uint32('unix::mode', mode, NONE, null));
    }
  } catch (error) {
    throw is_intact ? error : naming(error, target, sides.rescue);
  } finally {
    if (is_intact) attempt(() => sides.rescue.delete(null));
    attempt(() => stream.close(null));
  }
}

/** Two processes that wrote at once would mix their contents. Each shows its rescue file, and then looks for another's. */
async function take_turn(target: Gio.File, { temporary, rescue }: SideFiles): Promise<void> {
  for (let waits = 0; waits < MAX_WAITS; waits++) {
    rename(temporary, rescue);
    if (!(await has_rival(target))) return;
    rename(rescue, temporary);
    await new Promise<void>((resolve) => setTimeout(resolve, Math.random() * 100));
  }
  throw failure(Gio.IOErrorEnum.BUSY, target, 'another program is saving it');
}

async function append(stream: Gio.FileIOStream, bytes: Contents, start: number): Promise<void> {
  stream.seek(0, GLib.SeekType.END, null);
  await write_all(stream.get_output_stream(), bytes, undefined, start);
}
