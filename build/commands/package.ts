import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { bundle } from '../bundler/bundle.js';
import { Failure } from '../support/failure.js';
import { Catalogue } from '../i18n/catalogue.js';
import { is_wanted, languages_of } from '../i18n/languages.js';
import { write_depfile } from '../support/depfile.js';
import { package_root } from '../support/paths.js';
import { require_field, type Project } from '../support/project.js';
import { read_bytes, read_input, read_text } from '../support/text-files.js';
import { schema_of } from './schema.js';
import { in_scratch_folder, tool, write_file } from '../support/tools.js';

/** Lists the subfolders that were made, which may be replaced. */
const MARK = '.xfc-package';

interface Options {
  depfile: string | undefined;
  for_meson: boolean;
}

/**
 * Makes in `output` all of an installation that needs Node or gettext, laid out as the data folder of a prefix,
 * with a folder for each language beside the rest. A failure leaves the old contents.
 */
export async function make_package(
  project: Project,
  output: string,
  { depfile, for_meson }: Options,
): Promise<void> {
  const id = require_field(project, 'id');
  const inputs = await in_scratch_folder(async (folder) => {
    const files = [...(await make_program(project, id, folder)), ...make_data(project, id, folder)];
    // The meson.build of an older project installs a folder for each language, whatever LINGUAS says.
    if (for_meson)
      for (const language of languages_of(project)) mkdirSync(join(folder, language), { recursive: true });
    replace_folders(folder, output);
    write_file(join(output, '.xfc-sources'), checksums(files, project.root));
    return files;
  });
  if (!depfile) return;
  const all = [...inputs, join(project.root, 'package.json'), join(package_root, 'package.json')];
  write_depfile(depfile, join(output, id), all);
}

/** What `sha256sum -c` needs to tell that the project's own files were changed. */
function checksums(files: string[], root: string): string {
  const names = files
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile())
    .map((file) => relative(root, file));
  const sum = (name: string): string =>
    createHash('sha256')
      .update(readFileSync(join(root, name)))
      .digest('hex');
  const own = names.filter((name) => !/^(\.\.|node_modules)\/|[\n\\]/.test(name));
  return [...new Set(own)]
    .sort()
    .map((name) => `${sum(name)}  ${name}\n`)
    .join('');
}

/** Writes the bundle and the schema, and returns the files that they were made from. */
async function make_program(project: Project, id: string, folder: string): Promise<string[]> {
  const entry = require_field(project, 'entry');
  const inputs = await bundle(entry, join(folder, id, `${project.name}.js`), {
    domain: project.name,
    portable: true,
  });
  const schemas = join(folder, 'glib-2.0/schemas');
  mkdirSync(schemas, { recursive: true });
  if (project.settings) {
    write_file(join(schemas, `${id}.gschema.xml`), await schema_of(project.settings, project.name));
    // The copy beside the bundle serves where nothing has compiled the prefix's schemas.
    tool('glib-compile-schemas', ['--strict', `--targetdir=${join(folder, id)}`, schemas]);
  }
  return inputs;
}

/** Writes the catalogues, the translated data files and the icons, and returns what they were made from. */
function make_data(project: Project, id: string, folder: string): string[] {
  const source = (path: string): string => resolve(project.root, path);
  const catalogues = languages_of(project).map((language) => new Catalogue(project, language));
  const wanted = catalogues.filter(({ language }) => is_wanted(language));
  write_file(join(folder, 'po/LINGUAS'), wanted.map(({ language }) => language).join('\n'));
  for (const { file, text } of catalogues) write_file(join(folder, file), text);
  for (const catalogue of wanted) {
    catalogue.compile(folder, project.name);
    catalogue.warn();
  }

  const templates = [
    ['--desktop', 'applications', `${id}.desktop`],
    ['--xml', 'metainfo', `${id}.metainfo.xml`],
  ].map(([format = '', place = '', name = '']) => {
    const template = source(`data/${name}.in`);
    if (!existsSync(template)) throw new Failure(`${template} is missing. "xfc new" shows what it holds.`);
    // msgfmt would copy a desktop file in any encoding as it is. XML names its own.
    const contents = format === '--desktop' ? read_input(template) : read_bytes(template);
    if (format === '--xml' && !(read_text(template) ?? contents).includes(id))
      throw new Failure(`${template} does not have the id ${id}. Put it in <id> and <launchable>.`);
    const [copy, output] = [`data/${name}.in`, join(place, name)];
    write_file(join(folder, copy), contents);
    mkdirSync(join(folder, place));
    tool('msgfmt', [format, '-d', 'po', '--template', copy, '--output-file', output], {
      cwd: folder,
      env: { ...process.env, LINGUAS: undefined }, // msgfmt would choose again, by another rule
    });
    rmSync(join(folder, 'data'), { recursive: true });
    return template;
  });

  const icons = source('data/icons');
  cpSync(icons, join(folder, 'icons'), { recursive: true, dereference: true });
  const icon_files = readdirSync(icons, { recursive: true, encoding: 'utf8' }).map((name) =>
    join(icons, name),
  );
  return [
    source('po/LINGUAS'),
    ...catalogues.map(({ file }) => source(file)),
    ...templates,
    icons,
    ...icon_files,
  ];
}

function replace_folders(from: string, to: string): void {
  const [names, mark] = [readdirSync(from), join(to, MARK)];
  const ours = existsSync(mark)
    ? readFileSync(mark, 'utf8')
        .split('\n')
        .filter((name) => /^\w[^/]*$/.test(name))
    : [];
  const theirs = names.find((name) => !ours.includes(name) && existsSync(join(to, name)));
  if (theirs)
    throw new Failure(`${join(to, theirs)} is there already, and not from xfc. Give -o another folder.`);
  for (const name of ours) rmSync(join(to, name), { recursive: true, force: true });
  write_file(mark, names.join('\n'));
  for (const name of names) cpSync(join(from, name), join(to, name), { recursive: true });
}
