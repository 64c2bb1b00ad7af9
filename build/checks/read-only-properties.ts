// GJS throws at a read-only property in a constructor. The typings have those among the others, where they must stay:
// a subclass may take one for a use of its own.
import ts from 'typescript';
import { canonical } from '../ui-files/own-classes.js';
import { bare, fault, name_of, nodes_in, symbol_of, value_of, type Check } from './check.js';
import { Properties } from './properties.js';

type Construction = ts.NewExpression | ts.CallExpression;

const is_super_call = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword;

const is_construction = (node: ts.Node): node is Construction =>
  ts.isNewExpression(node) || is_super_call(node);

export const check_read_only_properties: Check = (program, sources, project) => {
  const [checker, properties] = [program.getTypeChecker(), new Properties(program, sources, project)];

  /** The literal properties of the object that `node` gives, and for what is no literal the name that it goes by. */
  function parts_of(node: ts.Expression, seen = new Set<ts.Node>()): ts.Node[] {
    const value = value_of(checker, node);
    if (!ts.isObjectLiteralExpression(value) || seen.has(value)) return [bare(node)];
    seen.add(value);
    return value.properties.flatMap((part) =>
      ts.isSpreadAssignment(part) ? parts_of(part.expression, seen) : part,
    );
  }

  /** Whether the first argument of `call` goes to GObject as it is. */
  function reaches_gobject(call: Construction): boolean {
    const constructor = checker.getResolvedSignature(call)?.declaration;
    if (!constructor || !ts.isConstructorDeclaration(constructor)) return false;
    const [parameter] = constructor.parameters;
    if (!constructor.body) return parameter?.name.getText() === 'properties';

    const statements = constructor.body.statements.filter(ts.isExpressionStatement);
    const next = statements.map(({ expression }) => expression).find(is_super_call);
    if (!next?.arguments[0] || next.parent !== constructor.body.statements[0]) return false;
    const is_parameter = (node: ts.Node): boolean =>
      ts.isIdentifier(node) && symbol_of(checker, node)?.valueDeclaration === parameter;
    return parts_of(next.arguments[0]).some(is_parameter) && reaches_gobject(next);
  }

  return nodes_in(sources, is_construction).flatMap((call) => {
    const given = call.arguments?.[0] ? parts_of(call.arguments[0]).filter(ts.isObjectLiteralElement) : [];
    const made = ts.isNewExpression(call) ? call : ts.findAncestor(call, ts.isClassLike);
    if (given.length === 0 || !made) return [];
    const lineage = properties.lineage(checker.getTypeAtLocation(made));
    return given.flatMap((part) => {
      const name = name_of(part);
      if (!name || !properties.is_read_only(lineage, canonical(name)) || !reaches_gobject(call)) return [];
      if (checker.getTypeAtLocation(part).flags & ts.TypeFlags.Undefined) return []; // it is left out
      return fault(
        part,
        `The property "${name}" is read-only, so a constructor cannot set it. Leave it out.`,
      );
    });
  });
};
