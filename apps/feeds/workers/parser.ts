// The worker that parses. It lives for one refresh or one import, so that the memory of a large feed comes back.
import { _, Gio, GLib } from 'xfc-gjs';
import type { Outline } from '../model/outlines.js';
import { Problem } from '../model/problem.js';
import { decode, encoding_of } from '../parsing/decode.js';
import { parse_feed } from '../parsing/feed.js';
import { parse_opml, write_opml } from '../parsing/opml.js';
import { entries_file, merge } from '../storage/entries.js';

const LARGEST_OPML = 4_000_000;

export interface Document {
  /** Where it came from, after any redirects. */
  url: string;
  content_type: string;
  chunks: Uint8Array[];
}

/** Merges a feed into the file of its entries. If anything fails, that file stays as it was. */
export async function save_feed(document: Document, path: string): Promise<{ title: string; added: number }> {
  const file = entries_file(path);
  const saved = (await file.load()) ?? { entries: [] };
  const bytes = new Uint8Array(await new Blob(document.chunks).arrayBuffer());
  const { title, entries } = parse_feed(
    decode(bytes, encoding_of(bytes, document.content_type)),
    document.url,
  );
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
