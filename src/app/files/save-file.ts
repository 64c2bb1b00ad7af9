import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';

/** What `save_file()` takes besides the file and its contents. */
export interface SaveOptions {
  /** A file that the save makes is for the user alone. One that exists keeps its access. */
  private?: boolean | undefined;
}

/**
 * Gives a file new contents in one step, or rejects with a `GLib.Error`. A string is saved as UTF-8.
 *
 * @example await save_file(Gio.File.new_for_path('notes.txt'), 'Buy milk\n');
 */
export async function save_file(
  file: Gio.File,
  contents: string | Uint8Array,
  options: SaveOptions = {},
): Promise<void> {
  const bytes = new GLib.Bytes(typeof contents === 'string' ? new TextEncoder().encode(contents) : contents);
  const flags = options.private ? Gio.FileCreateFlags.PRIVATE : Gio.FileCreateFlags.NONE;
  if (bytes.get_size() === 0) return void file.replace(null, false, flags, null).close(null);
  const result = await new Promise<Gio.AsyncResult>((resolve) =>
    file.replace_contents_bytes_async(bytes, null, false, flags, null, (_file, result) => resolve(result)),
  );
  file.replace_contents_finish(result);
}
