import { Gio } from 'xfc-gjs';

/** Whether two names lead to one file, also through links, and also if it is yet to be made. */
export function is_same_file(a: Gio.File, b: Gio.File): boolean {
  if (a.equal(b)) return true;
  try {
    return identity_of(a) === identity_of(b);
  } catch {
    return false; // one cannot be reached, which opening or saving it will tell
  }
}

function identity_of(file: Gio.File): string {
  const [uri, folder] = [file.get_uri(), file.get_parent()];
  if (folder && !file.query_exists(null)) return identity_of(folder) + uri.slice(uri.lastIndexOf('/'));
  return (
    file.query_info('id::file', Gio.FileQueryInfoFlags.NONE, null).get_attribute_string('id::file') ?? uri
  );
}
