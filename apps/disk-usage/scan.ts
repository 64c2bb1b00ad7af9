import { Gio, GLib } from 'xfc-gjs';

export interface FileEntry {
  name: string;
  /** The path of its folder, from the one that is scanned. */
  folder: string;
  size: number;
  /** The name and the folder in lower case, to search and to sort by. */
  key: string;
}

export interface Findings {
  /** Some more files. */
  found(files: FileEntry[]): void;
  /** A folder that could not be read, or not to its end. */
  unreadable(): void;
}

// The display name is valid UTF-8 whatever the name is.
const ATTRIBUTES = 'standard::name,standard::display-name,standard::type,standard::size';
const BATCH = 500;

/** Tells of each regular file below `root`. Links are not followed, so it cannot go round in circles. */
export async function scan(root: Gio.File, cancellable: Gio.Cancellable, findings: Findings): Promise<void> {
  const pending: [Gio.File, path: string][] = [[root, '']];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [directory, folder] = next;
    try {
      for await (const [children, infos] of batches_in(directory, cancellable)) {
        const files: FileEntry[] = [];
        for (const info of infos) {
          const [name, type] = [info.get_display_name(), info.get_file_type()];
          if (type === Gio.FileType.DIRECTORY)
            pending.push([children.get_child(info), folder ? `${folder}/${name}` : name]);
          if (type === Gio.FileType.REGULAR)
            files.push({ name, folder, size: info.get_size(), key: `${name}\n${folder}`.toLowerCase() });
        }
        findings.found(files);
      }
    } catch (error) {
      if (directory === root || cancellable.is_cancelled() || !(error instanceof GLib.Error)) throw error;
      findings.unreadable();
    }
  }
}

async function* batches_in(
  directory: Gio.File,
  cancellable: Gio.Cancellable,
): AsyncGenerator<[Gio.FileEnumerator, Gio.FileInfo[]]> {
  // Below the priority of drawing and input, which is what keeps the window lively.
  const priority = GLib.PRIORITY_LOW;
  const children = await directory.enumerate_children_async(
    ATTRIBUTES,
    Gio.FileQueryInfoFlags.NOFOLLOW_SYMLINKS,
    priority,
    cancellable,
  );
  try {
    for (;;) {
      const infos = await children.next_files_async(BATCH, priority, cancellable);
      cancellable.set_error_if_cancelled();
      if (infos.length === 0) return;
      yield [children, infos];
    }
  } finally {
    children.close(null); // a collection may be far off, and each holds a file descriptor
  }
}
