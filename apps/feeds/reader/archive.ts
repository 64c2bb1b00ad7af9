import { start_worker, stop_worker } from 'xfc-gjs';
import type { Entry, Feed } from '../model/feed.js';
import type { Library } from '../model/library.js';
import type { Article } from '../storage/entries.js';
import type { Store } from '../storage/store.js';
import * as archive_module from '../workers/archive.js' with { type: 'worker' };

/** How many headlines the window's process takes in one turn of its loop. */
const PAGE = 1000;

/** How many characters of an entry are shown. GTK takes too long over more. */
const LONGEST_TEXT = 100_000;

/** The window's side of the worker that holds the saved entries. */
export class Archive {
  readonly #worker = start_worker(this, archive_module);
  readonly #library: Library;
  readonly #store: Store;

  constructor(library: Library, store: Store) {
    this.#library = library;
    this.#store = store;
  }

  /** Gives the library the headlines that are in a feed's file now, newest first. */
  async load(feed: Feed): Promise<void> {
    const path = this.#store.entries_path(feed);
    const count = await this.#worker.load(path);
    // If the file has been deleted, its numbers will be given out again.
    feed.read.limit_to(count);
    if (count === 0) feed.validators = {};
    for (let first = 0; first < count; first += PAGE)
      this.#library.take(feed, await this.#worker.headlines(path, first, first + PAGE));
  }

  article({ feed, number }: Entry): Promise<Article | undefined> {
    return this.#worker.article(this.#store.entries_path(feed), number, LONGEST_TEXT);
  }

  /** Gives a test of whether an entry of these feeds has all the words of `query`. */
  async search(feeds: Feed[], query: string): Promise<(entry: Entry) => boolean> {
    const paths = feeds.map((feed) => this.#store.entries_path(feed));
    const found = await this.#worker.search(paths, query);
    const matches = new Map(feeds.map((feed, index) => [feed, found[index]]));
    return ({ feed, number }) => matches.get(feed)?.[number] === 1;
  }

  close(): void {
    stop_worker(this.#worker);
  }
}
