// The tree, with the read marks. It is small, so the window's own process reads and writes it.
import { web_url } from '../model/address.js';
import { Feed, type Validators } from '../model/feed.js';
import { Folder, type Source } from '../model/folder.js';
import { type Range, ReadMarks } from '../model/read-marks.js';
import { DataFile } from './data-file.js';
import { flag, list_of, object_of, optional, type Shape, text } from './shapes.js';

interface SavedFeed extends Validators {
  id: string;
  url: string;
  name: string;
  title: string;
  read: Range[];
}

interface SavedFolder {
  name: string;
  open: boolean;
  children: SavedSource[];
}

type SavedSource = SavedFeed | SavedFolder;

export interface Subscriptions {
  sources: SavedSource[];
  /** The ids of feeds whose entries were kept for Undo, and can go at the next start. */
  removed: string[];
}

const MOST_ENTRIES = 10_000_000;

/** It names a file, so it must lead nowhere else. */
const id = (value: unknown): value is string => text(value) && /^[\w-]+$/.test(value);
const url = (value: unknown): value is string => text(value) && web_url(value) !== null;
const range = (value: unknown): value is Range =>
  Array.isArray(value) &&
  value.length === 2 &&
  value.every((end) => Number.isInteger(end) && end >= 0 && end < MOST_ENTRIES);

const source: Shape<SavedSource> = (value) => feed(value) || folder(value);
const folder = object_of<SavedFolder>({ name: text, open: flag, children: list_of(source) });
const feed = object_of<SavedFeed>({
  id,
  url,
  name: text,
  title: text,
  read: list_of(range),
  etag: optional(text),
  last_modified: optional(text),
});

export function subscriptions_file(path: string): DataFile<Subscriptions> {
  return new DataFile(path, object_of({ sources: list_of(source), removed: list_of(id) }));
}

export function to_saved(source: Source): SavedSource {
  if (source instanceof Folder)
    return { name: source.name, open: source.is_open, children: source.children.map(to_saved) };
  const { id, url, name, title, read, validators } = source;
  return { id, url, name, title, read: read.to_ranges(), ...validators };
}

export function from_saved(saved: SavedSource): Source {
  if (!feed(saved))
    return Object.assign(new Folder(saved.name, saved.children.map(from_saved)), { is_open: saved.open });
  const { id, url, name, title, read, etag, last_modified } = saved;
  return Object.assign(new Feed(url, id), {
    name,
    title,
    read: new ReadMarks(read),
    validators: { etag, last_modified },
  });
}
