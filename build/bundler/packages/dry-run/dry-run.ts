// Follows a bundle as GJS would run it, to find where packages use what GJS lacks. Tests such as `typeof document`
// get their true answers. Whatever is not known makes a finding less sure, so that a program that works is not refused.
import type * as Ast from 'acorn';
import { add_children } from '../../syntax/nodes.js';
import { Reach } from '../needs.js';
import { value_for, assignment, assign, object_literal, class_definition } from './assignments.js';
import type { BundleCode } from './bundle-code.js';
import { call_expression, call } from './calls.js';
import { condition, logical, try_statement, throw_statement } from './control-flow.js';
import { Frame } from './frame.js';
import { identifier, type_operand, member, binary_expression } from './names.js';
import { callable, primitive, unary, type Value } from './values.js';
import { Walk, type Findings, type Setting } from './walk.js';

export function dry_run(code: BundleCode, setting: Setting): Findings {
  const walk = new Walk(code, setting, visit);
  for (const statement of walk.code.tree.program.body) {
    walk.frame = new Frame(Reach.AT_START, walk.is_foreign(statement));
    walk.visit(statement);
  }
  for (const thing of walk.mentioned) {
    if (!thing.code) continue;
    walk.frame = new Frame(walk.is_foreign(thing.code) ? Reach.POSSIBLE : Reach.WHEN_CALLED, true);
    call(walk, thing, [], undefined);
  }
  return walk.findings;
}

function visit(walk: Walk, node: Ast.AnyNode): Value {
  switch (node.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return walk.branch(condition(walk, node.test), node.consequent, node.alternate);
    case 'LogicalExpression':
      return logical(walk, node);
    case 'TryStatement':
      try_statement(walk, node);
      return undefined;
    case 'SwitchStatement':
      walk.visit(node.discriminant);
      for (const { consequent } of node.cases) walk.frame.perhaps(() => walk.all(consequent));
      return undefined;
    case 'ForStatement':
    case 'WhileStatement':
      if (node.type === 'ForStatement') walk.all([node.init]);
      return walk.branch(node.test && condition(walk, node.test) === false ? false : undefined, node.body);
    case 'ForInStatement':
    case 'ForOfStatement':
      walk.visit(node.right);
      return walk.branch(undefined, node.body);
    case 'DoWhileStatement':
    case 'LabeledStatement':
      return walk.branch(undefined, node.body);
    case 'ReturnStatement':
      walk.frame.results.push(walk.all([node.argument])[0]);
      return walk.frame.leave();
    case 'ThrowStatement':
      return throw_statement(walk, node);
    case 'BreakStatement':
    case 'ContinueStatement':
      return walk.frame.leave();
    case 'VariableDeclarator':
      if (node.init) assign(walk, node.id, value_for(walk, node.id, node.init), node.init);
      return undefined;
    case 'AssignmentExpression':
      return assignment(walk, node);
    case 'FunctionDeclaration':
    case 'ImportDeclaration':
    case 'ExportNamedDeclaration':
      return undefined;
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return walk.mention(callable(node));
    case 'ClassDeclaration':
    case 'ClassExpression':
      return class_definition(walk, node);
    case 'ObjectExpression':
      return object_literal(walk, node);
    case 'Literal':
      return node.regex || node.bigint ? undefined : primitive(node.value as string);
    case 'ThisExpression':
      return walk.frame.self;
    case 'Identifier':
      return walk.mention(identifier(walk, node));
    case 'MemberExpression':
      return member(walk, node, walk.visit(node.object));
    case 'CallExpression':
    case 'NewExpression':
      return call_expression(walk, node);
    case 'UnaryExpression':
      return unary(
        node.operator,
        node.operator === 'typeof' ? type_operand(walk, node.argument) : walk.visit(node.argument),
      );
    case 'BinaryExpression':
      return binary_expression(walk, node);
    case 'SequenceExpression':
      return walk.all(node.expressions).at(-1);
    case 'ChainExpression':
      return walk.visit(node.expression);
    case 'MetaProperty':
      return undefined;
    default:
      walk.all(add_children(node, []));
      return undefined;
  }
}
