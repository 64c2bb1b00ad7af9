// The worker that holds the saved entries, so that the window's process needs only their headlines.
// It is not the one that parses, so an entry opens at once during a refresh. A feed is named by the path of its file.
import { type Headline, newest_first } from '../model/feed.js';
import { type Article, entries_file } from '../storage/entries.js';

const feeds = new Map<string, { articles: Article[]; headlines: Headline[] }>();

/** Reads a feed's file, or reads it anew. Gives the number of its entries. */
export async function load(path: string): Promise<number> {
  const articles = (await entries_file(path).load())?.entries ?? [];
  const headlines = articles.map(({ title, date, text }, number) => ({
    number,
    title: title || opening_of(text),
    date,
  }));
  feeds.set(path, { articles, headlines: headlines.sort(newest_first) });
  return articles.length;
}

export function headlines(path: string, start: number, end: number): Headline[] {
  return feeds.get(path)?.headlines.slice(start, end) ?? [];
}

/** An entry, with at most `length` characters of its text. */
export async function article(path: string, number: number, length: number): Promise<Article | undefined> {
  const found = (await articles_of(path))[number];
  return found && { ...found, text: with_breaks(shortened(found.text, length)) };
}

/** Gives for each feed a 1 at the number of each entry that has all the words, in upper or lower case. */
export async function search(paths: string[], query: string): Promise<Uint8Array[]> {
  const words = query
    .split(/\s+/)
    .map((word) => new RegExp(word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'iu'));
  const matches = ({ title, author, text }: Article): boolean =>
    words.every((word) => word.test(title) || word.test(author) || word.test(text));
  const all = await Promise.all(paths.map(articles_of));
  return all.map((articles) => Uint8Array.from(articles, (each) => Number(matches(each))));
}

async function articles_of(path: string): Promise<Article[]> {
  if (!feeds.has(path)) await load(path); // if this process has taken the place of one that crashed
  return feeds.get(path)?.articles ?? [];
}

/** Stands in for the title that a short post lacks. */
function opening_of(text: string): string {
  return shortened(text, 100).replace(/\s+/g, ' ');
}

function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Cs}$/u, '')}…` : text;
}

/** The time that Pango takes over a paragraph grows with the square of its length, so an endless one is broken up. */
function with_breaks(text: string): string {
  return text.replace(/.+/g, (line) => line.match(/.{1,3000}\S{0,50} ?/gu)?.join('\n') ?? line);
}
