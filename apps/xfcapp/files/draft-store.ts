// Where drafts lie. Each process has a folder of its own, so those in the folder of one that has ended are orphans.
import { Gio, GLib, save_file } from 'xfc-gjs';
import { has_code } from './error-codes.js';
import { is_running, own_process } from './processes.js';

const drafts_folder = (): Gio.File => Gio.File.new_for_path(`${GLib.get_user_state_dir()}/xfcapp/drafts`);

/** A name for a draft of this process. */
export function new_draft_file(): Gio.File {
  return drafts_folder().get_child(own_process()).get_child(`${GLib.uuid_string_random()}.draft`);
}

export async function write_draft(file: Gio.File, bytes: Uint8Array): Promise<void> {
  make_folder_for(file);
  await save_file(file, bytes, { private: true });
}

export function delete_draft(file: Gio.File): void {
  unless_gone(() => file.delete(null));
}

/** Makes an orphan this process's own, and gives its new name. Null means that another process was quicker. */
export function adopt_draft(orphan: Gio.File): Gio.File | null {
  const file = new_draft_file();
  make_folder_for(file);
  const moved = unless_gone(() => orphan.move(file, Gio.FileCopyFlags.NONE, null, null));
  return moved ? file : null;
}

/** The drafts of processes that have ended. What else those left, half a write or an empty folder, is cleared away. */
export function find_orphans(): Gio.File[] {
  return children_of(drafts_folder())
    .filter((folder) => !is_running(base_of(folder)))
    .flatMap((folder) => {
      const files = children_of(folder);
      for (const file of files) if (base_of(file).startsWith('.')) GLib.unlink(file.get_path()!);
      GLib.rmdir(folder.get_path()!);
      return files.filter((file) => /^[^.].*\.draft$/.test(base_of(file)));
    });
}

/** A failure shows when the file is written, with its reason. */
function make_folder_for(file: Gio.File): void {
  GLib.mkdir_with_parents(file.get_parent()!.get_path()!, 0o700);
}

function children_of(folder: Gio.File): Gio.File[] {
  const { NONE } = Gio.FileQueryInfoFlags;
  if (folder.query_file_type(NONE, null) !== Gio.FileType.DIRECTORY) return [];
  const entries = unless_gone(() => folder.enumerate_children('standard::name', NONE, null));
  const children: Gio.File[] = [];
  for (let info; (info = entries?.next_file(null));) children.push(entries!.get_child(info));
  entries?.close(null);
  return children;
}

const base_of = (file: Gio.File): string => GLib.path_get_basename(file.get_uri());

/** Two processes may be at the same orphan. */
function unless_gone<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (has_code(error, Gio.IOErrorEnum.NOT_FOUND)) return undefined;
    throw error;
  }
}
