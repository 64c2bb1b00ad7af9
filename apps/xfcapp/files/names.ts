// What a file is called on screen.
import { _, GLib, type Gio } from 'xfc-gjs';

export function name_of(file: Gio.File | null): string {
  return file ? GLib.path_get_basename(path_of(file)) : _('Untitled');
}

export function path_of(file: Gio.File): string {
  const name = file.get_parse_name();
  // A path that is not printable UTF-8 comes as a URI.
  const text = name.startsWith('/') ? name : name.split('/').map(unescaped).join('/');
  return text.replace(/\p{Cc}/gu, '\uFFFD');
}

function unescaped(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
