import Gio from 'gi://Gio?version=2.0';

/** What `save_file()` takes besides the file and its contents. */
export interface SaveOptions {
  /** A file that the save makes is for the user alone. One that exists keeps its access. */
  private?: boolean | undefined;
  /** Hears how much is written, up to 1. Of an async iterable it hears only the 1. */
  progress?: ((fraction: number) => void) | undefined;
  /** Is awaited just before a file that exists is replaced. If it throws, the file stays and the save rejects with that. */
  before_replace?: (() => void | Promise<void>) | undefined;
}

export function flags_for(is_private = false): Gio.FileCreateFlags {
  return is_private ? Gio.FileCreateFlags.PRIVATE : Gio.FileCreateFlags.NONE;
}
