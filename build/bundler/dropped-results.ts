// Any call whose result is thrown away may have given a promise that fails. src/object/dropped-promises.ts reports
// that, if the call is put inside its __drop().
import type { AnyNode, Program } from 'acorn';
import type { Insertion } from './insertions.js';

export function mark_dropped_results(module: Program): Insertion[] {
  const wrap = (node: AnyNode, name: string): Insertion[] => [
    { at: node.start, text: `${name}(` },
    { at: node.end, text: ')' },
  ];
  return nodes_of(module).flatMap((node) => {
    const callback = async_callback_of_for_each(node);
    return callback
      ? wrap(callback, '__dropping')
      : calls_dropped_by(node).flatMap((call) => wrap(call, '__drop'));
  });
}

function nodes_of(module: Program): AnyNode[] {
  const nodes: AnyNode[] = [module];
  for (const node of nodes)
    for (const child of Object.values(node).flat() as (AnyNode | null)[]) if (child?.type) nodes.push(child);
  return nodes;
}

function calls_dropped_by(node: AnyNode): AnyNode[] {
  if (node.type === 'ExpressionStatement') return calls_that_give(node.expression);
  return node.type === 'UnaryExpression' && node.operator === 'void' ? calls_that_give(node.argument) : [];
}

/** The calls whose result can become the value of `expression`. */
function calls_that_give(expression: AnyNode): AnyNode[] {
  switch (expression.type) {
    case 'CallExpression':
    case 'NewExpression': {
      const { callee } = expression;
      const is_esbuilds = callee.type === 'Identifier' && /^(__|init_prelude)/.test(callee.name);
      return is_esbuilds || callee.type === 'Super' ? [] : [expression];
    }
    case 'ChainExpression':
    case 'ImportExpression':
      return [expression];
    case 'SequenceExpression':
      return expression.expressions.flatMap(calls_that_give);
    case 'ConditionalExpression':
      return [expression.consequent, expression.alternate].flatMap(calls_that_give);
    case 'LogicalExpression':
      return calls_that_give(expression.right);
    default:
      return [];
  }
}

function async_callback_of_for_each(node: AnyNode): AnyNode | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const [{ property }, [callback]] = [node.callee, node.arguments];
  const is_for_each = property.type === 'Identifier' && property.name === 'forEach';
  return is_for_each && callback && 'async' in callback && callback.async ? callback : undefined;
}
