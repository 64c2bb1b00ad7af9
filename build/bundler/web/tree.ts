// The syntax of a bundle, with each node's parent and each name's variable.
import { parse, type AnyNode, type Function as FunctionNode, type Identifier } from 'acorn';

export type { FunctionNode };

/** One object for each variable. */
export interface Variable {
  /** The value in its declaration, or the function that is passed for a parameter. */
  value?: AnyNode | null | undefined;
}

export const is_function = (node: AnyNode | null | undefined): node is AnyNode & FunctionNode =>
  node?.type === 'FunctionDeclaration' ||
  node?.type === 'FunctionExpression' ||
  node?.type === 'ArrowFunctionExpression';

export class Tree {
  /** Parents come before their children. */
  readonly nodes: AnyNode[];
  readonly #parents = new Map<AnyNode, AnyNode>();
  // esbuild renames a variable that would hide another, or a global, so those of a block can count as the function's.
  readonly #scopes = new Map<AnyNode | undefined, Map<string, Variable>>();
  readonly #functions = new Map<AnyNode, AnyNode | undefined>();

  constructor(code: string) {
    this.nodes = [parse(code, { ecmaVersion: 'latest', sourceType: 'module' })];
    for (const node of this.nodes) {
      const scope = is_function(node) ? node : this.#functions.get(node);
      for (const value of Object.values(node) as unknown[]) {
        if (typeof value !== 'object' || value === null) continue;
        for (const child of (Array.isArray(value) ? value : [value]) as (AnyNode | null)[]) {
          if (typeof child?.type !== 'string' || this.#parents.has(child)) continue;
          this.nodes.push(child);
          this.#parents.set(child, node);
          this.#functions.set(child, scope);
        }
      }
      this.#declare_names_of(node);
    }
  }

  parent_of(node: AnyNode): AnyNode | undefined {
    return this.#parents.get(node);
  }

  /** The function that `node` is in. */
  function_of(node: AnyNode): AnyNode | undefined {
    return this.#functions.get(node);
  }

  /** There is none for a global. */
  variable_of(node: Identifier): Variable | undefined {
    for (let scope = this.#functions.get(node); ; scope = this.#functions.get(scope)) {
      const variable = this.#scopes.get(scope)?.get(node.name);
      if (variable || !scope) return variable;
    }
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

  #declare_names_of(node: AnyNode): void {
    const scope = this.#functions.get(node);
    if (is_function(node)) {
      this.#declare(node.type === 'FunctionDeclaration' ? scope : node, node.id, node);
      for (const parameter of node.params) this.#declare(node, parameter);
    } else if (node.type === 'VariableDeclarator') this.#declare(scope, node.id, node.init);
    else if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression')
      this.#declare(scope, node.id);
    else if (node.type === 'CatchClause') this.#declare(scope, node.param);
    else if (node.type === 'ImportDeclaration')
      for (const { local } of node.specifiers) this.#declare(scope, local);
  }

  #declare(scope: AnyNode | undefined, pattern: AnyNode | null | undefined, value?: AnyNode | null): void {
    if (pattern?.type === 'Identifier') {
      const variables = this.#scopes.get(scope) ?? new Map<string, Variable>();
      this.#scopes.set(
        scope,
        variables.set(pattern.name, { value: value ?? variables.get(pattern.name)?.value }),
      );
    } else if (pattern?.type === 'ObjectPattern')
      for (const each of pattern.properties) this.#declare(scope, each);
    else if (pattern?.type === 'ArrayPattern')
      for (const each of pattern.elements) this.#declare(scope, each);
    else if (pattern?.type === 'Property') this.#declare(scope, pattern.value);
    else if (pattern?.type === 'AssignmentPattern') this.#declare(scope, pattern.left);
    else if (pattern?.type === 'RestElement') this.#declare(scope, pattern.argument);
  }
}

/** The name of a member or a property, unless that is worked out. */
export function key_of(node: AnyNode): string | undefined {
  if (node.type !== 'MemberExpression' && !('key' in node)) return undefined;
  const key = node.type === 'MemberExpression' ? node.property : node.key;
  if (key.type === 'Literal') return String(key.value);
  return 'computed' in node && !node.computed && 'name' in key ? key.name : undefined;
}

/** What a call calls: `f` for both `f()` and `a.f()`. */
export function callee_name(node: AnyNode): string | undefined {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return undefined;
  return node.callee.type === 'Identifier' ? node.callee.name : key_of(node.callee);
}
