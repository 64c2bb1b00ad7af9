// The one layout in which gettext's tools write .po files. What people write goes through one of them first.

/** A text to translate. */
export interface Message {
  context?: string | undefined;
  id: string;
  plural?: string | undefined;
  /** Notes for translators. */
  comments: string[];
  /** Each as `file:line`. */
  places: string[];
  /** Such as `javascript-format`, `no-wrap` or `range: 1..5`. */
  flags?: string[];
  /** It goes to GJS's own gettext, to which `{name}` is only text. */
  is_plain?: boolean;
}

/** A message in a file. The header is the one with the key ''. */
export interface Entry extends Message {
  flags: string[];
  /** One for each plural form. */
  translations: string[];
  /** The translator's own comments. */
  remarks: string[];
  fuzzy: boolean;
  obsolete: boolean;
  /** As it is written. */
  text: string;
}

/** What tells one message from another, as in a .mo file. */
export const key_of = ({ context, id }: Message): string =>
  context === undefined ? id : `${context}\x04${id}`;

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** The entries of a text that one of gettext's tools has written. */
export function parse_po(text: string): Entry[] {
  const entries = text.split('\n\n').map((block) => entry_of(block.trim()));
  return entries.filter(({ translations }) => translations.length > 0);
}

function entry_of(text: string): Entry {
  const lines = text
    .replace(/(^|\n)#~ /g, '$1')
    .replaceAll('"\n"', '')
    .split('\n');
  const after = (mark: string): string[] =>
    lines.filter((line) => line.startsWith(mark)).map((line) => line.slice(mark.length));
  const strings = (keyword: string): string[] =>
    after(keyword).map((rest) =>
      rest.slice(rest.indexOf('"') + 1, -1).replace(/\\(.)/g, (_all, char: string) => ESCAPES[char] ?? char),
    );
  const flags = after('#, ').flatMap((line) => line.split(', '));
  return {
    context: strings('msgctxt')[0],
    id: strings('msgid ')[0] ?? '',
    plural: strings('msgid_plural')[0],
    translations: strings('msgstr'),
    comments: after('#. '),
    places: after('#: '),
    remarks: after('# '),
    flags: flags.filter((flag) => flag !== 'fuzzy'),
    fuzzy: flags.includes('fuzzy'),
    obsolete: text.includes('\n#~ msgstr'),
    text,
  };
}

/** The text of a file that has these entries. */
export const join_entries = (texts: string[]): string => `${texts.join('\n\n')}\n`;

/** The text of an entry that has no plural, with another translation. */
export const with_translation = ({ text }: Entry, translation: string): string =>
  `${text.slice(0, text.lastIndexOf('\nmsgstr '))}\n${field('msgstr', translation)}`;

/** A template, or a catalogue if there is a `translate`. */
export function format_po(
  header: Record<string, string>,
  messages: Message[],
  translate: (text: string) => string = () => '',
): string {
  const fields = { ...header, 'MIME-Version': '1.0', 'Content-Type': 'text/plain; charset=UTF-8' };
  const head = Object.entries({ ...fields, 'Content-Transfer-Encoding': '8bit' });
  const blocks = messages.map(({ context, id, plural, comments, places, flags = [] }) => [
    // A backslash at the end would join the next line to the comment, and a NUL would make the file binary.
    ...comments.map((comment) => `#. ${comment.replaceAll('\0', '').replace(/\\$/, '\\ ')}`),
    ...places.map((place) => `#: ${place}`),
    ...(flags.length > 0 ? [`#, ${flags.join(', ')}`] : []),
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
  return join_entries([header_block, ...blocks].map((lines) => lines.join('\n')));
}

function field(keyword: string, text: string): string {
  const escape = (char: string): string =>
    Object.keys(ESCAPES).find((name) => ESCAPES[name] === char) ?? char;
  const quoted = text
    .split(/(?<=\n)/)
    .map((line) => `"${line.replace(/["\\\f\n\r\t\v]/g, (char) => `\\${escape(char)}`)}"`);
  return `${keyword} ${(quoted.length > 1 ? ['""', ...quoted] : quoted).join('\n')}`;
}
