// The languages of a project, and those that a packager wants of them.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../support/failure.js';
import type { Project } from '../support/project.js';
import { MEGABYTE, read_bytes } from '../support/text-files.js';
import { is_language_code, usual_name } from './locale-names.js';

const LIST = 'po/LINGUAS';

export function require_language(language: string, place = ''): void {
  if (is_language_code(language)) return;
  const usual = usual_name(language);
  const cure = usual
    ? `gettext calls it ${usual}, and its file po/${usual}.po.`
    : 'Give one such as de, pt_BR or sr@latin.';
  throw new Failure(`${place}"${language.slice(0, 40)}" is no language code. ${cure}`);
}

/** The text of po/LINGUAS, which need not exist. */
export function language_list({ root }: Project): string {
  if (!existsSync(join(root, LIST))) return '';
  const bytes = read_bytes(join(root, LIST), { name: LIST, limit: MEGABYTE });
  if (bytes.includes(0)) throw new Failure(`${LIST} is not UTF-8 text, which meson needs. Save it as UTF-8.`);
  return bytes.toString();
}

/** The languages in po/LINGUAS. */
export function languages_of(project: Project): string[] {
  const listed = language_list(project)
    .split(/\r\n?|\n/)
    .flatMap((line, index) => {
      const languages = line.split('#', 1)[0]!.match(/\S+/g) ?? [];
      for (const language of languages) require_language(language, `${LIST}:${index + 1}: `);
      return languages;
    });
  return [...new Set(listed)];
}

/** Whether the variable LINGUAS asks for `language`, by gettext's rule: unset is all, and de_AT asks for de too. */
export function is_wanted(language: string): boolean {
  const { LINGUAS, MESON_PROJECT_DIST_ROOT } = process.env;
  // The archive of "meson dist" is for every packager.
  if (LINGUAS === undefined || MESON_PROJECT_DIST_ROOT) return true;
  const starts = [...'_.@'].map((mark) => language + mark);
  return LINGUAS.split(/\s+/).some(
    (name) => name === language || starts.some((start) => name.startsWith(start)),
  );
}
