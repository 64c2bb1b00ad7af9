'use deferred';

import Gio from 'gi://Gio?version=2.0';
import { result_of } from '../../object/async-result.js';
import { ACCESS } from './access.js';
import { attempt, failure, has_code } from './failures.js';
import { PRIORITY } from './streams.js';

/** What is known of `file`, or null if it is not there. One that must not be saved to is refused. */
export async function inspect(file: Gio.File): Promise<Gio.FileInfo | null> {
  const attributes = `standard::type,access::can-write,unix::nlink,${ACCESS}`;
  const result = await result_of((done) =>
    file.query_info_async(attributes, Gio.FileQueryInfoFlags.NONE, PRIORITY, null, done),
  );
  let info;
  try {
    info = file.query_info_finish(result);
  } catch (error) {
    if (has_code(error, Gio.IOErrorEnum.NOT_FOUND)) return null;
    throw error;
  }
  const type = info.get_file_type();
  if (type === Gio.FileType.DIRECTORY) throw failure(Gio.IOErrorEnum.IS_DIRECTORY, file, 'it is a folder');
  if (type !== Gio.FileType.REGULAR)
    throw failure(Gio.IOErrorEnum.NOT_REGULAR_FILE, file, 'it is not a regular file');
  if (info.has_attribute('access::can-write') && !info.get_attribute_boolean('access::can-write'))
    throw failure(Gio.IOErrorEnum.PERMISSION_DENIED, file, 'it is read-only');
  return info;
}

/** What all names of a file share. Only one with hard links keeps its inode through a save. */
export function identity_of(target: Gio.File): string {
  const info = attempt(() => target.query_info('unix::nlink,id::file', Gio.FileQueryInfoFlags.NONE, null));
  return info && has_hard_links(info) ? info.get_attribute_string('id::file')! : target.get_uri();
}

export function has_hard_links(info: Gio.FileInfo): boolean {
  return info.get_attribute_uint32('unix::nlink') > 1;
}
