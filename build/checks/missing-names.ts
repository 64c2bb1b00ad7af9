// The typings describe the newest GJS, and some C functions that no GJS can call. So the installed one is asked for
// each name of theirs that the program uses.
import ts from 'typescript';
import { WEB_GLOBALS } from '../support/web-globals.js';
import { imported_files } from '../ui-files/declarations.js';
import { RESOURCE_LIST } from '../ui-files/resources.js';
import { address_of } from './addresses.js';
import { bare, fault, nodes_in, symbol_of, type Check } from './check.js';
import { ask_gjs, type Address } from './gjs-probe.js';

/** GJS's own `imports.package` adds `pkg`, `_()` and a string's `format()`. */
const ADDS_GLOBALS = /\bimports\.(package|format)\b|\b(assign|definePropert\w+)\(\s*globalThis\b/;

export const check_missing_names: Check = (program, sources) => {
  const checker = program.getTypeChecker();
  const uses = new Map<ts.Declaration, ts.Identifier[]>();
  for (const node of nodes_in(sources, ts.isIdentifier).filter(is_value)) {
    const declaration = symbol_of(checker, node)?.valueDeclaration;
    if (!declaration?.getSourceFile().isDeclarationFile) continue;
    if (!uses.get(declaration)?.push(node)) uses.set(declaration, [node]);
  }
  const names = [...uses].flatMap(([declaration, nodes]) => {
    const address = address_of(program, declaration);
    return address ? { address, nodes } : [];
  });
  const answer = names.length > 0 ? ask_gjs(names.map(({ address }) => address)) : undefined;
  const missing = names.filter((_name, index) => answer?.lacks[index]);
  if (missing.length === 0) return [];

  // One test anywhere is enough, since it may be far from the use.
  const tested = new Set(
    [
      ...nodes_in(sources, ts.isIdentifier).filter((node) => is_value(node) && is_tested(whole_name(node))),
      ...nodes_in(sources, ts.isStringLiteralLike).filter(is_looked_up),
    ].map(({ text }) => text),
  );
  const has_polyfills =
    nodes_in(sources, ts.isImportDeclaration).some(is_for_effect) ||
    sources.some(({ text, isDeclarationFile }) => !isDeclarationFile && ADDS_GLOBALS.test(text));

  const supplied = [...WEB_GLOBALS.keys(), ...supplied_globals(sources)];

  return missing.flatMap(({ address, nodes }) => {
    const name = address.path.at(-1) ?? '';
    if (tested.has(name) || (!address.module && (has_polyfills || supplied.includes(title_of(address)))))
      return [];
    const message =
      `${title_of(address)} is in the typings, but the installed GJS ${answer?.version} lacks it. ` +
      `Do without it, or test for it first, as with typeof.`;
    return nodes.filter((node) => !is_guarded(node)).flatMap((node) => fault(node, message));
  });
};

/** What the bundle of a program with a list of resources defines, in the place of a GJS application's launcher. */
function supplied_globals(sources: ts.SourceFile[]): string[] {
  if (imported_files(sources, RESOURCE_LIST).length === 0) return [];
  const has_format = nodes_in(sources, ts.isIdentifier, /initFormat/).some(
    ({ text }) => text === 'initFormat',
  );
  return ['pkg', '_', 'C_', 'N_', ...(has_format ? ['String.format'] : [])];
}

const title_of = ({ module, path }: Address): string =>
  [module.replace(/-.*/, ''), ...path].filter((part) => part && part !== 'prototype').join('.');

/** `a.b` for its `b`. */
const whole_name = (node: ts.Identifier): ts.Expression =>
  ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent : node;

/** Whether running the program looks `node` up. */
function is_value(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return !ts.isPartOfTypeNode(parent);
  const is_declared = (parent as ts.NamedDeclaration).name === node;
  return (
    !is_declared && !ts.isQualifiedName(parent) && !ts.isTypeQueryNode(parent) && !ts.isPartOfTypeNode(node)
  );
}

/** Whether the program asks if `node` is there, or supplies it. */
function is_tested(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isExpression(parent) && bare(parent) === bare(node)) return is_tested(parent);
  if (ts.isCallExpression(parent) || ts.isPropertyAccessExpression(parent))
    return parent.expression === node && parent.questionDotToken !== undefined;
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText();
    if (/^[!=]==?$/.test(operator)) return [parent.left, parent.right].some(is_nothing);
    if (parent.left === node) return /^(&&|\|\||\?\?)?=?$/.test(operator);
    return /^(&&|\|\|)$/.test(operator) && is_tested(parent);
  }
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  // A variable that is given the function, and not its result, can be tested in its place.
  if (ts.isVariableDeclaration(parent)) return ts.isPropertyAccessExpression(bare(node));
  return ts.isTypeOfExpression(parent) || ts.isIfStatement(parent);
}

const is_nothing = (node: ts.Node): boolean => /^(undefined|null)$/.test(node.getText());

/** Whether `node` is where its failure is caught, or in a file that asks for a version. */
function is_guarded(node: ts.Node): boolean {
  const is_caught = (each: ts.Node): boolean | 'quit' =>
    ts.isFunctionLike(each) || ts.isSourceFile(each)
      ? 'quit'
      : ts.isTryStatement(each.parent) &&
        each.parent.tryBlock === each &&
        each.parent.catchClause !== undefined;
  const asks_version =
    /\bsystem\.version\b|\bversion\b[^;]*from ['"]system['"]|check_version\(|m(in|aj)or_version\b/i;
  return ts.findAncestor(node, is_caught) !== undefined || asks_version.test(node.getSourceFile().text);
}

/** As in `import 'core-js/actual/array'`. */
const is_for_effect = ({ importClause, moduleSpecifier }: ts.ImportDeclaration): boolean =>
  !importClause && !/^['"](\.|gi:|@girs|xfc-gjs)/.test(moduleSpecifier.getText());

/** As in `'name' in object`, `object['name']` and `Reflect.has(object, 'name')`. */
function is_looked_up({ parent }: ts.StringLiteralLike): boolean {
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind === ts.SyntaxKind.InKeyword;
  if (!ts.isCallExpression(parent)) return ts.isElementAccessExpression(parent);
  return /^(Reflect|Object)\.|\bhasOwnProperty\b/.test(parent.expression.getText());
}
