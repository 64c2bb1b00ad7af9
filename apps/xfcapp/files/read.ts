import { _, Gio, GLib } from 'xfc-gjs';
import { has_code } from './error-codes.js';
import { CHUNK, type Progress } from './progress.js';
import { Refusal } from './refusal.js';
import { require_text } from './text-format.js';

export const MAX_BYTES = 64_000_000;

const PRIORITY = GLib.PRIORITY_DEFAULT;

/** The `attributes` of what `file` leads to, or null if that is not there. Anything but a plain file is refused. */
export async function inspect(file: Gio.File, attributes: string): Promise<Gio.FileInfo | null> {
  let info;
  try {
    info = await file.query_info_async(
      `standard::type,${attributes}`,
      Gio.FileQueryInfoFlags.NONE,
      PRIORITY,
      null,
    );
    // Gio describes the link itself if it cannot follow it. Opening it tells why.
    if (info.get_file_type() === Gio.FileType.SYMBOLIC_LINK)
      (await file.read_async(PRIORITY, null)).close(null);
  } catch (error) {
    if (has_code(error, Gio.IOErrorEnum.NOT_FOUND)) return null;
    if (has_code(error, Gio.IOErrorEnum.TOO_MANY_LINKS))
      throw new Refusal(_('It is a link that leads to itself.'));
    throw error;
  }
  if (info.get_file_type() === Gio.FileType.DIRECTORY) throw new Refusal(_('It is a folder.'));
  if (info.get_file_type() !== Gio.FileType.REGULAR) throw new Refusal(_('It is not a regular file.'));
  return info;
}

/** The bytes of a text file, or null if there is no such file. A binary or huge one is refused before it is read. */
export async function read_file(file: Gio.File, progress: Progress): Promise<Uint8Array | null> {
  const size = (await inspect(file, 'standard::size'))?.get_size();
  if (size === undefined) return null;
  require_size(size);

  const all = Gio.MemoryOutputStream.new_resizable();
  for await (const chunk of chunks_of(file)) {
    if (all.get_data_size() === 0) require_text(chunk.toArray());
    all.write_bytes(chunk, null);
    require_size(all.get_data_size()); // the file may be growing
    progress(Math.min(1, all.get_data_size() / size));
  }
  all.close(null);
  return all.steal_as_bytes().toArray();
}

/** What tells one version of a file from another. A time would miss a change within the clock's tick. */
export function stamp_of(bytes: Uint8Array): string {
  return GLib.compute_checksum_for_data(GLib.ChecksumType.SHA1, bytes)!;
}

export async function stamp_on_disk(file: Gio.File): Promise<string> {
  const checksum = new GLib.Checksum(GLib.ChecksumType.SHA1);
  for await (const chunk of chunks_of(file)) checksum.update(chunk.toArray());
  return checksum.get_string();
}

async function* chunks_of(file: Gio.File): AsyncGenerator<GLib.Bytes> {
  const stream = await file.read_async(PRIORITY, null);
  try {
    for (;;) {
      const chunk = await stream.read_bytes_async(CHUNK, PRIORITY, null);
      if (chunk.toArray().length === 0) return; // after get_size(), GJS 1.74 would never free it
      yield chunk;
    }
  } finally {
    stream.close(null);
  }
}

function require_size(size: number): void {
  if (size > MAX_BYTES)
    throw new Refusal(_('It is larger than {size}.', { size: GLib.format_size(MAX_BYTES) }));
}
