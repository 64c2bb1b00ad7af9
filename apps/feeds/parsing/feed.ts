import { type AtomFeed, parseAtomFeed, parseRdfFeed, parseRssFeed, type RssFeed } from 'feedsmith';
import { _ } from 'xfc-gjs';
import { web_url } from '../model/address.js';
import { Problem } from '../model/problem.js';
import { time_of } from './dates.js';
import { one_line, printable, text_of_html } from './plain-text.js';
import { parse_whole, root_of } from './xml.js';

/** An entry of either format, in plain text. */
export interface ParsedEntry {
  id: string | undefined;
  title: string;
  author: string;
  link: string | null;
  date: number | null;
  text: string;
}

export interface ParsedFeed {
  title: string;
  entries: ParsedEntry[];
}

/** Reads RSS of any version, or Atom. `url` is where it came from. */
export function parse_feed(xml: string, url: string): ParsedFeed {
  const root = root_of(xml);
  if (root.name === 'rss') return from_rss(parse_whole(xml, root, parseRssFeed), url);
  if (root.name === 'rdf') return from_rss(parse_whole(xml, root, parseRdfFeed), url);
  if (root.name === 'feed') return from_atom(parse_whole(xml, root, parseAtomFeed), url);
  if (root.name === 'html' || /^\s*<!doctype html/i.test(xml))
    throw new Problem(_('This address gives a web page, not a feed.'));
  throw new Problem(_('This address gives neither RSS nor Atom.'));
}

function from_rss(feed: RssFeed.Feed<string>, url: string): ParsedFeed {
  const base = base_of(feed, url);
  const entry_of = (item: RssFeed.Item<string>): ParsedEntry => {
    const permalink = item.guid?.isPermaLink === false ? null : web_url(item.guid?.value);
    return {
      id: item.guid?.value,
      title: title_of(item),
      author: one_line(item.dc?.creators?.[0] ?? item.authors?.[0]?.name),
      link: web_url(item.link, base_of(item, base)) ?? permalink,
      date: time_of(item.pubDate) ?? time_of(item.dc?.dates?.[0]),
      text: text_of_html(item.content?.encoded ?? item.description ?? ''),
    };
  };
  return { title: title_of(feed), entries: feed.items?.map(entry_of) ?? [] };
}

function from_atom(feed: AtomFeed.Feed<string>, url: string): ParsedFeed {
  const base = base_of(feed, url);
  const entry_of = (entry: AtomFeed.Entry<string>): ParsedEntry => ({
    id: entry.id,
    title: one_line(text_of(entry.title)),
    author: one_line((entry.authors ?? feed.authors)?.[0]?.name),
    link: web_url(
      entry.links?.find(({ rel = 'alternate' }) => rel === 'alternate')?.href,
      base_of(entry, base),
    ),
    date: time_of(entry.published) ?? time_of(entry.updated),
    text:
      text_of(entry.content) ||
      text_of(entry.summary) ||
      printable(entry.media?.groups?.[0]?.description?.value ?? ''),
  });
  return { title: one_line(text_of(feed.title)), entries: feed.entries?.map(entry_of) ?? [] };
}

/** RSS does not say whether a title is HTML. Tags in one are mostly meant as text, and references never are. */
function title_of({ title }: { title?: string }): string {
  return one_line(title?.replace(/&#?\w+;/g, (reference) => text_of_html(reference) || ' '));
}

function text_of({ value = '', type = 'text' }: AtomFeed.Content = {}): string {
  return type.includes('html') ? text_of_html(value) : printable(value);
}

function base_of({ xml }: { xml?: { base?: string } }, outer: string): string {
  return web_url(xml?.base, outer) ?? outer;
}
