import { _, Gio, GLib } from 'xfc-gjs';
import { Refusal } from './refusal.js';

const MAX_LINKS = 40;

/** The file that `file` leads to. A ".." in a link counts from the real folder, so each step is followed in turn. */
export function behind_links(file: Gio.File): Gio.File {
  // GJS has no string for a path that is not UTF-8, so a path is looked at only if it must be.
  const type = file.query_file_type(Gio.FileQueryInfoFlags.NOFOLLOW_SYMLINKS, null);
  if (!file.is_native() || type !== Gio.FileType.SYMBOLIC_LINK) return file;
  const pending = file.get_path()!.split('/');
  let path = '/';
  for (let links = 0, step = pending.shift(); step !== undefined; step = pending.shift()) {
    const next = GLib.canonicalize_filename(step, path);
    if (!GLib.file_test(next, GLib.FileTest.IS_SYMLINK)) {
      path = next;
      continue;
    }
    if (++links > MAX_LINKS) throw new Refusal(_('It is a link that leads to itself.'));
    const destination = GLib.file_read_link(next);
    if (destination.startsWith('/')) path = '/';
    pending.unshift(...destination.split('/'));
  }
  return Gio.File.new_for_path(path);
}
