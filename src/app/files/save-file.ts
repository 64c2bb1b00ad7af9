import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { hold_exit } from '../../object/pending-work.js';
import { behind_links } from './links.js';
import { save_local } from './local.js';
import type { SaveOptions } from './options.js';
import { save_remote } from './remote.js';
import { identity_of } from './target.js';

/** The last save that was asked for, of each file that has one under way. */
const last_saves = new Map<string, Promise<unknown>>();

/**
 * Gives a file new contents and keeps who may use it, or rejects with a `GLib.Error`. Neither a failure nor a kill
 * loses both the old contents and the new. A string is saved as UTF-8. Saves of one file run in the order of their calls.
 *
 * @example await save_file(Gio.File.new_for_path('notes.txt'), 'Buy milk\n');
 */
export async function save_file(
  file: Gio.File,
  contents: string | Uint8Array,
  options: SaveOptions = {},
): Promise<void> {
  if (!(file instanceof Gio.File))
    throw new TypeError('save_file() needs a Gio.File. Make one with Gio.File.new_for_path().');
  if (typeof contents !== 'string' && !(contents instanceof Uint8Array))
    throw new TypeError('save_file() needs a string or a Uint8Array as the contents.');
  const bytes = typeof contents === 'string' ? new TextEncoder().encode(contents) : contents.slice();
  if (!file.is_native()) return in_turn(file.get_uri(), () => save_remote(file, bytes, options));
  const target = behind_links(file);
  return in_turn(identity_of(target), () => save_local(target, bytes, options));
}

async function in_turn(key: string, save: () => Promise<void>): Promise<void> {
  const saving = (last_saves.get(key) ?? Promise.resolve()).then(save, save);
  last_saves.set(key, saving);
  const { stack } = new Error();
  try {
    await hold_exit('save_file()', saving);
  } catch (error) {
    // Gio's own stack leads only to the main loop.
    throw error instanceof GLib.Error ? Object.defineProperty(error, 'stack', { value: stack }) : error;
  } finally {
    if (last_saves.get(key) === saving) last_saves.delete(key);
  }
}
