import { Gio, Gtk, load_ui } from 'xfc-gjs';
import { web_url } from '../model/address.js';
import type { Entry } from '../model/feed.js';
import type { Archive } from '../reader/archive.js';
import { long_date } from './dates.js';
import { title_of } from './entry-row.js';
import pane_ui from './reading-pane.ui';

/** Shows one entry. Nothing here takes markup. The text is not in a label, which would lay all of it out at once. */
export class ReadingPane extends Gtk.Box {
  readonly #ui = load_ui(this, pane_ui);
  readonly #archive: Archive;
  #entry: Entry | undefined;
  #link: string | null = null;

  constructor(archive: Archive) {
    super();
    this.#archive = archive;
  }

  async show_entry(entry: Entry | undefined): Promise<void> {
    const { pages, nothing, page, scrolled, title, byline, text, open } = this.#ui;
    this.#entry = entry;
    const article = entry && (await this.#archive.article(entry));
    if (entry !== this.#entry) return;
    this.#link = web_url(article?.link); // again, since a file can be edited
    pages.set_visible_child(article ? page : nothing);
    if (!entry || !article) return;

    title.set_text(title_of(entry));
    byline.set_text([entry.feed.label, article.author, long_date(entry.date)].filter(Boolean).join(' · '));
    text.buffer.text = article.text;
    open.set_visible(this.#link !== null);
    scrolled.vadjustment.set_value(0);
  }

  async open_link(): Promise<void> {
    if (this.#link)
      await Gio.AppInfo.launch_default_for_uri_async(
        this.#link,
        this.get_display().get_app_launch_context(),
        null,
      );
  }
}
