// The compiler types a worker's module like any other, though only start_worker() can do anything with it.
import ts from 'typescript';
import { bare, fault, nodes_in, symbol_of, type Check } from './check.js';

export const check_workers: Check = (program, sources) => {
  const checker = program.getTypeChecker();

  /** The `import * as name` that `node` is the name of. */
  function import_behind(node: ts.Expression): ts.ImportDeclaration | undefined {
    const [declaration] = (ts.isIdentifier(node) && checker.getSymbolAtLocation(node)?.declarations) || [];
    const statement =
      declaration && ts.isNamespaceImport(declaration) ? declaration.parent.parent : undefined;
    return statement && ts.isImportDeclaration(statement) ? statement : undefined;
  }

  const sign = /\btype['"]?\s*:\s*['"]worker\b/;
  const named = nodes_in(sources, ts.isImportDeclaration, sign)
    .filter((statement) => is_worker(statement) && imports_names(statement))
    .flatMap((statement) =>
      fault(
        statement,
        "A worker's module is imported as a whole, for start_worker(): import * as name from …",
      ),
    );

  const direct = nodes_in(sources, ts.isPropertyAccessExpression, sign)
    .filter(({ expression }) => is_worker(import_behind(expression)))
    .flatMap(({ expression, name }) =>
      fault(
        name,
        `"${name.text}" is in a worker. Call it on what start_worker(owner, ${expression.getText()}) returns.`,
      ),
    );

  const ordinary = nodes_in(sources, ts.isCallExpression, /\bstart_worker\b/).flatMap((call) => {
    const module = call.arguments[1];
    const statement = module && import_behind(bare(module));
    if (!module || !statement || is_worker(statement)) return [];
    const file = symbol_of(checker, call.expression)?.valueDeclaration?.getSourceFile().fileName;
    if (!file?.endsWith('/src/tasks/start-worker.ts')) return [];
    return fault(
      module,
      `This module is not built as a worker. Add "with { type: 'worker' }" to its import.`,
    );
  });

  return [...named, ...direct, ...ordinary];
};

const is_worker = (statement: ts.ImportDeclaration | undefined): boolean =>
  statement?.attributes?.elements.some(
    ({ name, value }) => name.text === 'type' && ts.isStringLiteral(value) && value.text === 'worker',
  ) ?? false;

function imports_names({ importClause }: ts.ImportDeclaration): boolean {
  const { name, namedBindings } = importClause ?? {};
  if (name) return true;
  return (
    !!namedBindings &&
    ts.isNamedImports(namedBindings) &&
    namedBindings.elements.some((each) => !each.isTypeOnly)
  );
}
