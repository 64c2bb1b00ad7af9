// The files that a save makes beside its target. Their names say for which file and by which process.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { attempt } from './failures.js';
import { PRIORITY, result_of } from './streams.js';

/** The ending of such a name: what the file is for, a digest of the target's name, the process, and chance. */
const ENDING = /\.(saving|saved)-(\w{8})-((\d+)-\d+)-\w{8}$/;

export interface SideFiles {
  /** Takes the new contents, and then the target's place. */
  temporary: Gio.File;
  /** The name of the temporary file while the target is written in place. No later save removes it. */
  rescue: Gio.File;
}

export function side_files_of(target: Gio.File): SideFiles {
  const ending = `${digest_of(target)}-${process_named('self')}-${GLib.uuid_string_random().slice(0, 8)}`;
  // A name has 255 bytes at most, and a character up to 4.
  const start = [...target.get_parse_name().split('/').pop()!].slice(0, 48).join('');
  const folder = target.get_parent()!;
  return {
    temporary: folder.get_child(`.saving-${ending}`),
    rescue: folder.get_child(`${start}.saved-${ending}`),
  };
}

export function rename(from: Gio.File, to: Gio.File): void {
  const { OVERWRITE, NOFOLLOW_SYMLINKS, NO_FALLBACK_FOR_MOVE } = Gio.FileCopyFlags;
  from.move(to, OVERWRITE | NOFOLLOW_SYMLINKS | NO_FALLBACK_FOR_MOVE, null, null);
}

/** Removes the temporary files that saves of `target` left, whose processes are gone. */
export async function remove_litter(target: Gio.File): Promise<void> {
  for (const { file, is_in_use } of await find(target, 'saving'))
    if (!is_in_use) attempt(() => file.delete(null));
}

/** Whether a save other than that of `rescue` is writing `target` in place. */
export async function has_rival(target: Gio.File, rescue: Gio.File): Promise<boolean> {
  return (await find(target, 'saved')).some(({ file, is_in_use }) => is_in_use && !file.equal(rescue));
}

async function find(target: Gio.File, purpose: string): Promise<{ file: Gio.File; is_in_use: boolean }[]> {
  const folder = target.get_parent()!;
  const { NOFOLLOW_SYMLINKS } = Gio.FileQueryInfoFlags;
  const entries = attempt(() => folder.enumerate_children('standard::name', NOFOLLOW_SYMLINKS, null));
  if (!entries) return []; // a folder may be writable and not readable

  const [digest, own] = [digest_of(target), process_named('self')];
  const found = [];
  for (;;) {
    const result = await result_of((done) => entries.next_files_async(1000, PRIORITY, null, done));
    const batch = attempt(() => entries.next_files_finish(result));
    if (!batch?.length) break;
    for (const info of batch) {
      const [, its_purpose, its_digest, maker, pid] =
        ENDING.exec(info.get_attribute_as_string('standard::name')!) ?? [];
      // This process saves a file only once at a time.
      if (its_purpose === purpose && its_digest === digest)
        found.push({
          file: entries.get_child(info),
          is_in_use: maker !== own && maker === process_named(pid!),
        });
    }
  }
  entries.close(null);
  return found;
}

function digest_of(target: Gio.File): string {
  const name = target.get_uri().split('/').pop()!;
  return GLib.compute_checksum_for_string(GLib.ChecksumType.SHA1, name, -1)!.slice(0, 8);
}

/** The id of a living process with the time of its start, as an id alone is used again. */
function process_named(pid: string): string | null {
  const status = attempt(() => new TextDecoder().decode(GLib.file_get_contents(`/proc/${pid}/stat`)[1]));
  if (!status) return null;
  const fields = status.slice(status.lastIndexOf(')') + 2).split(' ');
  const [state, start] = [fields[0], fields[19]];
  return state === 'Z' ? null : `${parseInt(status)}-${start}`;
}
