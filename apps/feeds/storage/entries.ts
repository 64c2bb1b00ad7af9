// The entries of one feed. Only the workers read and write these files, which may be large.
import { GLib } from 'xfc-gjs';
import type { ParsedEntry } from '../parsing/feed.js';
import { DataFile } from './data-file.js';
import { list_of, object_of, optional, text, time } from './shapes.js';

export interface Article {
  /** Tells it from the feed's other entries, at each refresh. */
  key: string;
  title: string;
  author: string;
  link?: string | undefined;
  date: number;
  text: string;
}

const article = object_of<Article>({
  key: text,
  title: text,
  author: text,
  link: optional(text),
  date: time,
  text,
});

export function entries_file(path: string): DataFile<{ entries: Article[] }> {
  return new DataFile(path, object_of({ entries: list_of(article) }));
}

/**
 * Adds what is new in `parsed` to the end of `articles`, and updates the others in their places. None is ever taken
 * out, so the index of each is its number for good. An entry with no date gets `now`.
 */
export function merge(
  articles: Article[],
  parsed: ParsedEntry[],
  now: number,
): { added: number; updated: number } {
  const known = new Map(articles.map((each) => [each.key, each]));
  const tally = { added: 0, updated: 0 };
  // A feed has its newest first. So the first of two with one key wins, and the last gets the lowest number.
  for (const [key, { title, author, link, date, text }] of by_key(parsed.slice().reverse())) {
    const old = known.get(key);
    const fresh = { key, title, author, link: link ?? undefined, date: date ?? old?.date ?? now, text };
    if (!old) {
      articles.push(fresh);
      tally.added++;
    } else if (differ(old, fresh)) {
      Object.assign(old, fresh);
      tally.updated++;
    }
  }
  return tally;
}

function by_key(entries: ParsedEntry[]): Map<string, ParsedEntry> {
  return new Map(entries.map((entry) => [entry.id ?? made_up_id(entry), entry]));
}

// Not the link alone, which some feeds give to all their entries. Not the date, which some set to the present.
function made_up_id({ link, title, text }: ParsedEntry): string {
  const facts = JSON.stringify(link && title ? [link, title] : [link, title, text]);
  return `sha256:${GLib.compute_checksum_for_string(GLib.ChecksumType.SHA256, facts, -1)}`;
}

function differ(a: Article, b: Article): boolean {
  return (
    a.title !== b.title ||
    a.author !== b.author ||
    a.link !== b.link ||
    a.date !== b.date ||
    a.text !== b.text
  );
}
