// Packages seldom write `globalThis.crypto`. They find the global object once, and pass it on as `root` or `t`. This
// follows that object, and the names of the web's globals as strings, through variables, members, calls and modules.
// It takes no account of order, and members of one name are all one, so it errs towards finding too much.
import type { AnyNode, CallExpression, NewExpression } from 'acorn';
import { callee_name, is_function, key_of, type FunctionNode } from '../syntax/nodes.js';
import type { Tree, Variable } from '../syntax/tree.js';

const GLOBAL = '<global>';
const GLOBAL_OBJECT = /^(globalThis|self|window|global)$/;

/** Marks a name that is the key of an object, and not yet a string. */
const KEY = '.';

/** Calls whose result is as good as their first argument. */
const TRANSPARENT = /^(__name|__toESM|Object|create|freeze|Proxy)$/;
const ITERATORS = /^(forEach|map|flatMap|filter|some|every|find)$/;

/** The nodes that move a value from one place to another. */
const STEPS = new Set<AnyNode['type']>([
  'VariableDeclarator',
  'AssignmentExpression',
  'AssignmentPattern',
  'ObjectPattern',
  'Property',
  'PropertyDefinition',
  'MethodDefinition',
  'ForOfStatement',
  'ForInStatement',
  'ReturnStatement',
  'ArrowFunctionExpression',
  'CallExpression',
  'NewExpression',
]);

/** A variable, the name of a member (with `()` for a method's result), or a node of a function: its own for the result, and its body's for `this`. */
type Place = object | string;

export class Flow {
  readonly #tree: Tree;
  readonly #names: ReadonlySet<string>;
  readonly #values = new Map<Place, Set<string>>();
  /** The functions that are members of anything, by their names. */
  readonly #methods = new Map<string | undefined, FunctionNode[]>();
  /** The function that is passed for a parameter. */
  readonly #passed = new Map<Variable, AnyNode>();
  /** The steps that have read each place, or asked for the function in it. */
  readonly #readers = new Map<Place, AnyNode[]>();
  /** The steps to take, or to take again since something that they read has grown. */
  readonly #pending: Set<AnyNode>;
  #current: AnyNode | undefined;

  constructor(tree: Tree, names: ReadonlySet<string>) {
    this.#tree = tree;
    this.#names = names;
    this.#pending = new Set(tree.nodes.filter(({ type }) => STEPS.has(type)));
    for (const node of this.#pending) this.#note_method(node);
    for (const node of this.#pending) {
      this.#pending.delete(node);
      this.#step((this.#current = node));
    }
    this.#current = undefined;
  }

  is_global(node: AnyNode | null | undefined): boolean {
    return this.#of(node).includes(GLOBAL);
  }

  /** The names that `node` may have as its value. */
  names_in(node: AnyNode | null | undefined): string[] {
    return this.#of(node).filter((value) => this.#names.has(value));
  }

  /** The names that the object `node` may have as keys. */
  keys_in(node: AnyNode | null | undefined): string[] {
    return this.#of(node).flatMap((value) => (value.startsWith(KEY) ? value.slice(KEY.length) : []));
  }

  #note_method(node: AnyNode): void {
    const [member, value] =
      node.type === 'AssignmentExpression'
        ? [node.left, node.right]
        : [node, 'key' in node ? node.value : null];
    const [key, method] = [key_of(member), this.#function_of(value)];
    if (key && method && !this.#methods.get(key)?.push(method)) this.#methods.set(key, [method]);
  }

  #step(node: AnyNode): void {
    switch (node.type) {
      case 'VariableDeclarator':
        return this.#assign(node.id, this.#of(node.init));
      case 'AssignmentExpression':
      case 'AssignmentPattern':
        if (key_of(node.left))
          this.#add_to_member(`${key_of(node.left)}()`, this.#at(this.#function_of(node.right)));
        return this.#assign(node.left, this.#of(node.right));
      case 'ObjectPattern':
        for (const each of node.properties)
          if (each.type === 'Property') this.#assign(each.value, this.#at(key_of(each)));
        return;
      case 'Property':
      case 'PropertyDefinition':
        this.#add_to_member(`${key_of(node)}()`, this.#at(this.#function_of(node.value)));
        return this.#add_to_member(key_of(node), this.#of(node.value));
      case 'MethodDefinition':
        return this.#add_to_member(key_of(node) + (node.kind === 'get' ? '' : '()'), this.#at(node.value));
      case 'ForOfStatement':
      case 'ForInStatement': {
        const target = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]?.id : node.left;
        return this.#assign(
          target,
          node.type === 'ForInStatement' ? this.keys_in(node.right) : this.#of(node.right),
        );
      }
      case 'ReturnStatement':
        return this.#add(this.#tree.function_of(node), this.#of(node.argument));
      case 'ArrowFunctionExpression':
        return this.#add(node, this.#of(node.body));
      case 'CallExpression':
      case 'NewExpression':
        return this.#pass_arguments(node);
    }
  }

  #pass_arguments(call: CallExpression | NewExpression): void {
    const { callee } = call;
    const args = [...call.arguments];
    let target = this.#function_of(callee);
    if (callee.type === 'MemberExpression' && key_of(callee) === 'call') {
      target = this.#function_of(callee.object);
      this.#add(target?.body, this.#of(args.shift()));
    } else if (callee.type === 'MemberExpression' && ITERATORS.test(key_of(callee) ?? '')) {
      this.#assign(this.#function_of(args[0])?.params[0], this.#of(callee.object));
    }
    if (callee.type === 'MemberExpression') {
      for (const [index, values] of args.map((each) => this.#of(each)).entries())
        if (values.length > 0)
          for (const { params } of this.#methods.get(key_of(callee)) ?? [])
            this.#assign(params[index], values);
    }
    target?.params.forEach((parameter, index) => {
      this.#assign(parameter, this.#of(args[index]));
      // As UMD passes a module's factory, which then gets the global object.
      const variable = parameter.type === 'Identifier' ? this.#tree.variable_of(parameter) : undefined;
      const given =
        variable && !variable.value && !this.#passed.has(variable) && this.#function_of(args[index]);
      if (!given) return;
      this.#passed.set(variable, given);
      this.#wake_readers(variable);
    });
  }

  #assign(target: AnyNode | null | undefined, values: string[]): void {
    if (!target || values.length === 0) return;
    if (target.type === 'Identifier') this.#add(this.#tree.variable_of(target), values);
    else if (target.type === 'AssignmentPattern') this.#assign(target.left, values);
    else if (target.type === 'ArrayPattern') for (const each of target.elements) this.#assign(each, values);
    else if (target.type === 'ObjectPattern') this.#add(target, values);
    else if (key_of(target) === 'exports') this.#add(this.#tree.function_of(target), values);
    else this.#add_to_member(key_of(target), values);
  }

  // Strings would spread from a `name` or a `type` to all the bundle.
  #add_to_member(key: string | undefined, values: string[]): void {
    if (values.includes(GLOBAL)) this.#add(key, [GLOBAL]);
  }

  #add(place: Place | undefined, values: string[]): void {
    if (!place || values.length === 0) return;
    const known = this.#values.get(place) ?? new Set();
    const { size } = known;
    for (const value of values) known.add(value);
    this.#values.set(place, known);
    if (known.size > size) this.#wake_readers(place);
  }

  #note_reader(place: Place): void {
    if (this.#current && !this.#readers.get(place)?.push(this.#current))
      this.#readers.set(place, [this.#current]);
  }

  #wake_readers(place: Place): void {
    for (const node of this.#readers.get(place) ?? []) this.#pending.add(node);
    this.#readers.delete(place);
  }

  #at(place: Place | undefined): string[] {
    if (!place) return [];
    this.#note_reader(place);
    const known = this.#values.get(place);
    return known ? [...known] : [];
  }

  /** What `node` may be or hold. */
  #of(node: AnyNode | null | undefined): string[] {
    switch (node?.type) {
      case 'Identifier': {
        const variable = this.#tree.variable_of(node);
        return variable ? this.#at(variable) : GLOBAL_OBJECT.test(node.name) ? [GLOBAL] : [];
      }
      case 'Literal':
        return typeof node.value === 'string' && this.#names.has(node.value) ? [node.value] : [];
      case 'ThisExpression':
        return this.#at(this.#owner_of_this(node)?.body);
      case 'MemberExpression': {
        const key = key_of(node);
        const is_itself = (key === 'default' || GLOBAL_OBJECT.test(key ?? '')) && this.is_global(node.object);
        return is_itself ? [GLOBAL] : key === undefined ? this.names_in(node.object) : this.#at(key);
      }
      case 'LogicalExpression':
        return [...(node.operator === '&&' ? [] : this.#of(node.left)), ...this.#of(node.right)];
      case 'ConditionalExpression':
        return [...this.#of(node.consequent), ...this.#of(node.alternate)];
      case 'SequenceExpression':
        return this.#of(node.expressions.at(-1));
      case 'AssignmentExpression':
        return this.#of(node.right);
      case 'ChainExpression':
        return this.#of(node.expression);
      case 'ArrayExpression':
        return node.elements.flatMap((each) => this.#of(each));
      case 'ObjectExpression':
        return node.properties.flatMap((each) =>
          this.#names.has(key_of(each) ?? '') ? KEY + key_of(each) : [],
        );
      case 'ObjectPattern':
        return this.#at(node);
      case 'CallExpression':
      case 'NewExpression':
        return this.#result_of(node);
      default:
        return [];
    }
  }

  #result_of(call: CallExpression | NewExpression): string[] {
    const {
      callee,
      arguments: [first],
    } = call;
    const name = callee_name(call) ?? '';
    if (callee_name(callee) === 'Function') return [GLOBAL]; // Function('return this')()
    if (TRANSPARENT.test(name)) return this.#of(first);
    if (name === 'keys' || name === 'entries') return this.keys_in(first);
    if (callee.type !== 'MemberExpression') return this.#at(this.#function_of(callee));
    if (name === 'split' && callee.object.type === 'Literal')
      return String(callee.object.value)
        .split(/\W+/)
        .filter((word) => this.#names.has(word));
    if (name === 'filter') return this.#of(callee.object);
    return name === 'call' ? this.#at(this.#function_of(callee.object)) : this.#at(`${name}()`);
  }

  #function_of(node: AnyNode | null | undefined): (AnyNode & FunctionNode) | undefined {
    let value = node?.type === 'Identifier' ? this.#value_in(this.#tree.variable_of(node)) : node;
    // esbuild's wrappers: one names a function, and the other makes a function that gives a module's `exports`.
    if (value?.type === 'CallExpression' && /^(__name|__commonJS)$/.test(callee_name(value) ?? '')) {
      const [first] = value.arguments;
      const method = first?.type === 'ObjectExpression' ? first.properties[0] : undefined;
      value = method?.type === 'Property' ? method.value : first;
    }
    if (value?.type === 'ClassExpression')
      value = value.body.body.flatMap((each) =>
        each.type === 'MethodDefinition' && each.kind === 'constructor' ? each.value : [],
      )[0];
    return is_function(value) ? value : undefined;
  }

  #value_in(variable: Variable | undefined): AnyNode | undefined {
    if (!variable || variable.value) return variable?.value ?? undefined;
    this.#note_reader(variable);
    return this.#passed.get(variable);
  }

  #owner_of_this(node: AnyNode): FunctionNode | undefined {
    const owner = this.#tree.function_of(node);
    if (owner?.type === 'ArrowFunctionExpression') return this.#owner_of_this(owner);
    return is_function(owner) ? owner : undefined;
  }
}
