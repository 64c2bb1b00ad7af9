// The text of .po and .pot files. The libraries for it drop line numbers, which each complaint here needs.
import { names_in } from '../../src/i18n/placeholders.js';

/** A text to translate. */
export interface Message {
  context?: string | undefined;
  id: string;
  plural?: string | undefined;
  /** Notes for translators. */
  comments: string[];
  /** Each as `file:line`. */
  places: string[];
}

/** A message in a file, where its translation begins at `line`. */
export interface Entry extends Message {
  /** One for each plural form. */
  translations: string[];
  fuzzy: boolean;
  line: number;
}

/** What tells one message from another, as in a .mo file. */
export const key_of = ({ context, id }: Message): string =>
  context === undefined ? id : `${context}\x04${id}`;

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** The entries of a file that gettext has accepted or written, without the obsolete ones. The header's id is ''. */
export function parse_po(text: string): Entry[] {
  const entries: Entry[] = [];
  const begin = (): Entry => ({ id: '', comments: [], places: [], translations: [], fuzzy: false, line: 0 });
  let entry = begin();
  let append: (text: string) => unknown = String;

  for (const [index, line] of text.split('\n').entries()) {
    const [, mark, keyword, rest = ''] = /^\s*(?:(#.?)|(msg\w+)(?:\s*\[\d+\])?)?\s*(.*)/s.exec(line)!;
    if ((entry.line && (mark || (keyword && keyword !== 'msgstr'))) || mark === '#~') entry = begin();
    if (mark === '#,') entry.fuzzy ||= /\bfuzzy\b/.test(rest);
    if (mark === '#.') entry.comments.push(rest);
    if (mark === '#:') entry.places.push(rest);
    if (mark) continue;

    if (keyword === 'msgstr') {
      if (!entry.line) entries.push(Object.assign(entry, { line: index + 1 }));
      const form = entry.translations.push('') - 1;
      append = (text) => (entry.translations[form] += text);
    } else if (keyword) {
      const field = keyword === 'msgctxt' ? 'context' : keyword === 'msgid' ? 'id' : 'plural';
      append = (text) => (entry[field] = (entry[field] ?? '') + text);
    }
    for (const [, quoted = ''] of rest.matchAll(/"((?:[^"\\]|\\.)*)"/g))
      append(quoted.replace(/\\(.)/g, (_escape, char: string) => ESCAPES[char] ?? char));
  }
  return entries;
}

/** A template, or a catalogue if there is a `translate`. */
export function format_po(
  header: Record<string, string>,
  messages: Message[],
  translate: (text: string) => string = () => '',
): string {
  const fields = { ...header, 'MIME-Version': '1.0', 'Content-Type': 'text/plain; charset=UTF-8' };
  const head = Object.entries({ ...fields, 'Content-Transfer-Encoding': '8bit' });
  const blocks = messages.map(({ context, id, plural, comments, places }) => [
    ...comments.map((comment) => `#. ${comment}`),
    ...places.map((place) => `#: ${place}`),
    ...(has_placeholders(`${id} ${plural ?? ''}`) ? ['#, python-brace-format'] : []),
    ...(context === undefined ? [] : [field('msgctxt', context)]),
    field('msgid', id),
    ...(plural === undefined
      ? [field('msgstr', translate(id))]
      : [
          field('msgid_plural', plural),
          field('msgstr[0]', translate(id)),
          field('msgstr[1]', translate(plural)),
        ]),
  ]);
  const header_block = [
    field('msgid', ''),
    field('msgstr', head.map(([name, value]) => `${name}: ${value}\n`).join('')),
  ];
  return [header_block, ...blocks].map((lines) => `${lines.join('\n')}\n`).join('\n');
}

// gettext knows "{name}" from Python, and refuses a flagged message that has any other brace.
function has_placeholders(text: string): boolean {
  return names_in(text).size > 0 && !/[{}]/.test(text.replace(/\{\{|\}\}|\{[a-z_]\w*\}/gi, ''));
}

function field(keyword: string, text: string): string {
  const escape = (char: string): string =>
    Object.keys(ESCAPES).find((name) => ESCAPES[name] === char) ?? char;
  const quoted = text
    .split(/(?<=\n)/)
    .map((line) => `"${line.replace(/["\\\f\n\r\t\v]/g, (char) => `\\${escape(char)}`)}"`);
  return `${keyword} ${(quoted.length > 1 ? ['""', ...quoted] : quoted).join('\n')}`;
}
