import { G, GLib, sigc } from 'xfc-gjs';
import type { Library } from '../model/library.js';
import { message_of } from '../model/problem.js';
import type { DataFile } from './data-file.js';
import { entries_file } from './entries.js';
import { from_saved, type Subscriptions, subscriptions_file, to_saved } from './subscriptions.js';

/** How long a change waits for others to be saved with, in milliseconds. */
const DELAY = 500;

/** Keeps a library in a folder. */
export class Store {
  /** Why the last save has failed. */
  problem: string | null = null;
  readonly saved_signal = sigc.signal<() => void>();

  readonly #library: Library;
  readonly #folder: string;
  readonly #file: DataFile<Subscriptions>;
  /** The feeds that may have a file of entries. */
  readonly #ids = new Set<string>();
  #timer: sigc.Connection | undefined;
  #is_modified = false;
  #saving = Promise.resolve();

  constructor(library: Library, folder: string) {
    this.#library = library;
    this.#folder = folder;
    this.#file = subscriptions_file(GLib.build_filenamev([folder, 'subscriptions.json']));
  }

  entries_path({ id }: { id: string }): string {
    return GLib.build_filenamev([this.#folder, 'entries', `${id}.json`]);
  }

  /** Fills the library, and saves its changes from then on. */
  async load(): Promise<void> {
    const { sources, removed } = (await this.#file.load()) ?? { sources: [], removed: [] };
    const { root, arranged_signal, modified_signal } = this.#library;
    arranged_signal.connect(() => root.feeds.forEach(({ id }) => this.#ids.add(id)));
    this.#library.arrange(() => (root.children = sources.map(from_saved)));
    modified_signal.connect(() => this.#save_soon());

    for (const id of removed.filter((id) => !this.#ids.has(id)))
      await entries_file(this.entries_path({ id }))
        .delete()
        .catch(() => this.#ids.add(id)); // for the next start to try
  }

  /** Saves now what is not saved yet. It does not reject: see `problem`. */
  flush(): Promise<void> {
    this.#timer?.disconnect();
    return (this.#saving = this.#saving.then(() => this.#save()));
  }

  #save_soon(): void {
    this.#is_modified = true;
    if (!this.#timer?.connected()) this.#timer = G.timeout_signal.connect(() => void this.flush(), DELAY);
  }

  async #save(): Promise<void> {
    if (!this.#is_modified) return;
    this.#is_modified = false;
    const { root } = this.#library;
    const present = new Set(root.feeds.map(({ id }) => id));
    const removed = [...this.#ids].filter((id) => !present.has(id));
    try {
      await this.#file.save({ sources: root.children.map(to_saved), removed });
      this.problem = null;
    } catch (error) {
      this.#is_modified = true;
      this.problem = message_of(error);
    }
    this.saved_signal.emit();
  }
}
