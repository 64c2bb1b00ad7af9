// The catalogues and the locale of a program under "xfc run".
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Failure } from '../support/failure.js';
import { read_project, type Project } from '../support/project.js';
import { tool, try_tool } from '../support/tools.js';
import { Catalogue } from './catalogue.js';
import { languages_of, require_language } from './languages.js';
import { format_po } from './po-format.js';
import { pseudo } from './pseudo.js';

/** The code under which the pseudo-translation is loaded: English of no country. */
const PSEUDO = 'en_XA';

interface Run {
  entry: string;
  project: Project | undefined;
  /** A scratch folder that lasts as long as the program. */
  folder: string;
}

/** Compiles the catalogues for `language`, or else for the desktop's, and gives the variables that select them. */
export async function language_environment(run: Run, language?: string): Promise<NodeJS.ProcessEnv> {
  const { project, folder } = run;
  const env = { XFC_LOCALE_DIR: folder };
  if (language === 'pseudo') {
    await compile_pseudo(run);
    return { ...env, ...locale_for(PSEUDO, folder) };
  }
  if (language !== undefined) require_language(language);
  if (!project) return language ? locale_for(language, folder) : {};

  const { LANGUAGE, LC_ALL, LC_MESSAGES, LANG } = process.env;
  const wanted = (language ?? [LANGUAGE, LC_ALL, LC_MESSAGES, LANG].join(':')).split(':').map(stem_of);
  const languages = languages_of(project).filter((listed) => wanted.includes(stem_of(listed)));
  if (language && languages.length === 0 && stem_of(language) !== 'en')
    console.error(
      `xfc: po/LINGUAS has no ${language}, so only stock labels are translated. Run "xfc po add ${language}".`,
    );
  for (const listed of languages) {
    const catalogue = new Catalogue(project, listed);
    catalogue.compile(folder, project.name);
    catalogue.warn();
  }
  return language ? { ...env, ...locale_for(language, folder) } : env;
}

const stem_of = (locale: string): string => locale.replace(/[_.@].*/, '');

async function compile_pseudo({ entry, folder }: Run): Promise<void> {
  const { extract } = await import('./extract.js');
  const project = read_project(dirname(resolve(entry)));
  const input = format_po(
    { 'Plural-Forms': 'nplurals=2; plural=n != 1;' },
    extract(project, [entry]),
    pseudo,
  );
  const messages = join(folder, PSEUDO, 'LC_MESSAGES');
  mkdirSync(messages, { recursive: true });
  tool('msgfmt', ['--output-file', join(messages, `${project.name}.mo`), '-'], { input });
}

// gettext ignores LANGUAGE in the C locale, and newer ones in C.UTF-8 too. They go by the name alone.
function locale_for(language: string, folder: string): NodeJS.ProcessEnv {
  const [code, modifier] = language.split(/(?=@)/);
  const installed = try_tool('locale', ['-a']).stdout.split('\n');
  const own = new RegExp(`^${code}(_\\w+)?\\.utf-?8${modifier ?? ''}$`, 'i');
  const generated = installed.find((name) => own.test(name));
  if (generated) return { LANGUAGE: language, LC_ALL: generated };

  const plain = ['C.utf8', 'C.UTF-8']
    .map((name) => `/usr/lib/locale/${name}`)
    .find((path) => existsSync(path));
  if (!plain)
    throw new Failure(`This system has no locale for ${language}, and no C.UTF-8 to stand in. Generate one.`);
  const name = `${code}.UTF-8${modifier ?? ''}`;
  mkdirSync(join(folder, 'locales'));
  symlinkSync(plain, join(folder, 'locales', name));
  return { LANGUAGE: language, LC_ALL: name, LOCPATH: join(folder, 'locales') };
}
