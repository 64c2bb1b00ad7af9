// Follows a bundle as GJS would run it, to find where packages use what GJS lacks. Tests such as `typeof document`
// get their true answers. Whatever is not known makes a finding less sure, so that a program that works is not refused.
import type * as Ast from 'acorn';
import { is_function, type Variable } from '../web/tree.js';
import type { BundleCode } from './bundle-code.js';
import { Frame } from './frame.js';
import { is_missing, STAND_INS } from './missing-globals.js';
import { Reach, type Need } from './needs.js';
import { NODE_MODULE } from './resolution.js';
import { in_optional_chain, without_naming } from './syntax.js';
import {
  binary,
  callable,
  GLOBAL,
  is_nullish,
  is_thing,
  name_of,
  object,
  primitive,
  truth_of,
  unary,
  type Thing,
  type Value,
} from './values.js';

export interface Setting {
  /** Whether a file is of a package. */
  is_foreign: (file: string) => boolean;
  /** Whether the program makes this global itself. */
  is_supplied: (name: string) => boolean;
  /** Whether `typeof window` and `typeof self` are "undefined" in packages. */
  hides_window: boolean;
}

export interface Findings {
  needs: Need[];
  /** The files that keep `window` or add to it, and so rely on its being there. */
  window_users: Set<string>;
}

const GLOBAL_NAMES = /^(globalThis|window|self)$/;

const SEGMENTER = 'Intl.Segmenter';

const MOST_NESTED_CALLS = 40;

/** What a package says when it refuses the platform. */
const REFUSAL = /\b(browsers?|node\.?js|DOM|window|document)\b/i;

export function dry_run(code: BundleCode, setting: Setting): Findings {
  return new DryRun(code, setting).run();
}

class DryRun {
  readonly #code: BundleCode;
  readonly #setting: Setting;
  readonly #findings: Findings = { needs: [], window_users: new Set() };
  readonly #values = new Map<Variable, Value>();
  readonly #calls = new Map<Ast.Node, { reach: Reach; result: Value }>();
  /** Functions that live code refers to. Any of them may be called later. */
  readonly #mentioned = new Set<Thing>();
  #frame = new Frame(Reach.AT_START, false);
  #depth = 0;

  constructor(code: BundleCode, setting: Setting) {
    this.#code = code;
    this.#setting = setting;
  }

  run(): Findings {
    for (const statement of this.#code.program.body) {
      this.#frame = new Frame(Reach.AT_START, this.#is_foreign(statement));
      this.#visit(statement);
    }
    for (const thing of this.#mentioned) {
      if (!thing.code) continue;
      this.#frame = new Frame(this.#is_foreign(thing.code) ? Reach.POSSIBLE : Reach.WHEN_CALLED, true);
      this.#call(thing, [], undefined);
    }
    return this.#findings;
  }

  #is_foreign(node: Ast.Node): boolean {
    const file = this.#code.file_of(node);
    return file === undefined || this.#setting.is_foreign(file);
  }

  #note(kind: Need['kind'], name: string, node: Ast.Node, reach = this.#frame.reach): void {
    const file = this.#code.file_of(node);
    if (file && reach > Reach.CAUGHT && this.#setting.is_foreign(file))
      this.#findings.needs.push({ kind, name, reach, file, offset: node.start });
  }

  /** It is no error, since the program may be meant for a newer GJS. */
  #note_newer(name: string, node: Ast.Node): void {
    if (this.#frame.reach > Reach.POSSIBLE) this.#note('engine', name, node, Reach.WHEN_CALLED);
  }

  // Control flow

  #all(nodes: (Ast.AnyNode | null | undefined)[]): Value[] {
    return nodes.map((node) => (node && !this.#frame.has_left ? this.#visit(node) : undefined));
  }

  #branch(truth: boolean | undefined, yes: Ast.AnyNode | null | undefined, no?: Ast.AnyNode | null): Value {
    if (truth !== undefined) return this.#all([truth ? yes : no])[0];
    for (const node of [yes, no]) if (node) this.#frame.perhaps(() => this.#visit(node));
    return undefined;
  }

  #visit(node: Ast.AnyNode): Value {
    switch (node.type) {
      case 'IfStatement':
      case 'ConditionalExpression':
        return this.#branch(this.#test(node.test), node.consequent, node.alternate);
      case 'LogicalExpression':
        return this.#logical(node);
      case 'TryStatement':
        this.#try(node);
        return undefined;
      case 'SwitchStatement':
        this.#visit(node.discriminant);
        for (const { consequent } of node.cases) this.#frame.perhaps(() => this.#all(consequent));
        return undefined;
      case 'ForStatement':
      case 'WhileStatement':
        if (node.type === 'ForStatement') this.#all([node.init]);
        return this.#branch(node.test && this.#test(node.test) === false ? false : undefined, node.body);
      case 'ForInStatement':
      case 'ForOfStatement':
        this.#visit(node.right);
        return this.#branch(undefined, node.body);
      case 'DoWhileStatement':
      case 'LabeledStatement':
        return this.#branch(undefined, node.body);
      case 'ReturnStatement':
        this.#frame.results.push(this.#all([node.argument])[0]);
        return this.#frame.leave();
      case 'ThrowStatement':
        return this.#throw(node);
      case 'BreakStatement':
      case 'ContinueStatement':
        return this.#frame.leave();
      case 'VariableDeclarator':
        if (node.init) this.#assign(node.id, this.#value_for(node.id, node.init), node.init);
        return undefined;
      case 'AssignmentExpression':
        return this.#assignment(node);
      case 'FunctionDeclaration':
      case 'ImportDeclaration':
      case 'ExportNamedDeclaration':
        return undefined;
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.#mention(callable(node));
      case 'ClassDeclaration':
      case 'ClassExpression':
        return this.#class(node);
      case 'ObjectExpression':
        return this.#object(node);
      case 'Literal':
        return node.regex || node.bigint ? undefined : primitive(node.value as string);
      case 'ThisExpression':
        return this.#frame.self;
      case 'Identifier':
        return this.#mention(this.#identifier(node));
      case 'MemberExpression':
        return this.#member(node, this.#visit(node.object));
      case 'CallExpression':
      case 'NewExpression':
        return this.#call_expression(node);
      case 'UnaryExpression':
        return unary(
          node.operator,
          node.operator === 'typeof' ? this.#type_operand(node.argument) : this.#visit(node.argument),
        );
      case 'BinaryExpression':
        return this.#binary(node);
      case 'SequenceExpression':
        return this.#all(node.expressions).at(-1);
      case 'ChainExpression':
        return this.#visit(node.expression);
      case 'MetaProperty':
        return undefined;
      default:
        this.#all((Object.values(node).flat() as (Ast.AnyNode | null)[]).filter((child) => child?.type));
        return undefined;
    }
  }

  /** `unknown && false` is false as a condition, though its value is not known. */
  #test(node: Ast.AnyNode): boolean | undefined {
    if (node.type !== 'LogicalExpression' || node.operator === '??') return truth_of(this.#visit(node));
    const decisive = node.operator === '||';
    const left = this.#test(node.left);
    if (left !== undefined) return left === decisive ? left : this.#test(node.right);
    let right: boolean | undefined;
    this.#frame.perhaps(() => (right = this.#test(node.right)));
    return right === decisive ? right : undefined;
  }

  #logical(node: Ast.LogicalExpression): Value {
    const left = this.#visit(node.left);
    const truth = truth_of(left);
    const goes_on = node.operator === '??' ? is_nullish(left) : left && truth === (node.operator === '&&');
    return goes_on === false ? left : this.#branch(goes_on, node.right);
  }

  #try({ block, handler, finalizer }: Ast.TryStatement): void {
    if (handler) {
      this.#frame.perhaps(() => this.#visit(block), Reach.CAUGHT);
      this.#frame.perhaps(() => this.#visit(handler.body));
    } else this.#visit(block);
    if (finalizer) this.#all([finalizer]);
  }

  #throw({ argument }: Ast.ThrowStatement): undefined {
    this.#visit(argument);
    const [first] = 'arguments' in argument ? argument.arguments : [argument];
    const message = first?.type === 'Literal' ? String(first.value) : '';
    if (this.#frame.reach > Reach.POSSIBLE && REFUSAL.test(message)) this.#note('refusal', message, argument);
    return this.#frame.leave();
  }

  // Names

  #mention(value: Value): Value {
    if (is_thing(value) && value.code && !value.module && this.#frame.reach > Reach.CAUGHT)
      this.#mentioned.add(value);
    return value;
  }

  #lacks(name: string): boolean {
    return is_missing(name) && !this.#setting.is_supplied(name);
  }

  #identifier(node: Ast.Identifier): Value {
    const variable = this.#code.tree.variable_of(node);
    if (variable) {
      if (
        variable.value?.type === 'FunctionDeclaration' &&
        !this.#values.has(variable) &&
        this.#code.constant(node)
      )
        this.#values.set(variable, callable(variable.value));
      return this.#values.get(variable);
    }
    const { name } = node;
    if (name === 'undefined') return primitive(undefined);
    if (GLOBAL_NAMES.test(name)) return GLOBAL;
    if (STAND_INS.has(name)) {
      this.#note('stand-in', name, node, Reach.POSSIBLE);
      return name === 'global' ? GLOBAL : undefined;
    }
    if (this.#lacks(name)) this.#note('global', name, node);
    return name === 'crypto' || name === 'Intl' ? { kind: 'global', path: name } : undefined;
  }

  #type_operand(node: Ast.Expression): Value {
    if (node.type !== 'Identifier' || this.#code.tree.variable_of(node)) return this.#visit(node);
    const { name } = node;
    const is_hidden =
      (name === 'window' || name === 'self') && this.#setting.hides_window && this.#frame.is_foreign;
    const is_absent =
      is_hidden || this.#lacks(name) || (STAND_INS.has(name) && !this.#setting.is_supplied(name));
    return is_absent ? primitive(undefined) : this.#identifier(node);
  }

  /** A missing member of `globalThis` is only undefined. It is a need once something is done with it. */
  #use(value: Value, node: Ast.Node): void {
    if (value?.kind !== 'primitive' || !value.missing) return;
    if (value.missing === SEGMENTER) this.#note_newer(SEGMENTER, node);
    // Its users are async and deep in their packages, where calls are seldom followed.
    else if (value.missing === 'crypto.subtle' && this.#frame.reach === Reach.POSSIBLE)
      this.#note('global', value.missing, node, Reach.WHEN_CALLED);
    else this.#note('global', value.missing, node);
  }

  #member(node: Ast.MemberExpression, holder: Value): Value {
    if (is_nullish(holder) && in_optional_chain(node)) return primitive(undefined);
    this.#use(holder, node);
    if (node.computed) this.#visit(node.property);
    return this.#get(holder, name_of(node.property, node.computed));
  }

  #get(holder: Value, name: string | undefined): Value {
    if (name === undefined) return undefined;
    if (is_thing(holder)) {
      if (name === 'prototype' && holder.kind === 'function') return holder;
      return holder.members.get(name);
    }
    if (holder?.kind !== 'global') return undefined;
    const path = holder.path ? `${holder.path}.${name}` : name;
    if (this.#lacks(path) || (path === SEGMENTER && !this.#setting.is_supplied(path)))
      return { kind: 'primitive', value: undefined, missing: path };
    return GLOBAL_NAMES.test(path) ? GLOBAL : path === 'crypto' ? { kind: 'global', path } : undefined;
  }

  #binary({ operator, left, right }: Ast.BinaryExpression): Value {
    const [a, b] = this.#all([left, right]);
    if (operator === 'instanceof') this.#use(b, right);
    if (operator !== 'in') return binary(operator, a, b);
    return a?.kind === 'primitive' && b?.kind === 'global' && is_nullish(this.#get(b, String(a.value)))
      ? primitive(false)
      : undefined;
  }

  // Assignments

  /** A function that is given a name is mentioned only when that name is. */
  #value_for(target: Ast.Pattern, source: Ast.Expression): Value {
    const is_named = this.#code.constant(target);
    const code = without_naming(source);
    return is_named && is_function(code) && !this.#frame.is_conditional
      ? callable(code)
      : this.#visit(source);
  }

  #assignment({ operator, left, right }: Ast.AssignmentExpression): Value {
    let value: Value;
    if (operator === '=') value = this.#value_for(left, right);
    else this.#branch(/^[|&?]{2}/.test(operator) ? undefined : true, right);
    // The variable keeps its earlier value if this does not run, and code that surely runs may read it.
    const { is_conditional, is_called_conditionally } = this.#frame;
    const is_doubtful = left.type !== 'MemberExpression' && (is_conditional || is_called_conditionally);
    if (is_doubtful) this.#mention(value);
    this.#assign(left, is_doubtful ? undefined : value, right);
    return value;
  }

  #assign(target: Ast.Pattern, given: Value, source: Ast.Node): void {
    if (given === GLOBAL && /\bwindow\b/.test(this.#code.text.slice(source.start, source.end)))
      this.#keeps_window(source);
    if (target.type === 'Identifier') {
      const variable = this.#code.constant(target);
      if (variable)
        this.#values.set(variable, this.#frame.is_conditional && !is_thing(given) ? undefined : given);
    } else if (target.type === 'MemberExpression') {
      const holder = this.#visit(target.object);
      const name = name_of(target.property, target.computed);
      this.#use(holder, target);
      if (holder === GLOBAL) this.#keeps_window(target);
      // Code that is not followed may change a flag, and hardly a function.
      const is_known = is_thing(given) && !this.#frame.is_conditional;
      if (is_thing(holder) && name) holder.members.set(name, is_known ? given : undefined);
    } else if (target.type === 'ObjectPattern') {
      this.#use(given, source);
      for (const each of target.properties)
        if (each.type === 'Property')
          this.#assign(each.value, this.#get(given, name_of(each.key, each.computed)), source);
    } else if (target.type === 'AssignmentPattern') {
      const is_default = given && given.kind === 'primitive' && given.value === undefined;
      const fallback = this.#branch(is_default, target.right);
      this.#assign(target.left, is_default ? fallback : given, source);
    }
  }

  #keeps_window(node: Ast.Node): void {
    this.#findings.window_users.add(this.#code.file_of(node) ?? '');
  }

  #object({ properties }: Ast.ObjectExpression): Value {
    const made = object();
    for (const each of properties) {
      const value = this.#visit(each.type === 'Property' ? each.value : each.argument);
      if (each.type !== 'Property') made.members.clear();
      else if (each.kind === 'init' && is_thing(value))
        made.members.set(name_of(each.key, each.computed) ?? '', value);
    }
    return made;
  }

  #class(node: Ast.Class): Value {
    if (node.superClass) this.#use(this.#visit(node.superClass), node.superClass);
    const made = callable();
    for (const each of node.body.body) {
      if (each.type === 'StaticBlock') this.#all(each.body);
      else if (each.type === 'PropertyDefinition') this.#branch(each.static || undefined, each.value);
      else {
        const method = this.#visit(each.value);
        if (each.kind === 'constructor') made.code = each.value;
        else if (each.kind === 'method') made.members.set(name_of(each.key, each.computed) ?? '', method);
      }
    }
    if (node.id) this.#assign(node.id, made, node.id);
    return made;
  }

  // Calls

  #call_expression(node: Ast.CallExpression | Ast.NewExpression): Value {
    const { callee } = node;
    if (callee.type === 'Identifier' && /^__(name|commonJS|esm|toESM|require)$/.test(callee.name))
      return this.#helper(callee.name, node);

    let self: Value;
    let target: Value;
    let method: string | undefined;
    const code = without_naming(callee);
    if (callee.type === 'MemberExpression') {
      method = name_of(callee.property, callee.computed);
      const is_caught = method === 'catch' || (method === 'then' && node.arguments.length > 1);
      const holder = without_naming(callee.object);
      if (is_caught) this.#frame.perhaps(() => this.#visit(holder), Reach.CAUGHT);
      else self = is_function(holder) && method === 'call' ? callable(holder) : this.#visit(holder);
      target = this.#member(callee, self);
    } else
      target = is_function(code)
        ? callable(code)
        : callee.type === 'Identifier'
          ? this.#identifier(callee)
          : this.#visit(callee);

    if (node.type === 'CallExpression' && in_optional_chain(node)) {
      if (is_nullish(target)) return primitive(undefined);
      if (!target) return void this.#frame.perhaps(() => this.#all(node.arguments));
    }
    this.#use(target, callee);
    let values = this.#all(node.arguments);
    // This is what esbuild makes of a literal that its target cannot parse.
    const flags = callee.type === 'Identifier' && callee.name === 'RegExp' ? values[1] : undefined;
    if (flags?.kind === 'primitive' && String(flags.value).includes('v'))
      this.#note_newer('the flag v of regular expressions', node);
    if (values.includes(GLOBAL)) this.#keeps_window(node);
    if (node.arguments.some(({ type }) => type === 'SpreadElement')) values = [];
    if (method === 'call' && self?.kind === 'function') [target, self, ...values] = [self, ...values];
    if (!is_thing(target)) return undefined;
    if (target.module) return this.#load(target, node);
    if (node.type === 'CallExpression') return this.#call(target, values, self);
    const instance = object([...target.members]);
    return this.#call(target, values, instance) ?? instance;
  }

  /** What esbuild has put around the modules. */
  #helper(name: string, node: Ast.CallExpression | Ast.NewExpression): Value {
    const [first] = node.arguments;
    if (first?.type === 'ObjectExpression' && (name === '__commonJS' || name === '__esm')) {
      const code = (first.properties[0] as Ast.Property).value as Ast.FunctionExpression;
      const module = { is_commonjs: name === '__commonJS', object: object([['exports', object()]]) };
      return { ...callable(code), module };
    }
    const [value] = this.#all(node.arguments);
    if (name === '__require' && !this.#setting.is_supplied('require')) this.#note('global', 'require', node);
    if (name === '__toESM' && is_thing(value)) return object([['default', value], ...value.members]);
    return name === '__name' ? value : undefined;
  }

  #load(wrapper: Thing, call: Ast.Node): Value {
    const { is_commonjs, object: module } = wrapper.module!;
    const file = this.#code.file_of(wrapper.code!) ?? '';
    if (file.startsWith(`${NODE_MODULE}:`)) {
      const { reach, is_conditional, is_called_conditionally } = this.#frame;
      // Any test may be one for Node. With none, the function is of no use here, whoever calls it.
      const is_plain = reach === Reach.POSSIBLE && !is_conditional && !is_called_conditionally;
      this.#note('module', file.slice(NODE_MODULE.length + 1), call, is_plain ? Reach.WHEN_CALLED : reach);
      return undefined;
    }
    const exports = module.members.get('exports');
    this.#call(wrapper, is_commonjs ? [exports, module] : [], undefined);
    return module.members.get('exports');
  }

  /** A function is followed once for each reach, which keeps the time in proportion to the bundle. */
  #call({ code, module }: Thing, values: Value[], self: Value): Value {
    if (!code) return undefined;
    const caller = this.#frame;
    // The failure of an async function may be caught anywhere.
    const limit = code.generator
      ? Reach.POSSIBLE
      : code.async && !module
        ? Reach.WHEN_CALLED
        : Reach.AT_START;
    const reach = Math.min(caller.reach, limit);
    const earlier = this.#calls.get(code);
    if (earlier && earlier.reach >= reach) return code.params.length === 0 ? earlier.result : undefined;
    if (!module && this.#depth > MOST_NESTED_CALLS) return void this.#mention(callable(code));

    const record = { reach, result: undefined as Value };
    this.#calls.set(code, record);
    const current = (this.#frame = new Frame(reach, this.#is_foreign(code)));
    current.is_called_conditionally = caller.is_conditional || caller.is_called_conditionally;
    current.self = code.type === 'ArrowFunctionExpression' ? undefined : self;
    this.#depth++;
    code.params.forEach((parameter, index) => this.#assign(parameter, values[index], parameter));
    const value = this.#visit(code.body);
    this.#depth--;
    this.#frame = caller;

    const result = code.expression
      ? value
      : current.has_left && current.results.length === 1
        ? current.results[0]
        : undefined;
    if (!code.async && !code.generator) record.result = result;
    return record.result;
  }
}
