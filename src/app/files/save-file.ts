'use deferred';

import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { hold_exit } from '../../object/pending-work.js';
import { behind_links } from './links.js';
import { at_once, save_local } from './local.js';
import type { SaveOptions } from './options.js';
import { with_pieces } from './pieces.js';
import { save_remote } from './remote.js';
import { identity_of } from './target.js';

/** The last save that was asked for, of each file that has one under way. */
const last_saves = new Map<string, Promise<unknown>>();

/**
 * Gives a file new contents and keeps who may use it, or rejects with a `GLib.Error`. Neither a failure nor a kill
 * loses both the old contents and the new. A string is saved as UTF-8. Saves of one file run in the order of their calls.
 * An async iterable, such as the body of a response, is written as it comes, and takes its turn when it has ended.
 *
 * @example await save_file(Gio.File.new_for_path('notes.txt'), 'Buy milk\n');
 */
export async function save_file(
  file: Gio.File,
  contents: string | Uint8Array | AsyncIterable<Uint8Array>,
  options: SaveOptions = {},
): Promise<void> {
  if (!(file instanceof Gio.File))
    throw new TypeError('save_file() needs a Gio.File. Make one with Gio.File.new_for_path().');
  const is_local = file.is_native();
  const save = is_local ? save_local : save_remote;
  if (typeof contents === 'string' || contents instanceof Uint8Array) {
    const bytes = typeof contents === 'string' ? new TextEncoder().encode(contents) : contents.slice();
    const target = is_local ? behind_links(file) : file;
    return in_turn(target, () => save(target, bytes, options, at_once));
  }
  if (!contents?.[Symbol.asyncIterator])
    throw new TypeError(
      'save_file() needs a string or a Uint8Array as the contents, or an async iterable of Uint8Arrays.',
    );
  // Pieces may never end, so neither other saves nor the program's end wait until the last has come.
  return with_pieces(contents, (next) => {
    const target = is_local ? behind_links(file) : file;
    return save(target, next, options, (step) => in_turn(target, step));
  });
}

async function in_turn(file: Gio.File, save: () => Promise<void>): Promise<void> {
  const key = file.is_native() ? identity_of(file) : file.get_uri();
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
