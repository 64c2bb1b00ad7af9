// A bundle, parsed: which of its variables keep their values, and the file that each part of it came from.
import type { AnyNode, Node } from 'acorn';
import { file_at, modules_in, type Built, type Module } from '../../syntax/modules.js';
import { tree_of, type Tree, type Variable } from '../../syntax/tree.js';

export class BundleCode {
  readonly text: string;
  readonly tree: Tree;
  readonly #modules: Module[];

  constructor({ code, metafile }: Built) {
    this.text = code;
    this.tree = tree_of(code);
    this.#modules = modules_in(code, metafile.inputs);
  }

  /** The variable that `node` names, if that is set in just one place. */
  constant(node: AnyNode): Variable | undefined {
    const variable = node.type === 'Identifier' ? this.tree.variable_of(node) : undefined;
    return variable && variable.writes <= 1 ? variable : undefined;
  }

  /** Undefined for esbuild's own helpers. */
  file_of({ start }: Node): string | undefined {
    return file_at(this.#modules, start);
  }
}
