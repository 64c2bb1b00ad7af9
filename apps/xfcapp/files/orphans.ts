// The drafts that an earlier run left behind.
import { Gio, GLib } from 'xfc-gjs';
import { decode_draft, type Draft } from './draft-format.js';
import { delete_draft, find_orphans } from './draft-store.js';
import { inspect, stamp_of, stamp_on_disk } from './read.js';
import { encode } from './text-format.js';

export interface Orphan extends Draft {
  draft_file: Gio.File;
  /** The file that the text belongs to. */
  file: Gio.File | null;
  time: GLib.DateTime;
}

/** Those that can be restored, the newest first, and those that cannot be read, which are left alone. */
export async function read_orphans(): Promise<{
  orphans: Orphan[];
  unreadable: [Gio.File, error: unknown][];
}> {
  const orphans: Orphan[] = [];
  const unreadable: [Gio.File, unknown][] = [];
  for (const draft_file of find_orphans())
    try {
      const orphan = await read_orphan(draft_file);
      if (await is_saved(orphan)) delete_draft(draft_file);
      else orphans.push(orphan);
    } catch (error) {
      if (draft_file.query_exists(null)) unreadable.push([draft_file, error]);
    }
  return { orphans: orphans.sort((a, b) => b.time.compare(a.time)), unreadable };
}

async function read_orphan(draft_file: Gio.File): Promise<Orphan> {
  const info = await inspect(draft_file, 'time::*');
  const [bytes] = await draft_file.load_contents_async(null);
  const draft = decode_draft(bytes);
  const file = draft.uri === null ? null : Gio.File.new_for_uri(draft.uri);
  return {
    ...draft,
    draft_file,
    file,
    time: info?.get_modification_date_time() ?? GLib.DateTime.new_now_utc(),
  };
}

/** The program may have ended between a save and the deletion of its draft. */
async function is_saved({ file, text, format }: Orphan): Promise<boolean> {
  try {
    const bytes = encode(text, format);
    if (!file || (await inspect(file, 'standard::size'))?.get_size() !== bytes.length) return false;
    return (await stamp_on_disk(file)) === stamp_of(bytes);
  } catch {
    return false;
  }
}
