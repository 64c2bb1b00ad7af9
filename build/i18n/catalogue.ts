import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Failure } from '../support/failure.js';
import type { Project } from '../support/project.js';
import { line_finder, MEGABYTE, read_bytes } from '../support/text-files.js';
import { in_utf8 } from './catalogue-encoding.js';
import { gettext, try_gettext } from './gettext-tools.js';
import { warn_if_unreachable } from './locale-names.js';
import { placeholder_fault } from './placeholder-faults.js';
import { key_of, parse_po, type Entry } from './po-format.js';

const SIZE_LIMIT = 16 * MEGABYTE;
/** Of Plural-Forms, the one thing in a catalogue that nests. The longest real rule has a quarter of that. */
const RULE_LENGTH_LIMIT = 2000;
const FORMS_LIMIT = 100;

/** Something wrong in a catalogue, as `file:line: cause`, and the entry at that line. */
export interface Fault {
  text: string;
  entry: Entry | undefined;
}

/** One language's .po file, as gettext reads it. */
export class Catalogue {
  readonly language: string;
  /** Relative to the project. */
  readonly file: string;
  /** In UTF-8, and with the lines that the translator's own file has. */
  readonly text: string;
  /** All but the header, the obsolete ones too. */
  readonly entries: Entry[];
  /** The line of each translation. */
  readonly #lines: Map<Entry, number>;
  readonly #forms: number;

  constructor({ root }: Project, language: string) {
    this.language = language;
    const file = (this.file = `po/${language}.po`);
    if (!existsSync(join(root, file)))
      throw new Failure(
        `po/LINGUAS lists ${language}, and there is no ${file}. Run "xfc po add ${language}", or remove the line.`,
      );
    const bytes = read_bytes(join(root, file), { name: file, limit: SIZE_LIMIT });
    const { text, laid_out } = read(file, bytes);
    this.text = text;

    const all = parse_po(laid_out);
    const current = all.filter(({ obsolete }) => !obsolete);
    const lines = translation_lines(text);
    this.#lines = new Map(current.map((entry, index) => [entry, lines[index] ?? 1]));

    const header = current.find((entry) => key_of(entry) === '');
    const fields = header?.translations[0];
    if (!header || !fields)
      throw new Failure(
        `${file}:1: The header is missing. It needs "Content-Type: text/plain; charset=UTF-8".`,
      );
    this.#forms = forms_in(fields, `${file}:${this.#lines.get(header)}`);
    this.entries = all.filter((entry) => entry !== header);
  }

  /** Writes `folder/LANGUAGE/LC_MESSAGES/DOMAIN.mo`. */
  compile(folder: string, domain: string): void {
    const output = join(folder, this.language, 'LC_MESSAGES', `${domain}.mo`);
    mkdirSync(dirname(output), { recursive: true });
    gettext('msgfmt', [`--output-file=${output}`, '-'], this);
  }

  /** Prints what users would miss, though the catalogue compiles. */
  warn(): void {
    warn_if_unreachable(this.language);
    for (const { text } of this.faults()) console.error(text);
  }

  /** The translations among `entries` that the program would pass over for their placeholders, or could not choose. */
  faults(entries = this.entries): Fault[] {
    return entries.flatMap((entry) => {
      const is_used = !entry.fuzzy && !entry.obsolete && entry.translations[0];
      const cause = is_used && (placeholder_fault(entry) ?? this.#plural_fault(entry));
      return cause ? { text: `${this.file}:${this.#lines.get(entry)}: ${cause}`, entry } : [];
    });
  }

  /** What `msgfmt --check` refuses. */
  gettext_faults(): Fault[] {
    const entries = new Map([...this.#lines].map(([entry, line]) => [line, entry]));
    const { errors } = try_gettext('msgfmt', ['--check', '--output-file=/dev/null', '-'], this);
    return errors.map((text) => ({ text, entry: entries.get(parseInt(text.slice(this.file.length + 1))) }));
  }

  #plural_fault({ id, plural, translations }: Entry): string | undefined {
    if (plural === undefined || translations.length === this.#forms) return undefined;
    return this.#forms === 0
      ? `"${id}" has plural forms, and the header no valid Plural-Forms.`
      : `"${id}" has ${translations.length} plural forms, and the header asks for ${this.#forms}.`;
  }
}

/** The file's `text` in UTF-8, and the same as gettext lays it out. msgattrib with no filter only reads and writes. */
function read(file: string, bytes: Buffer): { text: string; laid_out: string } {
  const options = ['--force-po', '--no-wrap', '-'];
  // An update replaces the places, and gettext compares each one of an entry with all its others.
  const text = in_utf8(bytes, file).replace(/(?<=^|\n)#:[^\n]*/g, '');
  const { output, errors } = try_gettext('msgattrib', options, { file, text });
  if (errors.length === 0) return { text, laid_out: output };

  // An escape such as \344 is a byte of the file's own charset, which only gettext can convert.
  const converted = try_gettext('msgcat', ['--to-code=UTF-8', ...options], { file, text: bytes });
  if (converted.errors.length > 0) throw new Failure(errors.join('\n'));
  const laid_out = converted.output.replaceAll('\r\n', '\n');
  return { text: laid_out, laid_out };
}

/** The line of the first `msgstr` of each entry, which is all that gettext's output does not tell. */
function translation_lines(source: string): number[] {
  const line_of = line_finder(source);
  const words = source.replace(/\\[^]/g, '  ').matchAll(/"[^"]*"|#[^\n]*|msgid|msgstr/g);
  const lines: number[] = [];
  let previous = '';
  for (const { 0: word, index } of words) {
    if (word === 'msgstr' && previous === 'msgid') lines.push(line_of(index));
    if (word.startsWith('msg')) previous = word;
  }
  return lines;
}

function forms_in(header: string, place: string): number {
  const forms = Number(/nplurals=\s*(\d+)/.exec(header)?.[1] ?? 0);
  const rule = /plural=[^;\n]*/.exec(header)?.[0] ?? '';
  if (forms > FORMS_LIMIT) throw new Failure(`${place}: nplurals is above the limit of ${FORMS_LIMIT}.`);
  if (rule.length > RULE_LENGTH_LIMIT)
    throw new Failure(
      `${place}: The plural rule is longer than the limit of ${RULE_LENGTH_LIMIT} characters.`,
    );
  return forms;
}
