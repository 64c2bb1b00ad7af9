import { isUtf8 } from 'node:buffer';
import { relative } from 'node:path';
import type { XmlElement } from '@rgrove/parse-xml';
import { children_of, is_yes } from '../../src/gtk/builder/builder-file.js';
import { UI_SIZE_LIMIT } from '../../src/gtk/builder/ui-limits.js';
import { Failure } from '../support/failure.js';
import { decode, read_bytes, require_narrow, why_not_text } from '../support/text-files.js';
import { try_tool } from '../support/tools.js';
import { parse_ui_file, with_rows, type UiModel } from '../ui-files/model.js';
import { UiSource } from '../ui-files/source.js';
import { parse_po, type Message } from './po-format.js';

/** The texts that a GtkBuilder file marks as translatable. Other XML has none. */
export function from_ui_file(path: string, root: string): Message[] {
  if (/\.xml$/i.test(path) && !may_have_texts(path, root)) return [];
  const source = new UiSource(path, root);
  if (!source.xml.includes('translatable')) return [];

  return with_rows(parse_ui_file(source)).flatMap(texts_of);
}

function texts_of(model: UiModel): Message[] {
  const messages: Message[] = [];
  const read = (element: XmlElement): void => {
    const { translatable, context, comments } = element.attributes;
    if (!is_yes(translatable)) return children_of(element).forEach(read);
    const id = element.text;
    const places = [`${model.name}:${model.line_of(element, id)}`];
    if (id) messages.push({ id, context, comments: comments?.split('\n') ?? [], places });
  };
  read(model.root);
  return messages;
}

/** An .xml file may be any data, which need not keep to the encodings and limits of a UI file. */
function may_have_texts(path: string, root: string): boolean {
  const bytes = read_bytes(path, { name: relative(root, path) });
  return (decode(bytes) ?? bytes.toString('latin1').replaceAll('\0', '')).includes('translatable');
}

/** The texts of a desktop file, a metainfo file or a schema, all of which xgettext reads well. */
export function from_data_file(path: string, root: string): Message[] {
  const name = relative(root, path);
  const bytes = read_bytes(path, { name, limit: UI_SIZE_LIMIT });
  if (/\.desktop(\.in)*$/i.test(path)) require_desktop_encoding(bytes, name);

  const options = ['--from-code=UTF-8', '--add-comments=Translators', '--force-po', '--output=-'];
  const env = { ...process.env, LC_ALL: 'C.UTF-8', LANGUAGE: '' };
  const { status, stdout, stderr } = try_tool('xgettext', [...options, '--', name], { cwd: root, env });
  // XML that it cannot parse, or has no rules for, it takes for C. It then finds nothing, and succeeds.
  const cause = /cannot read .*?: (.*)/.exec(stderr)?.[1];
  if (cause && decode(bytes) === undefined && /encod|UTF-8|Char 0x0/i.test(cause))
    throw new Failure(why_not_text(bytes, name));
  if (cause) throw new Failure(`${name} cannot be read as XML: ${cause}`);
  if (stderr.includes('will try C'))
    throw new Failure(`gettext has no rules for ${name}. Check its ending and its root element.`);
  if (status !== 0) throw new Failure(`xgettext cannot read ${name}:\n${stderr.trimEnd()}`);
  return parse_po(stdout).filter(({ id }) => id !== '');
}

/** Such a file has no way to name another encoding, and xgettext would find no text in it. */
function require_desktop_encoding(bytes: Buffer, name: string): void {
  require_narrow(bytes, name);
  const without_comments = Buffer.from(
    bytes.toString('latin1').replace(/^#(?! *Translators).*/gm, ''),
    'latin1',
  );
  if (!isUtf8(without_comments) || bytes.includes(0)) throw new Failure(why_not_text(without_comments, name));
}
