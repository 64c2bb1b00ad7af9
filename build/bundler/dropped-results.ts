// Any call whose result is thrown away may have given a promise that fails. src/object/dropped-promises.ts reports
// that, if the call is put inside its __drop().
import { parse, type AnyNode } from 'acorn';
import { insert, type Insertion, type Output } from './insertions.js';

/** `output` with those calls marked in the modules that `is_own`. It is false for another's, and undefined for no module. */
export function mark_dropped_results(output: Output, is_own: (path: string) => boolean | undefined): Output {
  const insertions: Insertion[] = [];
  for (const [start, end] of own_parts(output.code, is_own)) {
    const wrap = (node: AnyNode, name: string): void =>
      void insertions.push({ at: start + node.start, text: `${name}(` }, { at: start + node.end, text: ')' });
    for (const node of nodes_of(output.code.slice(start, end))) {
      for (const call of calls_dropped_by(node)) wrap(call, '__drop');
      const callback = async_callback_of_for_each(node);
      if (callback) wrap(callback, '__dropping');
    }
  }
  return insert(output, insertions);
}

// Parsing the framework too would double the time of a build. esbuild begins each module with a comment of its path.
function own_parts(code: string, is_own: (path: string) => boolean | undefined): [number, number][] {
  const marks = [...code.matchAll(/^\/\/ (.*)$/gm)]
    .map(({ 1: path = '', index }) => ({ own: is_own(path), index }))
    .filter(({ own }) => own !== undefined);
  return marks.flatMap(({ own, index }, next) =>
    own ? [[index, marks[next + 1]?.index ?? code.length]] : [],
  );
}

function nodes_of(code: string): AnyNode[] {
  const nodes: AnyNode[] = [];
  try {
    nodes.push(
      parse(code, {
        ecmaVersion: 'latest',
        allowImportExportEverywhere: true,
        allowAwaitOutsideFunction: true,
      }),
    );
  } catch {
    // It is nested too deeply, or has a text with a line like such a comment. GJS still warns of what it drops.
  }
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
