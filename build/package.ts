import { cpSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { bundle } from './bundle.js';
import { Failure } from './failure.js';
import { Catalogue, languages_of } from './i18n/catalogue.js';
import { package_root } from './paths.js';
import { require_field, type Project } from './project.js';
import { schema_of } from './schema.js';
import { in_scratch_folder, tool, write_file } from './tools.js';

/** Marks a folder whose subfolders may be replaced. */
const MARK = '.xfc-package';

/**
 * Makes in `output` all of an installation that needs Node or gettext, laid out as the data folder of a prefix,
 * with a folder for each language beside the rest. A failure leaves the old contents.
 */
export async function make_package(project: Project, output: string, depfile?: string): Promise<void> {
  const id = require_field(project, 'id');
  const inputs = await in_scratch_folder(async (folder) => {
    const files = [...(await make_program(project, id, folder)), ...make_data(project, id, folder)];
    replace_folders(folder, output);
    return files;
  });
  if (!depfile) return;
  const all = [...inputs, join(project.root, 'package.json'), join(package_root, 'package.json')];
  write_file(
    depfile,
    `${escape(relative('.', join(output, id)))}: ${[...new Set(all)].map(escape).join(' ')}\n`,
  );
}

const escape = (path: string): string => path.replace(/[ #]/g, '\\$&').replaceAll('$', '$$$$');

/** Writes the bundle and the schema, and returns the files that they were made from. */
async function make_program(project: Project, id: string, folder: string): Promise<string[]> {
  const entry = require_field(project, 'entry');
  const inputs = await bundle(entry, join(folder, id, `${project.name}.js`), project.name);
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
  const languages = languages_of(project);
  const catalogues = languages.map((language) => new Catalogue(project, language));
  write_file(join(folder, 'po/LINGUAS'), languages.join('\n'));
  for (const catalogue of catalogues) {
    catalogue.compile(folder, project.name);
    for (const fault of catalogue.faults()) console.error(fault);
  }

  const templates = [
    ['--desktop', 'applications', `${id}.desktop`],
    ['--xml', 'metainfo', `${id}.metainfo.xml`],
  ].map(([format = '', place = '', name = '']) => {
    const template = source(`data/${name}.in`);
    if (!existsSync(template)) throw new Failure(`${template} is missing. "xfc new" shows what it holds.`);
    mkdirSync(join(folder, place));
    tool('msgfmt', [format, '-d', 'po', '--template', template, '--output-file', join(place, name)], {
      cwd: folder,
    });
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
  const names = readdirSync(from);
  const theirs = existsSync(join(to, MARK)) ? undefined : names.find((name) => existsSync(join(to, name)));
  if (theirs)
    throw new Failure(`${join(to, theirs)} is there already, and not from xfc. Give -o another folder.`);
  write_file(join(to, MARK), '');
  for (const name of names) {
    rmSync(join(to, name), { recursive: true, force: true });
    cpSync(join(from, name), join(to, name), { recursive: true });
  }
}
