// The syntax of a bundle, with each node's parent and each name's variable.
import { parse, type AnyNode, type Identifier, type Program } from 'acorn';
import { remembering } from '../../support/remembering.js';
import { add_children, is_function, names_set_by } from './nodes.js';

/** One object for each variable. */
export interface Variable {
  /** The value in its declaration. */
  value: AnyNode | null | undefined;
  /** How many places set it. */
  writes: number;
}

/** esbuild renames a variable that would hide another, or a global, so those of a block can count as the function's. */
interface Scope {
  /** Undefined for the top level. */
  owner: AnyNode | undefined;
  outer: Scope | undefined;
  variables: Map<string, Variable>;
}

// These are kept on the nodes, since maps of some 100,000 nodes take longer to fill than the code takes to parse.
const PARENT = Symbol('parent');
const SCOPE = Symbol('scope');
const VARIABLE = Symbol('variable');
type Linked = AnyNode & { [PARENT]?: AnyNode; [SCOPE]?: Scope; [VARIABLE]?: Variable | null };

/** Its users share it, and so must not change it. */
export class Tree {
  readonly program: Program;
  /** Parents come before their children. */
  readonly nodes: readonly AnyNode[];

  constructor(code: string) {
    this.program = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
    const top: Scope = { owner: undefined, outer: undefined, variables: new Map() };
    const nodes: Linked[] = (this.nodes = [this.program]);
    const written: Identifier[] = [];
    for (const node of nodes) {
      const outer = node[SCOPE] ?? top;
      const inner: Scope = is_function(node) ? { owner: node, outer, variables: new Map() } : outer;
      let next = nodes.length;
      for (add_children(node, nodes); next < nodes.length; next++) {
        nodes[next]![PARENT] = node;
        nodes[next]![SCOPE] = inner;
      }
      note_names(node, outer, inner, written);
    }
    for (const name of written) {
      const variable = this.variable_of(name);
      if (variable) variable.writes++;
    }
  }

  parent_of(node: Linked): AnyNode | undefined {
    return node[PARENT];
  }

  /** The function that `node` is in. */
  function_of(node: Linked): AnyNode | undefined {
    return node[SCOPE]?.owner;
  }

  /** There is none for a global. */
  variable_of(node: Identifier & Linked): Variable | undefined {
    if (node[VARIABLE] === undefined) {
      let variable: Variable | undefined;
      for (let scope = node[SCOPE]; scope && !variable; scope = scope.outer)
        variable = scope.variables.get(node.name);
      node[VARIABLE] = variable ?? null;
    }
    return node[VARIABLE] ?? undefined;
  }

  /** Whether `node` is a global's name, and not that of a variable, a member or a label. */
  is_free(node: Identifier): boolean {
    const parent: Partial<Record<string, unknown>> = { ...this.parent_of(node) };
    const is_key =
      !parent['computed'] &&
      (parent['property'] === node || (parent['key'] === node && parent['value'] !== node));
    const is_other = [parent['label'], parent['imported'], parent['exported']].includes(node);
    return !is_key && !is_other && !this.variable_of(node);
  }
}

/** The tree of a program or of a worker. Those of a few trial builds are kept, as any of them may be the best. */
export const tree_of = remembering(4, (code) => new Tree(code));

/** Declares the variables of `node`, and adds the names that it sets to `written`. */
function note_names(node: AnyNode, outer: Scope, inner: Scope, written: Identifier[]): void {
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      written.push(...declare(node.type === 'FunctionDeclaration' ? outer : inner, node.id, node));
      for (const parameter of node.params) written.push(...declare(inner, parameter));
      break;
    case 'VariableDeclarator': {
      const names = declare(outer, node.id, node.init);
      if (node.init) written.push(...names);
      break;
    }
    case 'ClassDeclaration':
      written.push(...declare(outer, node.id));
      break;
    case 'ClassExpression':
      declare(outer, node.id);
      break;
    case 'CatchClause':
      written.push(...declare(outer, node.param));
      break;
    case 'ImportDeclaration':
      for (const { local } of node.specifiers) declare(outer, local);
      break;
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      written.push(...names_set_by(node.left));
      break;
    case 'UpdateExpression':
      written.push(...names_set_by(node.argument));
  }
}

function declare(
  { variables }: Scope,
  target: AnyNode | null | undefined,
  value?: AnyNode | null,
): Identifier[] {
  const names = names_set_by(target);
  for (const each of names) {
    const own = each === target ? value : undefined;
    variables.set(each.name, { value: own ?? variables.get(each.name)?.value, writes: 0 });
  }
  return names;
}
