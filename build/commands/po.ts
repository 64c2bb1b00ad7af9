// xfc po add, update and check.
import { appendFileSync, existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Failure } from '../support/failure.js';
import { require_field, type Project } from '../support/project.js';
import { replace_file } from '../support/replace-file.js';
import { in_scratch_folder, try_tool, write_file } from '../support/tools.js';
import { Catalogue } from '../i18n/catalogue.js';
import { extract, template_of } from '../i18n/extract.js';
import { gettext } from '../i18n/gettext-tools.js';
import { language_list, languages_of, require_language } from '../i18n/languages.js';
import { warn_if_unreachable } from '../i18n/locale-names.js';
import { framework_entries, losses, merge } from '../i18n/merge.js';
import {
  join_entries,
  key_of,
  parse_po,
  with_translation,
  type Entry,
  type Message,
} from '../i18n/po-format.js';

/** Starts po/LANGUAGE.po, unless a translator has sent one, and lists the language in po/LINGUAS. */
export async function add_language(project: Project, language: string): Promise<void> {
  require_language(language);
  const file = `po/${language}.po`;
  const path = join(project.root, file);
  const is_listed = languages_of(project).includes(language);
  if (is_listed && existsSync(path))
    throw new Failure(`${file} is there already. "xfc po update" gives it the new messages.`);

  if (!existsSync(path)) {
    const messages = extract(project);
    const empty = { language, file, text: new_header(project, language), entries: [] };
    write_file(
      path,
      text_of(await in_scratch_folder((folder) => merge(empty, messages, project.name, folder))),
    );
  }

  const is_open = /[^\n]$/.test(language_list(project));
  if (!is_listed) appendFileSync(join(project.root, 'po/LINGUAS'), `${is_open ? '\n' : ''}${language}\n`);
  console.log(`${file} is ready to edit. Try it with "xfc run --language ${language}".`);
  warn_if_unreachable(language);
}

function new_header({ name }: Project, language: string): string {
  const options = ['--no-translator', `--locale=${language}`, '--input=-', '--output-file=-'];
  const template = {
    file: `po/${language}.po`,
    text: template_of(name, [{ id: name, comments: [], places: [] }]),
  };
  const header = parse_po(gettext('msginit', options, template))[0]!;
  const fields = header.translations[0]!.replace(/charset=[\w-]+/, 'charset=UTF-8');
  return join_entries([
    with_translation(header, fields + (/nplurals=\d/.test(fields) ? '' : plural_rule(language))),
  ]);
}

// msginit lacks the rule of many languages, Arabic among them. GTK's own catalogue has it.
function plural_rule(language: string): string {
  const gtks = `/usr/share/locale/${language}/LC_MESSAGES/gtk40.mo`;
  const header = framework_entries(language)[0] ?? parse_po(try_tool('msgunfmt', [gtks]).stdout)[0];
  const rule = /^Plural-Forms: .*/m.exec(header?.translations[0] ?? '')?.[0];
  if (rule) return `${rule}\n`;
  console.error(`The plural rule of ${language} is not known. Add Plural-Forms to the header of its file.`);
  return '';
}

const text_of = (entries: Entry[]): string => join_entries(entries.map(({ text }) => text));

/** Gives each catalogue the project's present messages. None is written unless all can be. */
export async function update_languages(project: Project, force: boolean): Promise<void> {
  const catalogues = languages_of(project).map((language) => new Catalogue(project, language));
  const messages = extract(project);
  const updates = await in_scratch_folder((folder) =>
    catalogues.map((old) => ({ old, entries: merge(old, messages, project.name, folder) })),
  );

  const emptied = updates.flatMap(({ old, entries }) => {
    const { written, lost } = losses(old.entries, entries);
    return lost > written / 2 ? `${old.file}: ${lost} of ${written} translations would become obsolete.` : [];
  });
  if (emptied.length > 0 && !force)
    throw new Failure(
      `no catalogue was changed.\n${emptied.join('\n')}\n` +
        `Messages are found in ${relative(project.root, require_field(project, 'entry'))}, in what it imports, ` +
        'and in the files that po/POTFILES lists. If these are really gone, run "xfc po update --force".',
    );

  for (const { old, entries } of updates) {
    replace_file(join(project.root, old.file), text_of(entries));
    console.log(`${old.file} is up to date.`);
    warn_if_unreachable(old.language);
  }
}

/** Prints how complete each language is, and throws if a translation is broken. */
export function check_languages(project: Project): void {
  const [languages, messages] = [languages_of(project), extract(project)];
  const faults = languages.flatMap((language) => {
    warn_if_unreachable(language);
    try {
      return check(new Catalogue(project, language), messages);
    } catch (error) {
      if (error instanceof Failure) return error.message;
      throw error;
    }
  });

  const folder = join(project.root, 'po');
  const present = (existsSync(folder) ? readdirSync(folder) : []).flatMap(
    (name) => /^.*(?=\.po$)/.exec(name) ?? [],
  );
  for (const language of present.filter((language) => !languages.includes(language))) {
    console.log(`${language}: not in po/LINGUAS, so it is not built. Run "xfc po add ${language}".`);
    warn_if_unreachable(language);
  }
  if (present.length === 0)
    console.log('There are no translations yet. Start one with "xfc po add LANGUAGE".');
  if (faults.length > 0) throw new Failure(`translations are broken:\n${faults.join('\n')}`);
}

/** Prints how complete `catalogue` is, and returns its faults. */
function check(catalogue: Catalogue, messages: Message[]): string[] {
  const by_key = new Map(messages.map((message) => [key_of(message), message]));
  const ours = catalogue.faults(catalogue.entries.filter((entry) => !by_key.get(key_of(entry))?.is_plain));
  const explained = new Set(ours.map(({ entry }) => entry));
  const faults = [...catalogue.gettext_faults().filter(({ entry }) => !explained.has(entry)), ...ours];

  const broken = new Set(faults.map(({ entry }) => entry));
  const current = catalogue.entries.filter((entry) => !entry.obsolete && by_key.has(key_of(entry)));
  const fuzzy = current.filter((entry) => entry.fuzzy).length;
  const done = current.filter(
    (entry) => !entry.fuzzy && entry.translations.every(Boolean) && !broken.has(entry),
  ).length;
  const percent = messages.length > 0 ? Math.floor((100 * done) / messages.length) : 100;
  console.log(
    `${catalogue.language}: ${done} of ${messages.length} translated (${percent}%)${fuzzy ? `, ${fuzzy} fuzzy` : ''}`,
  );
  return faults.map(({ text }) => text);
}
