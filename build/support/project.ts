import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { Failure } from './failure.js';
import { EXAMPLES, read_manifest } from './manifest.js';
import { find_project } from './paths.js';

/** What package.json says of a project. All but the first three come from its "xfc" object. */
export interface Project {
  root: string;
  /** The name of the program, and of its text domain. */
  name: string;
  version: string | undefined;
  id: string | undefined;
  entry: string | undefined;
  /** The module that exports the settings. */
  settings: string | undefined;
}

/** The project that `folder` is in. */
export function read_project(folder = process.cwd()): Project {
  const root = find_project(folder);
  const { name, version, xfc } = read_manifest(join(root, 'package.json'));
  const path = (file: string | undefined): string | undefined => file && resolve(root, file);
  return {
    root,
    name: program_name(xfc.name ?? name ?? root, root),
    version,
    id: xfc.id,
    entry: path(xfc.entry),
    settings: path(xfc.settings),
  };
}

/** It names files, so a scope such as "@me/" is left out. */
function program_name(given: string, root: string): string {
  const name = basename(given);
  if (given === root || !/^\.+$|\p{Cc}/u.test(name)) return name;
  throw new Failure(
    `in ${join(root, 'package.json')}, the "name" ${JSON.stringify(given)} cannot name a file. ` +
      `Give one such as "${EXAMPLES.name}".`,
  );
}

export function require_field(project: Project, field: 'id' | 'entry'): string {
  const [file, value] = [join(project.root, 'package.json'), project[field]];
  if (!value) throw new Failure(`${file} needs "xfc": { "${field}": "${EXAMPLES[field]}" }.`);
  if (field === 'id' && !is_application_id(value))
    throw new Failure(
      `in ${file}, the "id" ${JSON.stringify(value)} is no application id. Give one such as ${EXAMPLES.id}: ` +
        'parts of letters, digits, "_" and "-" with dots between them, of which none starts with a digit.',
    );
  return value;
}

/** Otherwise meson would install files under one name that were made for another. */
export function require_agreement(project: Project, mesons: string[]): void {
  for (const [index, field] of (['name', 'id', 'version'] as const).entries())
    if (mesons[index] !== project[field])
      throw new Failure(
        `meson.build has the ${field} ${mesons[index]}, and package.json ${project[field]}. Make them the same.`,
      );
}

/** The rule of GApplication. */
const is_application_id = (id: string): boolean =>
  id.length <= 255 && /^[A-Za-z_-][\w-]*(\.[A-Za-z_-][\w-]*)+$/.test(id);

/** The project whose catalogues translate the program at `entry`: one with a po folder, and no other program. */
export function translating_project(entry: string): Project | undefined {
  const project = read_project(dirname(resolve(entry)));
  const is_its_own = !project.entry || !relative(dirname(project.entry), resolve(entry)).startsWith('..');
  return is_its_own && existsSync(join(project.root, 'po')) ? project : undefined;
}

/** The environment in which a program that is not installed finds the icons of its project. */
export function icons_of({ root }: Project): NodeJS.ProcessEnv {
  return {
    XDG_DATA_DIRS: `${process.env.XDG_DATA_DIRS || '/usr/local/share:/usr/share'}:${join(root, 'data')}`,
  };
}
