import { relative } from 'node:path';
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { Failure } from '../failure.js';
import { line_at, read_text } from '../text-files.js';
import { tool } from '../tools.js';
import { parse_po, type Message } from './po-format.js';

/** The texts that a GtkBuilder file marks as translatable. Other XML has none. */
export function from_ui_file(path: string, root: string): Message[] {
  const name = relative(root, path);
  const xml = read_text(path);
  if (xml === undefined) throw new Failure(`${name} is not UTF-8 text. Save it as UTF-8.`);
  if (!xml.includes('translatable')) return [];

  const read = (element: XmlElement): Message[] => {
    const { translatable = '', context, comments } = element.attributes;
    if (!/^(y|yes|t|true|1)$/i.test(translatable))
      return element.children.flatMap((child) => (child instanceof XmlElement ? read(child) : []));
    const places = [`${name}:${line_at(xml, element.start)}`];
    return element.text ? [{ id: element.text, context, comments: comments?.split('\n') ?? [], places }] : [];
  };
  try {
    return read(parseXml(xml, { includeOffsets: true }).root!);
  } catch (error) {
    throw error instanceof XmlError
      ? new Failure(`${name}:${error.line}: ${error.message.split('\n')[0]}`)
      : error;
  }
}

/** The texts of a desktop file, a metainfo file or a schema, all of which xgettext reads well. */
export function from_data_file(path: string, root: string): Message[] {
  const options = ['--from-code=UTF-8', '--add-comments=Translators', '--force-po', '--output=-'];
  const template = tool('xgettext', [...options, '--', relative(root, path)], { cwd: root });
  return parse_po(template).filter(({ id }) => id !== '');
}
