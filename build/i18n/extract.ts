import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Failure } from '../support/failure.js';
import { require_field, type Project } from '../support/project.js';
import { read_input } from '../support/text-files.js';
import { read_resources, RESOURCE_LIST } from '../ui-files/resources.js';
import { with_flags, type Found } from './format-flags.js';
import { from_data_file, from_ui_file } from './from-data.js';
import { from_typescript } from './from-typescript.js';
import { format_po, key_of, type Message } from './po-format.js';

const is_code = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);
const is_data = (file: string): boolean => /\.(desktop|(metainfo|appdata|gschema)\.xml)(\.in)*$/.test(file);
const is_readable = (file: string): boolean =>
  is_code(file) || is_data(file) || /\.(ui|blp|xml)(\.in)?$/i.test(file);

/** The messages of `files`, or else of the whole project. The same sources give the same list. */
export function extract(project: Project, files: string[] = []): Message[] {
  const paths = files.length > 0 ? files.map((file) => resolve(file)) : sources_of(project);
  for (const path of paths) {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new Failure(`${path} is not a file.`);
    if (!is_readable(path))
      throw new Failure(`${path} is not TypeScript, nor a UI, desktop, metainfo or schema file.`);
  }
  const { messages, others } = follow_imports(paths, project.root);
  const more = others.flatMap((path) => (is_data(path) ? from_data_file : from_ui_file)(path, project.root));
  return with_flags(merged([...messages, ...more]));
}

/** The messages of the code in `paths`, and the other files. A list of resources brings in both. */
function follow_imports(paths: string[], root: string): { messages: Found[]; others: string[] } {
  const { messages, ui_files } = from_typescript(paths.filter(is_code), root);
  const found = new Set([...paths, ...ui_files]);
  const resources = [...found]
    .filter((path) => RESOURCE_LIST.test(path))
    .flatMap((list) => read_resources(list, root));
  const listed = resources.map(({ file }) => file).filter((file) => is_readable(file) && !found.has(file));
  const all = [...new Set([...found, ...listed])];
  if (listed.some(is_code)) return follow_imports(all, root);
  return { messages, others: all.filter((path) => !is_code(path)).sort() };
}

function sources_of(project: Project): string[] {
  const data = ['desktop.in', 'metainfo.xml.in'].map((ending) =>
    join(project.root, `data/${project.id}.${ending}`),
  );
  return [
    require_field(project, 'entry'),
    ...data.filter((file) => existsSync(file)),
    ...listed_in_potfiles(project),
  ];
}

/** A project that came from xgettext lists there what nothing imports, such as the UI files of a resource. */
function listed_in_potfiles({ root }: Project): string[] {
  const name = ['po/POTFILES', 'po/POTFILES.in'].find((name) => existsSync(join(root, name)));
  const lines = name ? read_input(join(root, name), { name }).split(/\r\n?|\n/) : [];
  return lines.flatMap((line, index) => {
    const file = line.replace(/^\s*\[[^\]]*\]/, '').trim(); // intltool's "[type: …]"
    if (file === '' || file.startsWith('#')) return [];
    const path = resolve(root, file);
    if (is_readable(path) && existsSync(path)) return path;
    const cause = existsSync(path) ? 'xfc cannot extract messages from' : 'There is no';
    console.error(`${name}:${index + 1}: ${cause} ${file}, so it is passed over.`);
    return [];
  });
}

/** One message for all the `uses` of each. */
function merged(uses: Found[]): Found[] {
  const by_key = new Map<string, Found[]>();
  for (const use of uses) {
    if (!by_key.has(key_of(use))) by_key.set(key_of(use), []);
    by_key.get(key_of(use))!.push(use);
  }
  return [...by_key.values()].map((same) => {
    const [counted, ...others] = same.filter(({ plural }) => plural !== undefined);
    const odd = others.find(({ plural }) => plural !== counted?.plural);
    if (odd)
      throw new Failure(
        `${odd.places[0]}: "${odd.id}" has another plural at ${counted?.places[0]}. Use one.`,
      );
    const all = (field: 'comments' | 'places' | 'flags' | 'directives'): string[] => [
      ...new Set(same.flatMap((use) => use[field] ?? [])),
    ];
    return {
      ...(counted ?? same[0]!),
      comments: all('comments'),
      places: all('places'),
      flags: all('flags'),
      directives: all('directives'),
      is_plain: same.every(({ is_plain }) => is_plain),
      is_formatted: same.some(({ is_plain, is_formatted }) => is_plain || is_formatted),
    };
  });
}

/** The text of a .pot file for the program `name`. It has no date, so it changes only with the messages. */
export function template_of(name: string, messages: Message[]): string {
  const header = {
    'Project-Id-Version': name,
    'PO-Revision-Date': 'YEAR-MO-DA HO:MI+ZONE',
    'Last-Translator': 'FULL NAME <EMAIL@ADDRESS>',
    'Language-Team': 'LANGUAGE <LL@li.org>',
    Language: '',
  };
  return format_po(header, messages);
}
