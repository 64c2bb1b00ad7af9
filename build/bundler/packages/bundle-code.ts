// A bundle, parsed: which of its variables keep their values, and the file that each part of it came from.
import type { AnyNode, Node, Program } from 'acorn';
import { is_function, Tree, type Variable } from '../web/tree.js';

export class BundleCode {
  readonly text: string;
  readonly tree: Tree;
  readonly #writes = new Map<Variable | undefined, number>();
  readonly #parts: { start: number; file: string }[];

  /** @param files the inputs of the build, as esbuild names them in a comment before each module */
  constructor(text: string, files: Set<string>) {
    this.text = text;
    this.tree = new Tree(text);
    for (const node of this.tree.nodes) for (const target of targets_of(node)) this.#count(target);
    this.#parts = [...text.matchAll(/^\/\/ (.*)$/gm)]
      .map(({ 1: file = '', index: start }) => ({ start, file }))
      .filter(({ file }) => files.has(file));
  }

  get program(): Program {
    return this.tree.nodes[0] as Program;
  }

  /** The variable that `node` names, if that is set in just one place. */
  constant(node: AnyNode): Variable | undefined {
    const variable = node.type === 'Identifier' ? this.tree.variable_of(node) : undefined;
    return (this.#writes.get(variable) ?? 0) <= 1 ? variable : undefined;
  }

  /** Undefined for esbuild's own helpers. */
  file_of({ start }: Node): string | undefined {
    let [low, high] = [0, this.#parts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#parts[middle]!.start <= start) low = middle + 1;
      else high = middle;
    }
    return this.#parts[low - 1]?.file;
  }

  #count(target: AnyNode | null | undefined): void {
    if (target?.type === 'Identifier') {
      const variable = this.tree.variable_of(target);
      this.#writes.set(variable, (this.#writes.get(variable) ?? 0) + 1);
    } else if (target?.type === 'ObjectPattern') target.properties.forEach((each) => this.#count(each));
    else if (target?.type === 'ArrayPattern') target.elements.forEach((each) => this.#count(each));
    else if (target?.type === 'Property') this.#count(target.value);
    else if (target?.type === 'AssignmentPattern') this.#count(target.left);
    else if (target?.type === 'RestElement') this.#count(target.argument);
    else if (target?.type === 'VariableDeclaration') this.#count(target.declarations[0]?.id);
  }
}

function targets_of(node: AnyNode): (AnyNode | null | undefined)[] {
  if (is_function(node)) return [node.id, ...node.params];
  switch (node.type) {
    case 'VariableDeclarator':
      return node.init ? [node.id] : [];
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return [node.left];
    case 'UpdateExpression':
      return [node.argument];
    case 'ClassDeclaration':
      return [node.id];
    case 'CatchClause':
      return [node.param];
    default:
      return [];
  }
}
