// Files for the tests inside GJS. They go with the private desktop's home.
import { Gio, GLib } from 'xfc-gjs';

export const utf8 = (text) => [...new TextEncoder().encode(text)];

export function new_folder() {
  const folder = Gio.File.new_for_path(`${GLib.get_home_dir()}/${GLib.uuid_string_random()}`);
  folder.make_directory(null);
  return folder;
}

/** A file with `contents`, a string or a list of bytes. */
export function file_with(contents, name = 'a.txt', folder = new_folder()) {
  const file = folder.get_child(name);
  GLib.file_set_contents(
    file.get_path(),
    typeof contents === 'string' ? contents : Uint8Array.from(contents),
  );
  return file;
}

export const bytes_of = (file) => [...file.load_contents(null)[1]];
export const text_of = (file) => new TextDecoder().decode(file.load_contents(null)[1]);

/** Runs a command in `folder`, and gives what it printed. */
export function run_in(folder, ...command) {
  const [, stdout, stderr, status] = GLib.spawn_sync(
    folder.get_path(),
    command,
    null,
    GLib.SpawnFlags.SEARCH_PATH,
    null,
  );
  if (status !== 0) throw new Error(new TextDecoder().decode(stderr));
  return new TextDecoder().decode(stdout).trim();
}
