import { _, sigc } from 'xfc-gjs';
import { type Entry, Feed, type Headline, is_read } from './feed.js';
import { Folder, type Source } from './folder.js';

export type Undo = () => void;

/** The user's folders and feeds. Each change goes through here, and is told to all windows. */
export class Library {
  readonly root = new Folder(_('All Feeds'));

  /** Folders or feeds have come, gone or moved. */
  readonly arranged_signal = sigc.signal<() => void>();
  /** These have another name, count or problem. */
  readonly updated_signal = sigc.signal<(sources: Source[]) => void>();
  readonly entries_added_signal = sigc.signal<(feed: Feed, entries: Entry[]) => void>();
  readonly entries_updated_signal = sigc.signal<(entries: Entry[]) => void>();
  /** There is something to save. */
  readonly modified_signal = sigc.signal<() => void>();

  find(url: string): Feed | undefined {
    return this.root.feeds.find((feed) => feed.url === url);
  }

  has(source: Source): boolean {
    return source === this.root || this.root.parent_of(source) !== undefined;
  }

  /** Makes changes to the children of any folders. */
  arrange(change: () => void): void {
    change();
    this.arranged_signal.emit();
    this.modified_signal.emit();
  }

  /** Adds to a folder, or after a feed. */
  add(source: Source, place: Source = this.root): void {
    const folder = (place instanceof Folder ? place : this.root.parent_of(place)) ?? this.root;
    const index = folder.children.indexOf(place) + 1 || folder.children.length;
    this.arrange(() => (this.has(folder) ? folder : this.root).children.splice(index, 0, source));
  }

  remove(source: Source): Undo {
    const parent = this.root.parent_of(source);
    if (!parent) return () => undefined;
    const index = parent.children.indexOf(source);
    this.arrange(() => parent.children.splice(index, 1));

    // By then its folder may have gone too, or one of its feeds have been added again.
    return () =>
      this.arrange(() => {
        const is_missing = (each: Source): boolean => !(each instanceof Feed && this.find(each.url));
        if (source instanceof Folder)
          for (const folder of source.folders) folder.children = folder.children.filter(is_missing);
        if (is_missing(source)) (this.has(parent) ? parent : this.root).children.splice(index, 0, source);
      });
  }

  update<T extends Source>(source: T, changes: Partial<T>): void {
    const { label } = source;
    Object.assign(source, changes);
    if (source instanceof Feed && source.label !== label)
      this.entries_updated_signal.emit([...source.entries.values()]); // each shows the name of its feed
    this.updated_signal.emit([source]);
    this.modified_signal.emit();
  }

  /** Gives those that were not so before. */
  mark(entries: Entry[], read: boolean): Entry[] {
    const changed = entries.filter((entry) => is_read(entry) !== read);
    if (changed.length === 0) return [];
    for (const { feed, number } of changed) {
      feed.read.set(number, read);
      feed.unread += read ? -1 : 1;
    }
    this.entries_updated_signal.emit(changed);
    this.updated_signal.emit([...new Set(changed.map(({ feed }) => feed))]);
    this.modified_signal.emit();
    return changed;
  }

  /** Brings some of a feed's entries up to date. An entry stays the same object, and so stays selected. */
  take(feed: Feed, headlines: Headline[]): void {
    const added: Entry[] = [];
    const updated: Entry[] = [];
    for (const { number, title, date } of headlines) {
      const known = feed.entries.get(number);
      if (!known) added.push({ feed, number, title, date });
      else if (known.title !== title || known.date !== date)
        updated.push(Object.assign(known, { title, date }));
    }
    for (const entry of added) {
      feed.entries.set(entry.number, entry);
      if (!is_read(entry)) feed.unread++;
    }
    if (updated.length > 0) this.entries_updated_signal.emit(updated);
    if (added.length === 0) return;
    this.entries_added_signal.emit(feed, added);
    this.updated_signal.emit([feed]);
  }
}
