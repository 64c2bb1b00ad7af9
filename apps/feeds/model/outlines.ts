import { feed_url } from './address.js';
import { Feed } from './feed.js';
import { Folder, type Source } from './folder.js';
import type { Library, Undo } from './library.js';

/** A feed or a folder, as feed readers hand them to each other. */
export type Outline = { name: string; address: string } | { name: string; children: Outline[] };

export interface Import {
  feeds: Feed[];
  /** How many feeds were there already. */
  duplicates: number;
  /** How many had no web address. */
  invalid: number;
  undo: Undo;
}

export function outline_of(source: Source): Outline {
  const name = source.label;
  return source instanceof Feed
    ? { name, address: source.url }
    : { name, children: source.children.map(outline_of) };
}

/** Adds the feeds that the library lacks. A folder joins one of its name, and is left out if it brings nothing. */
export function import_outlines(library: Library, outlines: Outline[]): Import {
  const urls = new Set(library.root.feeds.map(({ url }) => url));
  const added = new Set<Source>();
  const result: Import = { feeds: [], duplicates: 0, invalid: 0, undo: () => take_out(library, added) };

  function add_feed(name: string, url: string | null, parent: Folder): void {
    if (!url) return void result.invalid++;
    if (urls.has(url)) return void result.duplicates++;
    const feed = Object.assign(new Feed(url), { name });
    urls.add(url);
    added.add(feed);
    result.feeds.push(feed);
    parent.children.push(feed);
  }

  function add_folder(name: string, children: Outline[], parent: Folder): void {
    const known = parent.children.find((child) => child instanceof Folder && child.name === name);
    if (known instanceof Folder) return add_all(children, known);
    const folder = new Folder(name);
    add_all(children, folder);
    if (folder.children.length === 0) return;
    added.add(folder);
    parent.children.push(folder);
  }

  function add_all(children: Outline[], parent: Folder): void {
    for (const child of children) {
      if ('address' in child) add_feed(child.name, feed_url(child.address), parent);
      else add_folder(child.name, child.children, parent);
    }
  }

  library.arrange(() => add_all(outlines, library.root));
  return result;
}

/** A folder stays if the user has put something else into it meanwhile. */
function take_out(library: Library, added: Set<Source>): void {
  const stays = (source: Source): boolean =>
    !added.has(source) || (source instanceof Folder && source.children.length > 0);
  library.arrange(() => {
    for (const folder of library.root.folders.reverse()) folder.children = folder.children.filter(stays);
  });
}
