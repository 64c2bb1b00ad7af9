// What feedsmith lets pass, and a reader must not: it takes a document that ends halfway for a whole one.
import { Parser } from 'htmlparser2';
import { _ } from 'xfc-gjs';
import { Problem } from '../model/problem.js';

/** How far from either end of a document its root's tags are looked for. */
const REACH = 64 * 1024;

/** An entity that stands for more than one character. A few such lines can expand to gigabytes. */
const ENTITY = /<!ENTITY\s+[^%\s]+\s+(?!\s|["']&#\w+;["'])/;

export interface Root {
  /** In lower case, and without a prefix. */
  name: string;
  start: number;
}

export function root_of(xml: string): Root {
  const root: Root = { name: '', start: 0 };
  const onopentagname = (name: string): void => {
    Object.assign(root, { name: name.toLowerCase().replace(/.*:/, ''), start: parser.startIndex });
    parser.pause();
  };
  const parser = new Parser({ onopentagname }, { xmlMode: true });
  parser.write(xml.slice(0, REACH));
  return root;
}

/** Calls `parse` on a document that is whole and harmless. */
export function parse_whole<T>(xml: string, root: Root, parse: (xml: string) => T): T {
  if (ENTITY.test(xml.slice(0, root.start)))
    throw new Problem(_('It defines XML entities of its own, which are not safe to expand.'));
  if (!new RegExp(`</([\\w.-]+:)?${root.name}\\s*>`, 'i').test(xml.slice(-REACH)))
    throw new Problem(_('It is cut off before its end.'));
  try {
    return parse(xml);
  } catch {
    throw new Problem(_('Its XML is malformed.'));
  }
}
