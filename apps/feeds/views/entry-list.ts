import { _, G, Gtk, sigc } from 'xfc-gjs';
import { type Entry, type Feed, is_read, newest_first } from '../model/feed.js';
import type { Source } from '../model/folder.js';
import type { Reader } from '../reader/reader.js';
import { entry_row, spoken_name } from './entry-row.js';

/** GTK makes widgets for about this many rows, and all at once if it can. */
const ROWS_WITH_WIDGETS = 220;
/** So the first rows come a few at a time, and input never waits long. */
const [FEW, MANY] = [20, 2000];
/** The pause between two helpings, in milliseconds. */
const PAUSE = 20;

/** The entries of a feed or a folder, newest first. */
export class EntryList extends Gtk.ArrayListView<Entry> {
  readonly #reader: Reader;
  #feeds = new Set<Feed>();
  #pending: Entry[] = [];
  #filling: sigc.Connection | undefined;
  #query = '';
  #matches: ((entry: Entry) => boolean) | null = null;
  /** While only unread entries are shown: those that were selected meanwhile, and so must not vanish. */
  #spared: Set<Entry> | null = null;

  constructor(reader: Reader) {
    super({ cell: entry_row }, { accessible_name: spoken_name });
    this.#reader = reader;
    this.set_vexpand(true);
    this.view.add_css_class('navigation-sidebar');
    this.set_order(newest_first);
    this.#filter();
    this.signal_selection_changed().connect(([entry]) => entry && this.#spared?.add(entry));
    reader.library.entries_added_signal.connect(sigc.mem_fun(this, this.#add));
    reader.library.entries_updated_signal.connect(sigc.mem_fun(this, this.update_items));
  }

  get entry(): Entry | undefined {
    return this.get_selected()[0];
  }

  async show_source(source: Source): Promise<void> {
    const { feeds } = source;
    if (feeds.length === this.#feeds.size && feeds.every((feed) => this.#feeds.has(feed))) return;
    this.#feeds = new Set(feeds);
    this.#pending = [];
    this.#spared &&= new Set(this.get_selected());
    this.set_items(feeds.flatMap(({ entries }) => [...entries.values()]));
    if (this.#query) await this.search(this.#query);
  }

  set_unread_only(is_on: boolean): void {
    this.#spared = is_on ? new Set(this.get_selected()) : null;
    this.#filter();
  }

  async search(text: string): Promise<void> {
    const query = (this.#query = text.trim());
    const matches = query ? await this.#reader.archive.search([...this.#feeds], query) : null;
    if (query !== this.#query) return;
    this.#matches = matches;
    this.#filter();
  }

  toggle_read(): void {
    if (this.entry) this.#reader.library.mark([this.entry], !is_read(this.entry));
  }

  /** Selects the next unread entry, or after the last the first. */
  select_unread(): void {
    const shown = this.get_shown();
    const start = this.entry ? shown.indexOf(this.entry) + 1 : 0;
    const next = [...shown.slice(start), ...shown.slice(0, start)].find((entry) => !is_read(entry));
    if (!next) return;
    this.set_selected([next]);
    this.scroll_to(next);
    this.grab_focus();
  }

  #filter(): void {
    const is_wanted = (entry: Entry): boolean => !this.#spared || !is_read(entry) || this.#spared.has(entry);
    this.set_filter((entry) => is_wanted(entry) && (this.#matches?.(entry) ?? true));
    if (this.#query) this.set_placeholder(_('No Results Found'));
    else this.set_placeholder(this.#spared ? _('No Unread Entries') : _('No Entries'));
  }

  #add(feed: Feed, entries: Entry[]): void {
    if (!this.#feeds.has(feed)) return;
    this.#pending.push(...entries);
    if (!this.#filling?.connected())
      this.#filling = G.timeout_signal.connect(sigc.mem_fun(this, this.#fill), PAUSE);
  }

  #fill(): boolean {
    this.append_items(this.#pending.splice(0, this.get_items().length < ROWS_WITH_WIDGETS ? FEW : MANY));
    if (this.#pending.length > 0) return true;
    if (this.#query) this.start_task(() => this.search(this.#query));
    return false;
  }
}
