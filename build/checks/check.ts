import { relative } from 'node:path';
import ts from 'typescript';
import { each_node } from '../support/source-program.js';

/** Looks in the program's own `sources` for what compiles and can only fail. It gives a line for each fault, in tsc's form. */
export type Check = (program: ts.Program, sources: ts.SourceFile[], project: string) => string[];

/** The line for a fault at `node`. There is none in plain JavaScript, or below a `@ts-ignore`. */
export function fault(node: ts.Node, message: string): string[] {
  const file = node.getSourceFile();
  if (!/\.[cm]?tsx?$/.test(file.fileName)) return [];
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
  const starts = file.getLineStarts();
  if (line > 0 && file.text.slice(starts[line - 1], starts[line]).includes('@ts-ignore')) return [];
  return [`${relative('.', file.fileName)}(${line + 1},${character + 1}): error: ${message}`];
}

/** The nodes of one kind in `sources`. A file whose text lacks `sign` is passed over. */
export function nodes_in<T extends ts.Node>(
  sources: readonly ts.SourceFile[],
  is_wanted: (node: ts.Node) => node is T,
  sign = /^/,
): T[] {
  const nodes: T[] = [];
  for (const source of sources)
    if (!source.isDeclarationFile && sign.test(source.text))
      each_node(source, (node) => void (is_wanted(node) && nodes.push(node)));
  return nodes;
}

/** `node` without its brackets and assertions. */
export function bare(node: ts.Expression): ts.Expression {
  const is_wrapped =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return is_wrapped ? bare(node.expression) : node;
}

/** What `node` refers to, through any imports. */
export function symbol_of(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The expression that a constant was given, or else `node` itself. */
export function value_of(checker: ts.TypeChecker, node: ts.Expression): ts.Expression {
  const value = bare(node);
  const declaration = ts.isIdentifier(value) ? symbol_of(checker, value)?.valueDeclaration : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return value;
  return declaration.parent.flags & ts.NodeFlags.Const ? bare(declaration.initializer) : value;
}

/** The name of a member or of an object's property, unless it is computed. */
export const name_of = ({ name }: ts.NamedDeclaration): string | undefined =>
  name && 'text' in name ? name.text : undefined;

/** The library, such as `gtk-4.0`, whose generated typings have `node`. GJS's own are those of `gjs`. */
export const package_of = (node: ts.Node): string | undefined =>
  /\/@girs\/([^/]+)\//.exec(node.getSourceFile().fileName)?.[1];
