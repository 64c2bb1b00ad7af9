import { _, sigc } from 'xfc-gjs';
import { feed_url } from '../model/address.js';
import { Feed } from '../model/feed.js';
import type { Source } from '../model/folder.js';
import { Library } from '../model/library.js';
import { message_of, Problem } from '../model/problem.js';
import { Store } from '../storage/store.js';
import { Archive } from './archive.js';
import { explain, Refresh } from './refresh.js';

/** All of the program that needs no window. */
export class Reader {
  readonly library = new Library();
  readonly store: Store;
  readonly archive: Archive;
  /** Until this holds, nothing may be added to the library. */
  is_open = false;
  /** Why it could not be opened. */
  problem: string | null = null;
  /** The one that is under way. */
  refresh: Refresh | null = null;

  /** `is_open`, `problem` or `refresh` has changed, or the refresh has got further. */
  readonly changed_signal = sigc.signal<() => void>();
  readonly news_signal = sigc.signal<(news: Map<Feed, number>) => void>();

  #opening = Promise.resolve();
  #is_closed = false;

  constructor(folder: string) {
    this.store = new Store(this.library, folder);
    this.archive = new Archive(this.library, this.store);
  }

  /** Loads the library, and then its entries. If that fails, it may be tried again. */
  async open(): Promise<void> {
    this.problem = null;
    this.changed_signal.emit();
    this.#opening = this.store.load().then(
      () => void (this.is_open = true),
      (error: unknown) => void (this.problem = message_of(error)),
    );
    await this.#opening;
    this.changed_signal.emit();
    for (const feed of this.library.root.feeds) {
      if (this.#is_closed) return;
      await this.archive.load(feed).catch((error: unknown) => {
        // With its validators, a refresh might find nothing to do, and so nothing wrong.
        if (!this.#is_closed) this.library.update(feed, { problem: explain(error), validators: {} });
      });
    }
  }

  /** Adds a feed and fetches it. If the library has it already, that one is given. */
  async add_feed(address: string, place?: Source): Promise<{ feed: Feed; is_new: boolean }> {
    const url = feed_url(address);
    if (!url) throw new Problem(_('“{address}” is not a web address.', { address }));
    await this.#opening;
    if (this.problem) throw new Problem(this.problem);
    const known = this.library.find(url);
    if (known) return { feed: known, is_new: false };
    const feed = new Feed(url);
    this.library.add(feed, place);
    this.fetch([feed]);
    return { feed, is_new: true };
  }

  fetch(feeds: Feed[] = this.library.root.feeds): void {
    if (feeds.length > 0 && !this.#is_closed) (this.refresh ?? this.#start_refresh()).add(feeds);
  }

  async close(): Promise<void> {
    this.#is_closed = true;
    this.refresh?.end();
    this.archive.close();
    await this.#opening; // for which an added feed may be waiting
    await this.store.flush();
  }

  #start_refresh(): Refresh {
    const refresh = (this.refresh = new Refresh(this));
    refresh.progress_signal.connect(() => this.changed_signal.emit());
    refresh.over_signal.connect(() => {
      this.refresh = null;
      this.changed_signal.emit();
      if (refresh.news.size > 0 && !this.#is_closed) this.news_signal.emit(refresh.news);
    });
    return refresh;
  }
}
