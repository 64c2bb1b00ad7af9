// A polyfill that sets a global in any case replaces ours. One that first looks whether it is there would give way, and
// a program may rely on its quirks. So such a global is not supplied.
import type { AnyNode } from 'acorn';
import type { Mentions } from './mentions.js';
import { callee_name, is_function, key_of } from '../syntax/nodes.js';

/** A place that sets a global. */
interface Write {
  name: string;
  node: AnyNode;
  value?: AnyNode | undefined;
}

/** Each global that is set only if it is missing, with the offset of the code that does it. */
export function find_polyfills(mentions: Mentions): { name: string; at: number }[] {
  return mentions.tree.nodes
    .filter(({ type }) => type === 'AssignmentExpression' || type === 'CallExpression')
    .flatMap((node) => writes_at(mentions, node))
    .filter((write) => gives_way(mentions, write))
    .map(({ name, node }) => ({ name, at: node.start }));
}

function writes_at(mentions: Mentions, node: AnyNode): Write[] {
  if (node.type === 'AssignmentExpression' && node.left.type !== 'ObjectPattern')
    return mentions.at(node.left).map((name) => ({ name, node, value: node.right }));
  if (node.type !== 'CallExpression') return [];
  const [callee = '', [target, source]] = [callee_name(node), node.arguments];
  if (/^(defineProperty|set)$/.test(callee)) return mentions.at(node).map((name) => ({ name, node }));
  if (!/^(assign|defineProperties)$/.test(callee) || !mentions.flow.is_global(target)) return [];
  const properties = source?.type === 'ObjectExpression' ? source.properties : [];
  return mentions.flow.keys_in(source).map((name) => {
    const property = properties.find((each) => key_of(each) === name);
    return { name, node, value: property?.type === 'Property' ? property.value : undefined };
  });
}

function gives_way(mentions: Mentions, { name, node, value }: Write): boolean {
  const truth = (test: AnyNode): boolean | undefined => truth_if_present(mentions, name, test);
  if (node.type === 'AssignmentExpression' && /^(\?\?|\|\|)=$/.test(node.operator)) return true;
  if (value?.type === 'LogicalExpression' && value.operator !== '&&' && truth(value.left)) return true;
  if (value?.type === 'ConditionalExpression' && truth(value.test) !== undefined)
    return mentions.at(truth(value.test) ? value.consequent : value.alternate).includes(name);

  for (let child = node, parent; (parent = mentions.tree.parent_of(child)); child = parent)
    if (is_passed_over(child, parent, truth)) return true;
  return false;
}

function is_passed_over(
  child: AnyNode,
  parent: AnyNode,
  truth: (test: AnyNode) => boolean | undefined,
): boolean {
  switch (parent.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return child !== parent.test && truth(parent.test) === (child === parent.alternate);
    case 'LogicalExpression':
      return child === parent.right && truth(parent.left) === (parent.operator !== '&&');
    case 'BlockStatement':
      return parent.body.some(
        (each) =>
          each.end <= child.start &&
          each.type === 'IfStatement' &&
          leaves(each.consequent) &&
          truth(each.test),
      );
    default:
      return false;
  }
}

const leaves = (node: AnyNode | undefined): boolean =>
  node?.type === 'BlockStatement'
    ? leaves(node.body.at(-1))
    : /^(Return|Continue)Statement$/.test(node?.type ?? '');

/** What the condition `node` gives if the global `name` is there, where that settles it. */
function truth_if_present(mentions: Mentions, name: string, node: AnyNode, depth = 0): boolean | undefined {
  if (mentions.at(node).includes(name)) return true;
  const truth = (part: AnyNode): boolean | undefined =>
    depth < 10 ? truth_if_present(mentions, name, part, depth + 1) : undefined;
  const opposite = (value: boolean | undefined): boolean | undefined =>
    value === undefined ? value : !value;

  switch (node.type) {
    case 'Identifier': {
      const value = mentions.tree.variable_of(node)?.value;
      return value && !is_function(value) ? truth(value) : undefined;
    }
    case 'ChainExpression':
      return truth(node.expression);
    case 'MemberExpression': // as in crypto?.randomUUID, but not crypto.subtle
      return key_of(node) === 'subtle' ? undefined : truth(node.object);
    case 'UnaryExpression':
      return node.operator === '!' ? opposite(truth(node.argument)) : undefined;
    case 'LogicalExpression': {
      const [sides, decisive] = [[truth(node.left), truth(node.right)], node.operator !== '&&'];
      return sides.includes(decisive) ? decisive : sides.includes(undefined) ? undefined : !decisive;
    }
    case 'BinaryExpression': {
      if (!/^[!=]==?$/.test(node.operator)) return undefined;
      const [subject, other] = is_constant(node.left) ? [node.right, node.left] : [node.left, node.right];
      const is_typeof = subject.type === 'UnaryExpression' && subject.operator === 'typeof';
      if (!is_constant(other) || !truth(is_typeof ? subject.argument : subject)) return undefined;
      const is_equal = is_typeof && other.type === 'Literal' && other.value !== 'undefined';
      return is_equal === node.operator.startsWith('=');
    }
    default:
      return undefined;
  }
}

/** esbuild writes `undefined` as `void 0`. */
const is_constant = (node: AnyNode): boolean =>
  node.type === 'Literal' || (node.type === 'UnaryExpression' && node.operator === 'void');
