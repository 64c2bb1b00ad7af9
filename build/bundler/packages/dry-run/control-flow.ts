// Conditions and exceptions in a dry run.
import type * as Ast from 'acorn';
import { Reach } from '../needs.js';
import { is_nullish, truth_of, type Value } from './values.js';
import type { Walk } from './walk.js';

/** What a package says when it refuses the platform. */
const REFUSAL = /\b(browsers?|node\.?js|DOM|window|document)\b/i;

/** `unknown && false` is false as a condition, though its value is not known. */
export function condition(walk: Walk, node: Ast.AnyNode): boolean | undefined {
  if (node.type !== 'LogicalExpression' || node.operator === '??') return truth_of(walk.visit(node));
  const decisive = node.operator === '||';
  const left = condition(walk, node.left);
  if (left !== undefined) return left === decisive ? left : condition(walk, node.right);
  let right: boolean | undefined;
  walk.frame.perhaps(() => (right = condition(walk, node.right)));
  return right === decisive ? right : undefined;
}

export function logical(walk: Walk, node: Ast.LogicalExpression): Value {
  const left = walk.visit(node.left);
  const truth = truth_of(left);
  const goes_on = node.operator === '??' ? is_nullish(left) : left && truth === (node.operator === '&&');
  return goes_on === false ? left : walk.branch(goes_on, node.right);
}

export function try_statement(walk: Walk, { block, handler, finalizer }: Ast.TryStatement): void {
  if (handler) {
    walk.frame.perhaps(() => walk.visit(block), Reach.CAUGHT);
    walk.frame.perhaps(() => walk.visit(handler.body));
  } else walk.visit(block);
  if (finalizer) walk.all([finalizer]);
}

export function throw_statement(walk: Walk, { argument }: Ast.ThrowStatement): undefined {
  walk.visit(argument);
  const [first] = 'arguments' in argument ? argument.arguments : [argument];
  const message = first?.type === 'Literal' ? String(first.value) : '';
  if (walk.frame.reach > Reach.POSSIBLE && REFUSAL.test(message)) walk.note('refusal', message, argument);
  return walk.frame.leave();
}
