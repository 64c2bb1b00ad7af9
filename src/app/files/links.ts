// GJS has no string for a path that is not UTF-8, so paths are handled as URIs.
'use deferred';

import Gio from 'gi://Gio?version=2.0';
import { attempt, failure } from './failures.js';

const MAX_LINKS = 40;
const STICKY_AND_PUBLIC = 0o1002;

/** The file that `file` leads to. A ".." in a link counts from the real folder, so each step is followed in turn. */
export function behind_links(file: Gio.File): Gio.File {
  const root = Gio.File.new_for_path('/');
  const pending = file.get_uri().split('/').slice(3);
  let place = root;
  for (let links = 0, step = pending.shift(); step !== undefined; step = pending.shift()) {
    const next = Gio.File.new_for_uri(`${place.get_uri().replace(/\/$/, '')}/${step}`);
    const info = look_at(next);
    if (!info?.has_attribute('standard::symlink-target')) {
      place = next;
      continue;
    }
    if (++links > MAX_LINKS) throw failure(Gio.IOErrorEnum.TOO_MANY_LINKS, file, 'its links form a loop');
    if (pending.length === 0 && is_planted(info, place))
      throw failure(Gio.IOErrorEnum.PERMISSION_DENIED, file, 'it is another user’s link in a public folder');
    const destination = info.get_attribute_as_string('standard::symlink-target')!;
    if (destination.startsWith('/')) place = root;
    pending.unshift(...destination.split('/').map(uri_escaped));
  }
  return place;
}

function look_at(file: Gio.File): Gio.FileInfo | null {
  const attributes = 'standard::symlink-target,unix::uid,unix::mode';
  return attempt(() => file.query_info(attributes, Gio.FileQueryInfoFlags.NOFOLLOW_SYMLINKS, null));
}

/** Linux does not follow a stranger's link in a folder such as /tmp, and following it by hand must not either. */
function is_planted(link: Gio.FileInfo, folder: Gio.File): boolean {
  const info = look_at(folder);
  if (!info || (info.get_attribute_uint32('unix::mode') & STICKY_AND_PUBLIC) !== STICKY_AND_PUBLIC)
    return false;
  const trusted = [new Gio.Credentials().get_unix_user(), info.get_attribute_uint32('unix::uid')];
  return !trusted.includes(link.get_attribute_uint32('unix::uid'));
}

/** Gio gives a backslash, and each byte that is not printable ASCII, as \xNN. */
function uri_escaped(name: string): string {
  return encodeURIComponent(name).replaceAll('%5Cx', '%');
}
