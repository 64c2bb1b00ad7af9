// Finding and replacing in a string. Places count characters, as GTK's do.
import { index_at, length_of } from './characters.js';

export interface Query {
  text: string;
  match_case: boolean;
}

export interface Range {
  start: number;
  end: number;
}

/** The first match from `offset` on, or else the first of all. */
export function next_match(text: string, query: Query, offset: number): Range | undefined {
  const pattern = pattern_of(query);
  pattern.lastIndex = index_at(text, offset);
  const match = pattern.exec(text) ?? pattern.exec(text); // a failure takes the pattern back to the start
  return match ? range_of(text, match.index, match.index + match[0].length) : undefined;
}

/** The last match that starts before `offset`, or else the last of all. */
export function previous_match(text: string, query: Query, offset: number): Range | undefined {
  const [pattern, limit] = [pattern_of(query), index_at(text, offset)];
  let last: RegExpExecArray | undefined;
  for (let match; (match = pattern.exec(text)); last = match)
    if (last && last.index < limit && match.index >= limit) break;
  return last && range_of(text, last.index, last.index + last[0].length);
}

/** The one change that replaces every match: what lies from the first to the last gives way to `text`. */
export function replace_matches(
  text: string,
  query: Query,
  replacement: string,
): (Range & { text: string; count: number }) | undefined {
  let [start, end, count] = [0, 0, 0];
  const replaced = text.replace(pattern_of(query), (match: string, index: number) => {
    if (count++ === 0) start = index;
    end = index + match.length;
    return replacement;
  });
  if (count === 0) return undefined;
  const middle = replaced.slice(start, replaced.length - (text.length - end));
  return { ...range_of(text, start, end), text: middle, count };
}

function pattern_of({ text, match_case }: Query): RegExp {
  const literal = text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\r\n?|\n/g, '(?:\\r\\n?|\\n)');
  return new RegExp(literal || '(?!)', match_case ? 'gu' : 'giu');
}

function range_of(text: string, start: number, end: number): Range {
  const offset = length_of(text.slice(0, start));
  return { start: offset, end: offset + length_of(text.slice(start, end)) };
}
