// The worker that parses. It lives for one refresh or one import, so that the memory of a large feed comes back.
import { _, Gio, GLib } from 'xfc-gjs';
import type { Outline } from '../model/outlines.js';
import { Problem } from '../model/problem.js';
import { decode, encoding_of } from '../parsing/decode.js';
import { parse_feed } from '../parsing/feed.js';
import { parse_opml, write_opml } from '../parsing/opml.js';
import { entries_file, merge } from '../storage/entries.js';

const LARGEST_OPML = 4_000_000;

export interface Origin {
  /** After any redirects. */
  url: string;
  content_type: string;
}

/** The bytes of each feed so far, by the path of its file. */
const received = new Map<string, Uint8Array[]>();

/** A feed comes in pieces, since copying a large one at once would hold up the window. */
export function receive(path: string, chunk: Uint8Array): void {
  if (!received.get(path)?.push(chunk)) received.set(path, [chunk]);
}

/** Merges the feed that has been received into the file of its entries. If anything fails, that stays as it was. */
export async function save_feed(path: string, origin: Origin): Promise<{ title: string; added: number }> {
  const bytes = await new Blob(received.get(path)).bytes();
  received.delete(path);
  const file = entries_file(path);
  const saved = (await file.load()) ?? { entries: [] };
  const { title, entries } = parse_feed(decode(bytes, encoding_of(bytes, origin.content_type)), origin.url);
  const { added, updated } = merge(saved.entries, entries, Date.now());
  if (added + updated > 0) await file.save(saved);
  return { title, added };
}

export async function read_opml(uri: string): Promise<Outline[]> {
  const file = Gio.File.new_for_uri(uri);
  const info = await file.query_info_async('standard::type,standard::size', 0, GLib.PRIORITY_DEFAULT, null);
  if (info.get_file_type() !== Gio.FileType.REGULAR) throw new Problem(_('It is not an OPML file.'));
  if (info.get_size() > LARGEST_OPML)
    throw new Problem(_('It is larger than {size}.', { size: GLib.format_size(LARGEST_OPML) }));
  const [bytes] = await file.load_contents_async(null);
  return parse_opml(decode(bytes, encoding_of(bytes), { fatal: true }));
}

export function opml_of(outlines: Outline[]): string {
  return write_opml(outlines);
}
