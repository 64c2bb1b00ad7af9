// The manual has a row for each name of XFC's that is absent or differs. The compiler's error about one gets that row's advice.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { OTHER_LIBRARIES } from '../support/libraries.js';
import { package_root } from '../support/paths.js';

const PAGE = join(package_root, 'docs/differences.md');
const SECTION = /^## What to write instead\n([^]*?)^## /m;

/** No such member, no such export, or nothing to override; each also with a guess at the spelling. */
const ABSENT = [2339, 2551, 2694, 2724, 4113, 4117];

/** A call of what is no function, or with too few or too many arguments. */
const DIFFERENT = [2349, 6234, 2554, 2555, 2575];

interface Row {
  name: string;
  advice: string;
}

let rows: Map<string, Row> | undefined;

/** Adds what to write in its place, if `error` is about such a name. */
export function about_xfc(program: ts.Program, error: ts.Diagnostic): ts.Diagnostic {
  const { code, file, start = 0, messageText } = error;
  if (
    typeof messageText === 'string' &&
    /^(Module )?'"xfc-gjs"' has no exported member (named )?'[A-Z]/.test(messageText)
  )
    return { ...error, messageText: `${messageText} ${OTHER_LIBRARIES}` };
  if (!file || ![...ABSENT, ...DIFFERENT].includes(code)) return error;
  rows ??= read_rows(readFileSync(PAGE, 'utf8'));
  const [row] = names_at(program.getTypeChecker(), node_at(file, start)).flatMap(
    (name) => rows?.get(name) ?? [],
  );
  if (!row) return error;
  const trouble = ABSENT.includes(code) ? 'is not brought back' : 'is not as in XFC';
  const advice = `${row.name} ${trouble}. ${row.advice} See "What to write instead" in ${relative('.', PAGE)}.`;
  return { ...error, messageText: advice, relatedInformation: undefined };
}

/** By `Library.Name` or `Class.member`. In a row, a member without a class is of the class that was named last. */
function read_rows(page: string): Map<string, Row> {
  const found = new Map<string, Row>();
  for (const [, names = '', cell = ''] of SECTION.exec(page)?.[1]?.matchAll(/^\| (`.*?) +\| (.*?) +\|$/gm) ??
    []) {
    const advice = cell.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1').replaceAll('`', '');
    let owner = '';
    for (const [, path = ''] of names.matchAll(/`([\w.]+)[^`]*`/g)) {
      if (path.includes('.')) owner = path.split('.', 2).join('.');
      const name = path.includes('.') ? path : `${owner}.${path}`;
      found.set(name.split('.').slice(-2).join('.'), { name, advice });
    }
  }
  return found;
}

function node_at(file: ts.SourceFile, position: number): ts.Node {
  const has_position = (node: ts.Node): ts.Node | undefined =>
    node.getStart() <= position && position < node.end ? node : undefined;
  let node: ts.Node = file;
  for (let child = node.forEachChild(has_position); child; child = child.forEachChild(has_position))
    node = child;
  return node;
}

/** What the name at `node`, or of the method whose argument it begins, may be called in a row. */
function names_at(checker: ts.TypeChecker, node: ts.Node): string[] {
  const { parent } = node;
  if (ts.isQualifiedName(parent)) return [parent.getText()];
  if (ts.isClassElement(parent))
    return as_member(checker, checker.getTypeAtLocation(parent.parent), node.getText());

  const is_name = ts.isPropertyAccessExpression(parent) && parent.name === node;
  const access = is_name ? parent : ts.findAncestor(node, ts.isCallExpression)?.expression;
  if (!access || !ts.isPropertyAccessExpression(access)) return [];
  return [
    access.getText(),
    ...as_member(checker, checker.getTypeAtLocation(access.expression), access.name.text),
  ];
}

/** `member` after the name of `type`, and after that of each class above it. */
function as_member(checker: ts.TypeChecker, type: ts.Type, member: string): string[] {
  const symbol = checker.getApparentType(type.getNonNullableType()).getSymbol();
  const declared = symbol && checker.getDeclaredTypeOfSymbol(symbol);
  if (!symbol || !declared?.isClassOrInterface()) return [];
  const above = checker.getBaseTypes(declared).flatMap((base) => as_member(checker, base, member));
  return [`${symbol.name}.${member}`, ...above];
}
