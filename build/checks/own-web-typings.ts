// A program may have typings of its own for the web's globals: by hand, from "lib": ["dom"] or from @types/node.
// Those win, so the compiler is shown the framework's without the names that would clash.
import { dirname, sep } from 'node:path';
import ts from 'typescript';
import { web_typings } from '../support/paths.js';
import { WEB_GLOBALS } from '../support/web-globals.js';

const FOLDER = dirname(web_typings) + sep;

const is_ours = ({ fileName }: ts.SourceFile): boolean => fileName.startsWith(FOLDER);

/** The texts to use in the place of the framework's files, by their paths. There is none if nothing clashes. */
export function yielding_web_typings(program: ts.Program): Map<string, string> {
  const files = program.getSourceFiles();
  const taken = new Set(files.filter((file) => !is_ours(file)).flatMap((file) => claims_of(file, program)));
  const texts = new Map<string, string>();
  for (const file of files.filter(is_ours)) {
    const kept = file.statements.filter(
      (statement) => !meanings_of(statement).some((each) => taken.has(each)),
    );
    if (kept.length < file.statements.length)
      texts.set(file.fileName, kept.map((each) => each.getFullText(file)).join(''));
  }
  return texts;
}

/** The meanings that `file` takes for itself. A package that only adds members to an interface takes none. */
function claims_of(file: ts.SourceFile, program: ts.Program): string[] {
  const statements = global_statements(file);
  const replaces_all =
    program.isSourceFileDefaultLibrary(file) ||
    statements.flatMap(meanings_of).some((each) => WEB_GLOBALS.has(each.replace(/^value /, '')));
  const is_package = /\/(node_modules|\.xfc)\//.test(file.fileName);
  const only_adds = (statement: ts.Statement): boolean =>
    ts.isInterfaceDeclaration(statement) &&
    !replaces_all &&
    (is_package || statement.members.length + (statement.heritageClauses?.length ?? 0) === 0);
  return statements.filter((statement) => !only_adds(statement)).flatMap(meanings_of);
}

function global_statements(file: ts.SourceFile): ts.Statement[] {
  const inside = (statements: readonly ts.Statement[]): ts.Statement[] =>
    statements.filter(ts.isModuleDeclaration).flatMap(({ body, flags, name }) => {
      if (!body || !ts.isModuleBlock(body)) return [];
      if (flags & ts.NodeFlags.GlobalAugmentation) return [...body.statements];
      return ts.isStringLiteral(name) ? inside(body.statements) : [];
    });
  return [...(ts.isExternalModule(file) ? [] : file.statements), ...inside(file.statements)];
}

/** As in `value URL` and `type URL`. */
function meanings_of(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.flatMap(({ name }) =>
      ts.isIdentifier(name) ? `value ${name.text}` : [],
    );
  const name = (statement as ts.DeclarationStatement).name?.text;
  if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) return [`type ${name}`];
  if (ts.isClassDeclaration(statement) || ts.isEnumDeclaration(statement))
    return [`type ${name}`, `value ${name}`];
  return name ? [`value ${name}`] : [];
}

const UNUSED_EXPECT_ERROR = 2578;

/** Whether it is about a "@ts-expect-error" over a line that was wrong only while a global had no typings. */
export function is_outdated_expectation({ code, file, start = 0 }: ts.Diagnostic): boolean {
  if (code !== UNUSED_EXPECT_ERROR || !file) return false;
  const [, line = ''] =
    /^.*\n(?:\s*\/\/.*\n)*\s*(.*)/.exec(file.text.slice(start).replaceAll('\r', '')) ?? [];
  return (line.match(/\w+/g) ?? ([] as string[])).some((word) => WEB_GLOBALS.has(word));
}
