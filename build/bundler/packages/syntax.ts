import type { AnyNode } from 'acorn';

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
