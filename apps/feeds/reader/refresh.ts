import { _, sigc, start_worker, stop_worker } from 'xfc-gjs';
import type { Feed } from '../model/feed.js';
import type { Library } from '../model/library.js';
import { is_problem, message_of } from '../model/problem.js';
import { settings } from '../model/settings.js';
import type { Store } from '../storage/store.js';
import * as parser_module from '../workers/parser.js' with { type: 'worker' };
import type { Archive } from './archive.js';
import { download } from './download.js';

/** How many feeds are fetched at a time. */
const AT_ONCE = 4;

interface Parts {
  library: Library;
  store: Store;
  archive: Archive;
}

/** One refresh, which more feeds can join until it is over. */
export class Refresh {
  /** How many new entries each feed has had, if any. */
  readonly news = new Map<Feed, number>();
  readonly progress_signal = sigc.signal<() => void>();
  readonly over_signal = sigc.signal<() => void>();
  total = 0;

  readonly #parts: Parts;
  readonly #stop = new AbortController();
  readonly #parser = start_worker(this, parser_module);
  readonly #waiting = new Set<Feed>();
  /** How far each feed has got, from 0 to 1. */
  readonly #running = new Map<Feed, number>();

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  get done(): number {
    return this.total - this.#waiting.size - this.#running.size;
  }

  get fraction(): number {
    return [...this.#running.values()].reduce((sum, part) => sum + part, this.done) / this.total;
  }

  add(feeds: Feed[]): void {
    for (const feed of feeds) {
      if (this.#waiting.has(feed) || this.#running.has(feed)) continue;
      this.#waiting.add(feed);
      this.total++;
    }
    this.#go_on();
  }

  /** The worker is ended, since it cannot hear a signal amid a parse. It replaces a file whole or not at all. */
  end(): void {
    if (this.#stop.signal.aborted) return;
    this.#stop.abort();
    stop_worker(this.#parser);
    this.over_signal.emit();
  }

  #go_on(): void {
    for (const feed of this.#waiting) {
      if (this.#running.size >= AT_ONCE) break;
      this.#waiting.delete(feed);
      if (this.#parts.library.has(feed)) void this.#run(feed);
    }
    if (this.#running.size === 0) this.end();
    else this.progress_signal.emit();
  }

  async #run(feed: Feed): Promise<void> {
    this.#running.set(feed, 0);
    const problem = await this.#update(feed).then(() => null, explain);
    if (this.#stop.signal.aborted) return;
    if (problem !== feed.problem) this.#parts.library.update(feed, { problem });
    this.#running.delete(feed);
    this.#go_on();
  }

  async #update(feed: Feed): Promise<void> {
    const { library, store, archive } = this.#parts;
    // The first fetch() loads its libraries, which is better done in a turn of its own.
    await new Promise((resolve) => setTimeout(resolve));
    const fetched = await download(feed, {
      signal: this.#stop.signal,
      patience: settings.get('patience'),
      progress: (fraction) => {
        this.#running.set(feed, fraction / 2); // the other half is for the parse
        this.progress_signal.emit();
      },
    });
    if (!fetched) return;
    const path = store.entries_path(feed);
    for (const chunk of fetched.chunks.splice(0)) await this.#parser.receive(path, chunk);
    const { title, added } = await this.#parser.save_feed(path, fetched.origin);
    library.update(feed, { title, validators: fetched.validators });
    await archive.load(feed);
    if (added > 0) this.news.set(feed, added);
  }
}

export function explain(error: unknown): string {
  return is_problem(error) ? error.message : _('It cannot be read: {reason}', { reason: message_of(error) });
}
