// The files that a save makes beside its target. Their names say for which file, and end in a tag of the process.
'use deferred';

import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { result_of } from '../../object/async-result.js';
import { attempt } from './failures.js';
import { start_shell } from './shell.js';

/** A process's id and its time of start, and then digits of chance. */
const TAG = /^\d+-\d+-\w{8}$/gm;

// Listing a folder of 10,000 files takes GJS some tenths of a second, and a shell some thousandths.
const PRINT_TAGS = `start=$(printf %b "$1"); for file in "$start"*; do printf '%s\\n' "\${file#"$start"}"; done`;

export interface SideFiles {
  /** Takes the new contents, and then the target's place. */
  temporary: Gio.File;
  /** The name of the temporary file while the target is written in place. No later save removes it. */
  rescue: Gio.File;
}

export function side_files_of(target: Gio.File, folder?: Gio.File): SideFiles {
  return named(target, `${process_named('self')}-${GLib.uuid_string_random().slice(0, 8)}`, folder);
}

export function rename(from: Gio.File, to: Gio.File): void {
  const { OVERWRITE, NOFOLLOW_SYMLINKS, NO_FALLBACK_FOR_MOVE } = Gio.FileCopyFlags;
  from.move(to, OVERWRITE | NOFOLLOW_SYMLINKS | NO_FALLBACK_FOR_MOVE, null, null);
}

/** Removes the temporary files that saves of `target` left, whose processes are gone. */
export async function remove_litter(target: Gio.File): Promise<void> {
  for (const tag of await tags_after(named(target, '').temporary))
    if (!is_in_use(tag)) attempt(() => named(target, tag).temporary.delete(null));
}

/** Whether another process is writing `target` in place. */
export async function has_rival(target: Gio.File): Promise<boolean> {
  const own = `${process_named('self')}-`; // this one replaces a file only once at a time
  return (await tags_after(named(target, '').rescue)).some((tag) => is_in_use(tag) && !tag.startsWith(own));
}

function named(target: Gio.File, tag: string, folder = target.get_parent()!): SideFiles {
  const name = target.get_uri().split('/').pop()!;
  const digest = GLib.compute_checksum_for_string(GLib.ChecksumType.SHA1, name, -1)!.slice(0, 8);
  // A name has 255 bytes at most, and a character up to 4.
  const start = [...target.get_parse_name().split('/').pop()!].slice(0, 48).join('');
  return {
    temporary: folder.get_child(`.saving-${digest}-${tag}`),
    rescue: folder.get_child(`${start}.saved-${digest}-${tag}`),
  };
}

/** The tags of the files whose names begin as that of `start` does. */
async function tags_after(start: Gio.File): Promise<string[]> {
  const shell = start_shell(PRINT_TAGS, [start], Gio.SubprocessFlags.STDOUT_PIPE);
  if (!shell) return [];
  const result = await result_of((done) => shell.communicate_utf8_async(null, null, done));
  const printed = attempt(() => shell.communicate_utf8_finish(result)[1]);
  return printed?.match(TAG) ?? [];
}

/** Whether a process that still runs made `tag`. */
function is_in_use(tag: string): boolean {
  return tag.startsWith(`${process_named(String(parseInt(tag)))}-`);
}

/** The id of a living process with the time of its start, as an id alone is used again. */
function process_named(pid: string): string | null {
  const status = attempt(() => new TextDecoder().decode(GLib.file_get_contents(`/proc/${pid}/stat`)[1]));
  if (!status) return null;
  const fields = status.slice(status.lastIndexOf(')') + 2).split(' ');
  const [state, start] = [fields[0], fields[19]];
  return state === 'Z' ? null : `${parseInt(status)}-${start}`;
}
