// Any call whose result is thrown away may have given a promise that fails. src/object/dropped-promises.ts reports
// that, if the call is put inside its __xfc_drop().
import type { AnyNode, Program } from 'acorn';
import type { Insertion } from './insertions.js';
import { add_children } from './syntax/nodes.js';

export function mark_dropped_results(module: Program): Insertion[] {
  const wrap = (node: AnyNode, name: string): Insertion[] => [
    { at: node.start, text: `${name}(` },
    { at: node.end, text: ')' },
  ];
  const mark_callback = (callback: AnyNode): Insertion[] => {
    if (!('async' in callback) || callback.async) return wrap(callback, '__xfc_dropping');
    return calls_that_give(callback.body).flatMap((call) => wrap(call, '__xfc_drop'));
  };
  return nodes_of(module).flatMap((node) => {
    const calls = calls_dropped_by(node);
    const callbacks = [...callback_of(node, 'forEach'), ...calls.flatMap((call) => callback_of(call, 'map'))];
    return [...calls.flatMap((call) => wrap(call, '__xfc_drop')), ...callbacks.flatMap(mark_callback)];
  });
}

function nodes_of(module: Program): AnyNode[] {
  const nodes: AnyNode[] = [module];
  for (const node of nodes) add_children(node, nodes);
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
      const is_esbuilds = callee.type === 'Identifier' && callee.name.startsWith('__');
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

/** The first argument, if `node` is a call of `method`. */
function callback_of(node: AnyNode, method: string): AnyNode[] {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return [];
  const [{ property }, [callback]] = [node.callee, node.arguments];
  const is_method = property.type === 'Identifier' && property.name === method;
  return is_method && callback && callback.type !== 'SpreadElement' ? [callback] : [];
}
