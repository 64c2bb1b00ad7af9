// Questions about one node of acorn's syntax.
import type { AnyNode, Function as FunctionNode, Identifier } from 'acorn';

export type { FunctionNode };

export const is_function = (node: AnyNode | null | undefined): node is AnyNode & FunctionNode =>
  node?.type === 'FunctionDeclaration' ||
  node?.type === 'FunctionExpression' ||
  node?.type === 'ArrowFunctionExpression';

const is_node = (value: unknown): value is AnyNode =>
  typeof value === 'object' && value !== null && 'type' in value;

/** Adds the nodes that lie directly in `node` to `list`. */
export function add_children(node: AnyNode, list: AnyNode[]): AnyNode[] {
  if (node.type === 'Identifier' || node.type === 'Literal') return list; // half of all nodes
  for (const value of Object.values(node) as unknown[]) {
    if (Array.isArray(value)) {
      for (const each of value) if (each) list.push(each as AnyNode);
    } else if (is_node(value)) list.push(value);
  }
  return list;
}

/** The name of a member or a property, unless that is worked out. A private one has its `#`. */
export function key_of(node: AnyNode): string | undefined {
  if (node.type !== 'MemberExpression' && !('key' in node)) return undefined;
  const key = node.type === 'MemberExpression' ? node.property : node.key;
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' && 'computed' in node && !node.computed ? key.name : undefined;
}

/** What a call calls: `f` for both `f()` and `a.f()`. */
export function callee_name(node: AnyNode): string | undefined {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return undefined;
  return node.callee.type === 'Identifier' ? node.callee.name : key_of(node.callee);
}

/** The names that a declaration of `target`, or an assignment to it, sets. */
export function names_set_by(target: AnyNode | null | undefined): Identifier[] {
  switch (target?.type) {
    case 'Identifier':
      return [target];
    case 'ObjectPattern':
      return target.properties.flatMap(names_set_by);
    case 'ArrayPattern':
      return target.elements.flatMap(names_set_by);
    case 'Property':
      return names_set_by(target.value);
    case 'AssignmentPattern':
      return names_set_by(target.left);
    case 'RestElement':
      return names_set_by(target.argument);
    case 'VariableDeclaration':
      return names_set_by(target.declarations[0]?.id);
    default:
      return [];
  }
}

/** The function in esbuild's `__name(function, 'name')`. */
export function without_naming(node: AnyNode): AnyNode {
  const is_naming =
    node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === '__name';
  return is_naming ? node.arguments[0]! : node;
}

export function in_optional_chain(node: AnyNode): boolean {
  if (node.type === 'MemberExpression') return node.optional || in_optional_chain(node.object);
  return node.type === 'CallExpression' && (node.optional || in_optional_chain(node.callee));
}
