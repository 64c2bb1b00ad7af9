// Gives each imported UI file a type of its own. TypeScript finds "window.d.ui.ts" through the option "rootDirs".
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { Failure } from '../support/failure.js';
import { update_file } from '../support/made-files.js';
import { parse_ui_file, with_rows, type UiModel } from './model.js';
import { UiSource } from './source.js';

/** The UI files that `sources` import. */
export const imported_ui_files = (sources: ts.SourceFile[]): string[] =>
  imported_files(sources, /\.(ui|blp)$/i);

/** The files that `sources` import by a relative path that matches `pattern`. */
export function imported_files(sources: ts.SourceFile[], pattern: RegExp): string[] {
  const paths = sources.flatMap(({ text, fileName }) =>
    ts
      .preProcessFile(text)
      .importedFiles.filter(
        (imported) => imported.fileName.startsWith('.') && pattern.test(imported.fileName),
      )
      .map((imported) => resolve(dirname(fileName), imported.fileName)),
  );
  return [...new Set(paths)];
}

/** The TypeScript type of each class in the project's typings, by the name that a UI file has for it. */
export function known_classes(project: string): Map<string, string> {
  const classes = readFileSync(join(project, '.xfc/types/classes.json'), 'utf8');
  return new Map(Object.entries(JSON.parse(classes) as Record<string, string>));
}

export function read_ui_file(path: string): UiModel {
  if (!existsSync(path)) throw new Failure(`${relative('.', path)} is imported, and is not there.`);
  return parse_ui_file(new UiSource(path));
}

export function declaration_path(project: string, path: string): string {
  return join(project, '.xfc/ui', relative(project, path).replace(/\.(\w+)$/, '.d.$1.ts'));
}

/** Returns whether that has changed it. */
export function write_ui_declaration(project: string, path: string, model: UiModel): boolean {
  const { root, declared } = model;
  const file = declaration_path(project, path);
  // A description for UIManager may have this ending too.
  if (root.name !== 'interface') {
    const was_there = existsSync(file);
    rmSync(file, { force: true });
    return was_there;
  }

  const known = known_classes(project);
  // Not an import() for each id: the compiler searches the whole file for each of those.
  const type_of = (name: string): string =>
    known.has(name) ? `Classes[${JSON.stringify(name)}]` : JSON.stringify(name);
  const class_of = ({ element }: UiModel['declared'][number]): string => element.attributes.class ?? 'GMenu';
  const member = (name: string, type: string): string => `  ${JSON.stringify(name)}: ${type};`;
  const by_id = new Map(
    declared.flatMap((each) =>
      each.element.attributes.id ? [[each.element.attributes.id, class_of(each)] as const] : [],
    ),
  );
  const used = new Set(with_rows(model).flatMap(({ declared }) => declared.map(class_of)));
  const lines = [
    '// Made by "xfc check".',
    'export interface Classes {',
    ...[...used].filter((name) => known.has(name)).map((name) => member(name, known.get(name)!)),
    '}',
    'interface Objects {',
    ...[...by_id].map(([id, name]) => member(id, type_of(name))),
    '}',
    "declare const file: import('xfc-gjs').UiFile<Objects>;",
    'export default file;',
  ];
  return update_file(file, `${lines.join('\n')}\n`);
}
