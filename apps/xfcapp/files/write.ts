// Gio's own replace() writes over the old file when it cannot make a new one beside it, or when that file has
// hard links or is reached by a symbolic one. A failure then loses both versions. This never does.
import { _, Gio, GLib } from 'xfc-gjs';
import { behind_links } from './links.js';
import { CHUNK, type Progress } from './progress.js';
import { inspect, stamp_on_disk } from './read.js';
import { ChangedOnDisk, Refusal } from './refusal.js';

const PRIORITY = GLib.PRIORITY_DEFAULT;

/** Says from its stamp whether what is on disk may be replaced. */
export type Consent = (stamp: string) => boolean;

/** Gives `file` these bytes in one step, or throws and leaves it as it was. */
export async function write_file(
  file: Gio.File,
  bytes: Uint8Array,
  consent: Consent,
  progress: Progress,
): Promise<void> {
  const target = behind_links(file);
  const old = await inspect(target, 'access::can-write,unix::mode,unix::uid,unix::gid,xattr::*,xattr-sys::*');
  if (old?.has_attribute('access::can-write') && !old.get_attribute_boolean('access::can-write'))
    throw new Refusal(_('The file is read-only.'));

  const draft = target.get_parent()!.get_child(`.xfcapp-${GLib.uuid_string_random()}`);
  try {
    await fill(draft, bytes, old ? Gio.FileCreateFlags.PRIVATE : Gio.FileCreateFlags.NONE, progress);
    if (old) copy_attributes(old, draft);
    if (target.query_exists(null) && !consent(await stamp_on_disk(target)))
      throw new ChangedOnDisk(_('Another program has changed it since it was opened.'));
    const { OVERWRITE, NOFOLLOW_SYMLINKS, NO_FALLBACK_FOR_MOVE } = Gio.FileCopyFlags;
    draft.move(target, OVERWRITE | NOFOLLOW_SYMLINKS | NO_FALLBACK_FOR_MOVE, null, null);
  } catch (error) {
    if (draft.query_exists(null)) draft.delete(null);
    throw error;
  }
}

async function fill(
  draft: Gio.File,
  bytes: Uint8Array,
  flags: Gio.FileCreateFlags,
  progress: Progress,
): Promise<void> {
  // Gio waits for the disk only when it closes a file that replaces one with contents.
  const placeholder = draft.create(flags, null);
  try {
    placeholder.write_all(new Uint8Array(1), null);
  } finally {
    placeholder.close(null);
  }
  const stream = await draft.replace_async(null, false, flags, PRIORITY, null);
  try {
    for (let written = 0; written < bytes.length; progress(written / bytes.length)) {
      const chunk = new GLib.Bytes(bytes.subarray(written, written + CHUNK));
      written += await stream.write_bytes_async(chunk, PRIORITY, null);
    }
  } finally {
    await stream.close_async(PRIORITY, null);
  }
}

/** Copies the owner, the access list and the mode, as far as the user and the file system allow. */
function copy_attributes(old: Gio.FileInfo, draft: Gio.File): void {
  const attempt = (work: () => unknown): void => {
    try {
      work();
    } catch {
      // Only root gives a file away, and FAT has no modes. What is lost then was never the user's to set.
    }
  };
  const { NONE } = Gio.FileQueryInfoFlags;
  const copy_number = (name: string): void =>
    attempt(
      () =>
        old.has_attribute(name) &&
        draft.set_attribute_uint32(name, old.get_attribute_uint32(name), NONE, null),
    );

  copy_number('unix::gid');
  copy_number('unix::uid');
  for (const name of old.list_attributes(null)?.filter((name) => name.startsWith('xattr')) ?? [])
    attempt(() => draft.set_attribute_string(name, old.get_attribute_string(name)!, NONE, null));
  copy_number('unix::mode'); // last, since a change of owner clears some of its bits
}
