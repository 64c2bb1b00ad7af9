import { relative } from 'node:path';
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { Failure } from '../support/failure.js';
import { decode, marked_encoding, read_bytes, why_not_text } from '../support/text-files.js';
import { one_line } from './text.js';

/** What an AppStream metainfo file says in the program's own language. A text that it lacks is empty. */
export interface Metainfo {
  name: string;
  summary: string;
  description: Block[];
  license: string;
  homepage: string;
  /** The versions of its releases. */
  versions: string[];
}

/** A paragraph, or the items of a list with their bullets or numbers. */
export type Block = string | string[];

export function read_metainfo(file: string): Metainfo {
  const root = parse(file);
  const text_of = (name: string, type?: string): string =>
    one_line(children(root, name).find(({ attributes }) => attributes['type'] === type)?.text ?? '');
  const blocks = children(children(root, 'description')[0]).map((block) =>
    block.name === 'p' ? one_line(block.text) : items_of(block),
  );
  return {
    name: text_of('name'),
    summary: text_of('summary'),
    description: blocks.filter(({ length }) => length > 0),
    license: text_of('project_license'),
    homepage: text_of('url', 'homepage'),
    versions: children(children(root, 'releases')[0]).flatMap(
      ({ attributes }) => attributes['version'] ?? [],
    ),
  };
}

const items_of = (list: XmlElement): string[] =>
  children(list, 'li').map(
    ({ text }, index) => `${list.name === 'ol' ? `${index + 1}.` : '*'} ${one_line(text)}`,
  );

function children(parent: XmlElement | null | undefined, name?: string): XmlElement[] {
  return (parent?.children ?? [])
    .filter((node) => node instanceof XmlElement)
    .filter((element) => element.name === (name ?? element.name) && !element.attributes['xml:lang']);
}

function parse(file: string): XmlElement | null {
  const [bytes, name] = [read_bytes(file), relative('.', file)];
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  const text = decode(bytes, marked_encoding(bytes) ?? declared);
  if (text === undefined) throw new Failure(why_not_text(bytes, name));
  try {
    return parseXml(text).root;
  } catch (error) {
    throw new Failure(`${name} cannot be read as XML: ${(error as Error).message}`);
  }
}
