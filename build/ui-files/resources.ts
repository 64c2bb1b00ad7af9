// A .gresource.xml: which resources it lists, and which files they are made from.
import { readdirSync, statSync } from 'node:fs';
import { dirname, join, posix, relative, resolve } from 'node:path';
import type { XmlElement } from '@rgrove/parse-xml';
import { children_of, is_yes } from '../../src/gtk/builder/builder-file.js';
import { Failure } from '../support/failure.js';
import { is_there } from '../support/paths.js';
import { parse_ui_file, type UiModel } from './model.js';
import { UiSource } from './source.js';

export const RESOURCE_LIST = /[./]gresources?\.xml$/i;

export interface Resource {
  /** As in `/org/example/Notes/window.ui`. */
  path: string;
  file: string;
  is_compressed: boolean;
  preprocess: string[];
}

/** For each ending in a list, the endings of the files that it may stand for, best first. */
const SOURCES: [listed: RegExp, endings: string[]][] = [
  [/\.ui$/, ['.blp', '.ui']], // meson compiles the one to the other
  [/\.js$/, ['.js', '.ts']],
  [/$/, ['']],
];

/** @param root the project's folder, in which a file is searched for if it is not beside the list */
export function read_resources(list: string, root: string): Resource[] {
  const model = parse_ui_file(new UiSource(list));
  const finder = new Finder(list, root);
  require_element(model, model.root, 'gresources');
  const resources = new Map<string, Resource>();
  for (const group of children_of(model.root)) {
    require_element(model, group, 'gresource');
    for (const element of children_of(group)) {
      require_element(model, element, 'file');
      const { alias, compressed, preprocess } = element.attributes;
      const name = element.text.trim();
      if (!name) throw new Failure(`${place_of(model, element)}: the <file> has no name.`);
      const path = posix.join('/', group.attributes.prefix ?? '', alias ?? name);
      const file = finder.find(name, place_of(model, element));
      if (resources.has(path)) throw new Failure(`${place_of(model, element)}: ${path} is listed twice.`);
      resources.set(path, {
        path,
        file,
        is_compressed: is_yes(compressed),
        preprocess: preprocess?.split(',') ?? [],
      });
    }
  }
  // Blueprint is compiled, so it also goes by the name of what it becomes.
  for (const resource of [...resources.values()]) {
    const path = resource.path.replace(/\.blp$/, '.ui');
    if (!resources.has(path)) resources.set(path, { ...resource, path });
  }
  return [...resources.values()];
}

const place_of = (model: UiModel, element: XmlElement): string =>
  `${model.name}:${model.line_of(element, '')}`;

const ATTRIBUTES = { gresources: [], gresource: ['prefix'], file: ['alias', 'compressed', 'preprocess'] };

function require_element(model: UiModel, element: XmlElement, name: keyof typeof ATTRIBUTES): void {
  if (element.name !== name)
    throw new Failure(`${place_of(model, element)}: there is a <${element.name}> where a <${name}> must be.`);
  const known: string[] = ATTRIBUTES[name];
  const odd = Object.keys(element.attributes).find((attribute) => !known.includes(attribute));
  if (odd) throw new Failure(`${place_of(model, element)}: <${name}> has no attribute "${odd}".`);
}

/** Meson is told of the folders in which the files of a list lie. Here they are searched for. */
class Finder {
  readonly #home: string;
  readonly #root: string;
  #folders: string[] | undefined;

  constructor(list: string, root: string) {
    this.#home = dirname(list);
    this.#root = root;
  }

  find(name: string, place: string): string {
    const [listed, endings] = SOURCES.find(([listed]) => listed.test(name))!;
    const names = [...endings.map((ending) => name.replace(listed, ending)), `${name}.in`];
    const in_folder = (folder: string): string[] =>
      names
        .map((each) => resolve(folder, each))
        .filter(is_file)
        .slice(0, 1);
    const [beside] = in_folder(this.#home);
    if (beside) return beside;

    const [found, ...others] = new Set((this.#folders ??= folders_below(this.#root)).flatMap(in_folder));
    if (found && others.length === 0) return found;
    const cure = `Give its path from the list's folder, with alias="${name}".`;
    if (!found)
      throw new Failure(`${place}: there is no file "${name}" beside the list, or in the project. ${cure}`);
    const choices = [found, ...others].map((file) => relative('.', file)).join(' or ');
    throw new Failure(`${place}: "${name}" may be ${choices}. ${cure}`);
  }
}

const is_file = (path: string): boolean =>
  is_there(path) && statSync(path, { throwIfNoEntry: false })?.isFile() === true;

/** `folder` and those below it that hold sources. */
function folders_below(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  if (entries.some(({ name }) => name === 'meson-private')) return [];
  const inner = entries.filter(
    (entry) => entry.isDirectory() && !/^(\.|node_modules$|_build$)/.test(entry.name),
  );
  return [folder, ...inner.flatMap(({ name }) => folders_below(join(folder, name)))];
}
