// msgmerge does the merging. Only what it would drop, or leave empty, is added here.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { framework_entry } from '../support/paths.js';
import { write_file } from '../support/tools.js';
import type { Catalogue } from './catalogue.js';
import { template_of } from './extract.js';
import { gettext } from './gettext-tools.js';
import { join_entries, key_of, parse_po, with_translation, type Entry, type Message } from './po-format.js';

/** The translator's comment on each entry that the framework fills in. */
const UNREVIEWED = 'From xfc-gjs: model-translated, unreviewed. Delete this line when you have checked it.';

/** msgmerge compares each new message with each old one. This bounds the product of their characters. */
const COMPARISON_LIMIT = 5e9;

type Old = Pick<Catalogue, 'language' | 'file' | 'text' | 'entries'>;

/** The entries of `old` once it has the `messages` of the project `name`. The template goes to the scratch `folder`. */
export function merge(old: Old, messages: Message[], name: string, folder: string): Entry[] {
  const template = join(folder, 'all.pot');
  write_file(template, template_of(name, with_flags_of(old.entries, messages)));
  const options = ['--quiet', '--previous', '--force-po', '-', template];
  if (comparisons(old.entries, messages) > COMPARISON_LIMIT) {
    options.unshift('--no-fuzzy-matching');
    console.error(
      `${old.file}: Too many messages are new to look for similar old ones. Those become obsolete.`,
    );
  }
  const merged = parse_po(gettext('msgmerge', options, old));
  return parse_po(join_entries(merged.map(filler(old.language))));
}

function comparisons(entries: Entry[], messages: Message[]): number {
  const known = new Set(entries.map(key_of));
  const size = (list: Message[]): number => list.reduce((sum, { id }) => sum + id.length, 0);
  const translated = entries.filter(({ translations }) => translations[0]);
  return size(translated) * size(messages.filter((message) => !known.has(key_of(message))));
}

/** msgmerge takes flags from the template alone, and would drop those that a person or another extractor set. */
function with_flags_of(entries: Entry[], messages: Message[]): Message[] {
  const by_key = new Map(entries.map((entry) => [key_of(entry), entry]));
  const subject_of = (flag: string): string => flag.replace(/^no-|:.*/g, '');
  return messages.map((message) => {
    const { flags = [], plural } = message;
    const entry = by_key.get(key_of(message));
    const theirs = entry && (entry.plural ?? plural) === plural ? entry.flags : [];
    const settled = flags.map(subject_of);
    return { ...message, flags: [...flags, ...theirs.filter((flag) => !settled.includes(subject_of(flag)))] };
  });
}

/** Gives the text of an entry, with the framework's translation if nobody has written anything in it. */
function filler(language: string): (entry: Entry) => string {
  const ours = new Map(framework_entries(language).map(({ id, translations }) => [id, translations[0]]));
  return (entry) => {
    const { id, plural, translations, remarks, fuzzy, obsolete, text } = entry;
    const is_untouched = !fuzzy && !obsolete && !translations[0] && remarks.length === 0;
    const translation = id && plural === undefined && is_untouched && ours.get(key_of(entry));
    return translation ? `# ${UNREVIEWED}\n${with_translation(entry, translation)}` : text;
  };
}

/** The framework's own catalogue, with its header. It has few languages. */
export function framework_entries(language: string): Entry[] {
  const file = join(dirname(framework_entry), `i18n/po/${language}.po`);
  return existsSync(file) ? parse_po(readFileSync(file, 'utf8')) : [];
}

/** How many translations people have written in `before`, and how many of those are obsolete `after`. */
export function losses(before: Entry[], after: Entry[]): { written: number; lost: number } {
  const written = before.filter(
    ({ obsolete, translations, remarks }) => !obsolete && translations[0] && !remarks.includes(UNREVIEWED),
  );
  const retired = new Set(after.filter(({ obsolete }) => obsolete).map(key_of));
  return { written: written.length, lost: written.filter((entry) => retired.has(key_of(entry))).length };
}
