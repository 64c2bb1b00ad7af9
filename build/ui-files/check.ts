import type { XmlElement } from '@rgrove/parse-xml';
import ts from 'typescript';
import { is_row_source } from '../../src/gtk/builder/builder-file.js';
import { MAX_FACTORIES } from '../../src/gtk/builder/ui-limits.js';
import { each_node } from '../support/source-program.js';
import { check_object } from './check-object.js';
import { declaration_path, imported_files, read_ui_file } from './declarations.js';
import { FileScope } from './file-scope.js';
import { core_elements, grammar_faults } from './grammar.js';
import { InstalledGtk } from './installed-gtk.js';
import { Loading, type Context } from './loading.js';
import { rows_of, type UiModel } from './model.js';
import { OwnClasses } from './own-classes.js';
import { read_resources, RESOURCE_LIST } from './resources.js';

/** Checks each UI file against the class that loads it. Returns a line for each fault, in tsc's form. */
export function check_ui_files(
  program: ts.Program,
  sources: ts.SourceFile[],
  project: string,
  models: Map<string, UiModel>,
): string[] {
  const resource = resource_finder(sources, project);
  if (models.size === 0) return [];
  const checker = program.getTypeChecker();
  const gtk = new InstalledGtk(project);
  const context = { checker, gtk, own_classes: new OwnClasses(checker, sources), resource };
  const by_declaration = new Map(
    [...models].map(([path, model]) => [declaration_path(project, path), model]),
  );
  const loadings: [Loading, UiModel][] = [];
  for (const source of sources.filter(({ text }) => text.includes('load_ui')))
    each_node(source, (node) => {
      if (
        !ts.isCallExpression(node) ||
        checker.getTypeAtLocation(node.expression).getSymbol()?.name !== 'load_ui'
      )
        return;
      const file = node.arguments[1] && checker.getTypeAtLocation(node.arguments[1]);
      const declaration = file?.aliasTypeArguments?.[0]?.getSymbol()?.declarations?.[0]?.getSourceFile();
      const model = by_declaration.get(declaration?.fileName ?? '');
      if (model && declaration) loadings.push([new Loading(context, node, model, declaration), model]);
    });
  return [
    ...new Set(gtk.consult(() => loadings.flatMap(([loading, model]) => check_file(loading, model, 0)))),
  ];
}

/** @param depth in how many factories the file lies */
function check_file(loading: Loading, model: UiModel, depth: number): string[] {
  const scope = new FileScope(loading, model, depth > 0);
  const in_rows: string[][] = [];
  for (const element of core_elements(model.root)) {
    for (const fault of grammar_faults(element)) scope.fail(...fault);
    if (element.name === 'object' || element.name === 'template') check_object(scope, element);
    if (element.name === 'requires') check_version(scope, element);
    const rows = is_row_source(element) && rows_in(scope, element, depth);
    if (rows) in_rows.push(check_file(loading, rows, depth + 1));
  }
  return [...scope.faults, ...in_rows.flat()];
}

function check_version(scope: FileScope, requires: XmlElement): void {
  const { lib, version = '' } = requires.attributes;
  const [major, minor = 0] = version.split('.').map(Number);
  const installed = lib === 'gtk' ? scope.loading.context.gtk.minor_version() : undefined;
  if (installed !== undefined && (major !== 4 || minor > installed))
    scope.fail(requires, version, `The file requires GTK ${version}, and this is 4.${installed}.`);
}

function rows_in(scope: FileScope, source: XmlElement, depth: number): UiModel | undefined {
  const { text, attributes } = source;
  if (depth === MAX_FACTORIES)
    return scope.fail(source, text, `The factory lies in itself, or in ${depth} others.`);
  const rows =
    attributes.name === 'bytes' ? rows_of(scope.model, source) : scope.loading.context.resource(text);
  if (rows === null) return scope.fail(source, text, `No imported .gresource.xml has ${text}.`);
  return rows && !rows.template ? scope.fail(source, text, 'The rows of a factory need a <template>.') : rows;
}

function resource_finder(sources: ts.SourceFile[], project: string): Context['resource'] {
  const resources = imported_files(sources, RESOURCE_LIST).flatMap((list) => read_resources(list, project));
  const knows_all = resources.length > 0 && !sources.some(({ text }) => /_register\b/.test(text));
  const models = new Map<string, UiModel>();
  return (path) => {
    const file = resources.find((resource) => resource.path === path)?.file;
    if (!file) return knows_all ? null : undefined;
    return models.get(file) ?? models.set(file, read_ui_file(file)).get(file);
  };
}
