// A GVfs backend keeps a file's access as well as it can. But it puts a write that fails halfway in the old file's
// place, so the new contents are first saved on this machine.
'use deferred';

import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { attempt, naming } from './failures.js';
import { at_once, save_local, type Turn } from './local.js';
import { flags_for, type SaveOptions } from './options.js';
import { side_files_of } from './side-files.js';
import { fill, start_replacing, type NextPiece } from './streams.js';
import { inspect } from './target.js';

export async function save_remote(
  file: Gio.File,
  bytes: Uint8Array | NextPiece,
  options: SaveOptions,
  turn: Turn,
): Promise<void> {
  await inspect(file);
  const folder = Gio.File.new_for_path(`${GLib.get_user_state_dir()}/unfinished-saves`);
  const { rescue } = side_files_of(file, folder);
  GLib.mkdir_with_parents(folder.get_path()!, 0o700);
  await save_local(rescue, bytes, { private: true }, at_once);

  let is_intact = true;
  let copy: Gio.FileIOStream | undefined;
  try {
    await turn(async () => {
      const contents = typeof bytes === 'function' ? (copy = rescue.open_readwrite(null)) : bytes;
      if (await inspect(file)) await options.before_replace?.();
      const stream = await start_replacing(file, flags_for(options.private));
      is_intact = false;
      await fill(stream, contents, options.progress);
      is_intact = true;
    });
  } catch (error) {
    throw is_intact ? error : naming(error, file, rescue);
  } finally {
    attempt(() => copy?.close(null));
    if (is_intact) attempt(() => rescue.delete(null));
  }
}
