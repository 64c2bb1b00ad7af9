import { _, Gtk, ngettext, sigc } from 'xfc-gjs';
import type { Source } from '../model/folder.js';
import type { Reader } from '../reader/reader.js';
import { Banner } from './banner.js';
import { EntryList } from './entry-list.js';

/** The entries of a feed or a folder, below a search field and what has gone wrong there. */
export class EntryPane extends Gtk.Box {
  readonly search = new Gtk.SearchEntry({
    placeholder_text: _('Search'),
    tooltip_text: _('Search Entries'),
    css_classes: ['search', 'entry-search'],
  });
  readonly list: EntryList;
  readonly #banner = new Banner();
  #source: Source | undefined;

  constructor(reader: Reader) {
    super({ orientation: Gtk.Orientation.VERTICAL, width_request: 220 });
    this.list = new EntryList(reader);
    for (const child of [this.search, this.#banner, this.list]) this.append(child);

    this.search.signal_search_changed().connect(() => this.list.search(this.search.text));
    this.search.signal_stop_search().connect(() => this.search.set_text(''));
    reader.library.updated_signal.connect(sigc.mem_fun(this, this.#show_problem));
  }

  async show_source(source: Source): Promise<void> {
    this.#source = source;
    this.#show_problem();
    await this.list.show_source(source);
  }

  #show_problem(): void {
    const failed = this.#source?.feeds.filter(({ problem }) => problem) ?? [];
    const [[first], count] = [failed, failed.length];
    if (first && count === 1)
      return this.#banner.tell(_('“{name}” could not be refreshed', { name: first.label }), first.problem);
    const heading = ngettext(
      '{count} feed could not be refreshed',
      '{count} feeds could not be refreshed',
      count,
      { count },
    );
    this.#banner.tell(heading, first ? _('Select one to see why.') : null);
  }
}
