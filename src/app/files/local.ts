// Gio's own replace() loses a local file's access list, and leaves its temporary file when it is killed. Where it
// cannot rename, it empties the old file before the new contents are anywhere. So only other files are left to it.
'use deferred';

import Gio from 'gi://Gio?version=2.0';
import { copy_access } from './access.js';
import { attempt, has_code, naming } from './failures.js';
import { write_in_place } from './in-place.js';
import { flags_for, type SaveOptions } from './options.js';
import { remove_litter, rename, side_files_of } from './side-files.js';
import { opened_by, rewrite, type NextPiece } from './streams.js';
import { has_hard_links, inspect } from './target.js';
import { start_watcher } from './watcher.js';

/** Runs the last step of a save, when earlier saves of that file have ended. */
export type Turn = (step: () => Promise<void>) => Promise<void>;

export const at_once: Turn = (step) => step();

export async function save_local(
  target: Gio.File,
  bytes: Uint8Array | NextPiece,
  options: SaveOptions,
  turn: Turn,
): Promise<void> {
  const flags = flags_for((await inspect(target)) !== null || options.private);
  await remove_litter(target);
  const sides = side_files_of(target);
  const watcher = start_watcher(target, sides);
  let stream: Gio.FileIOStream | undefined;
  try {
    stream = create(sides.temporary, flags, target);
    await rewrite(stream, bytes, options.progress).catch((error: unknown) => {
      throw naming(error, target);
    });
    await turn(async () => {
      if (await inspect(target)) await options.before_replace?.();
      const old = await inspect(target); // as it is by now
      const is_alike = !old || (!has_hard_links(old) && copy_access(old, opened_by(stream!)));
      if (!(is_alike && takes_place(sides.temporary, target)))
        await write_in_place(target, typeof bytes === 'function' ? stream! : bytes, sides);
    });
  } finally {
    attempt(() => stream?.close(null));
    attempt(() => sides.temporary.delete(null));
    watcher?.force_exit();
    watcher?.get_stdin_pipe()!.close(null);
  }
}

function create(temporary: Gio.File, flags: Gio.FileCreateFlags, target: Gio.File): Gio.FileIOStream {
  try {
    return temporary.create_readwrite(flags, null);
  } catch (error) {
    throw naming(error, target);
  }
}

/** Renames, unless `target` is a mount point, as a single file in a container is. */
function takes_place(temporary: Gio.File, target: Gio.File): boolean {
  try {
    rename(temporary, target);
    return true;
  } catch (error) {
    if (has_code(error, Gio.IOErrorEnum.BUSY)) return false;
    throw error;
  }
}
