// How a dry run follows calls, and the loading of modules.
import type * as Ast from 'acorn';
import { in_optional_chain, is_function, key_of, without_naming } from '../../syntax/nodes.js';
import { Reach } from '../needs.js';
import { NODE_MODULE } from '../resolution.js';
import { assign } from './assignments.js';
import { Frame } from './frame.js';
import { identifier, use, member } from './names.js';
import {
  callable,
  GLOBAL,
  is_nullish,
  is_thing,
  object,
  primitive,
  type Thing,
  type Value,
} from './values.js';
import type { Walk } from './walk.js';

const MOST_NESTED_CALLS = 40;

export function call_expression(walk: Walk, node: Ast.CallExpression | Ast.NewExpression): Value {
  const { callee } = node;
  if (callee.type === 'Identifier' && /^__(name|commonJS|esm|toESM|require)$/.test(callee.name))
    return helper_call(walk, callee.name, node);

  let self: Value;
  let target: Value;
  let method: string | undefined;
  const code = without_naming(callee);
  if (callee.type === 'MemberExpression') {
    method = key_of(callee);
    const is_caught = method === 'catch' || (method === 'then' && node.arguments.length > 1);
    const holder = without_naming(callee.object);
    if (is_caught) walk.frame.perhaps(() => walk.visit(holder), Reach.CAUGHT);
    else self = is_function(holder) && method === 'call' ? callable(holder) : walk.visit(holder);
    target = member(walk, callee, self);
  } else
    target = is_function(code)
      ? callable(code)
      : callee.type === 'Identifier'
        ? identifier(walk, callee)
        : walk.visit(callee);

  if (node.type === 'CallExpression' && in_optional_chain(node)) {
    if (is_nullish(target)) return primitive(undefined);
    if (!target) return void walk.frame.perhaps(() => walk.all(node.arguments));
  }
  use(walk, target, callee);
  let values = walk.all(node.arguments);
  // This is what esbuild makes of a literal that its target cannot parse.
  const flags = callee.type === 'Identifier' && callee.name === 'RegExp' ? values[1] : undefined;
  if (flags?.kind === 'primitive' && String(flags.value).includes('v'))
    walk.note_newer('the flag v of regular expressions', node);
  if (values.includes(GLOBAL)) walk.keeps_window(node);
  if (node.arguments.some(({ type }) => type === 'SpreadElement')) values = [];
  if (method === 'call' && self?.kind === 'function') [target, self, ...values] = [self, ...values];
  if (!is_thing(target)) return undefined;
  if (target.module) return load(walk, target, node);
  if (node.type === 'CallExpression') return call(walk, target, values, self);
  const instance = object([...target.members]);
  return call(walk, target, values, instance) ?? instance;
}

/** What esbuild has put around the modules. */
function helper_call(walk: Walk, name: string, node: Ast.CallExpression | Ast.NewExpression): Value {
  const [first] = node.arguments;
  if (first?.type === 'ObjectExpression' && (name === '__commonJS' || name === '__esm')) {
    const code = (first.properties[0] as Ast.Property).value as Ast.FunctionExpression;
    const module = { is_commonjs: name === '__commonJS', object: object([['exports', object()]]) };
    return { ...callable(code), module };
  }
  const [value] = walk.all(node.arguments);
  if (name === '__require' && !walk.setting.is_supplied('require')) walk.note('global', 'require', node);
  if (name === '__toESM' && is_thing(value)) return object([['default', value], ...value.members]);
  return name === '__name' ? value : undefined;
}

function load(walk: Walk, wrapper: Thing, node: Ast.Node): Value {
  const { is_commonjs, object: module } = wrapper.module!;
  const file = walk.code.file_of(wrapper.code!) ?? '';
  if (file.startsWith(`${NODE_MODULE}:`)) {
    const { reach, is_conditional, is_called_conditionally } = walk.frame;
    // Any test may be one for Node. With none, the function is of no use here, whoever calls it.
    const is_plain = reach === Reach.POSSIBLE && !is_conditional && !is_called_conditionally;
    walk.note('module', file.slice(NODE_MODULE.length + 1), node, is_plain ? Reach.WHEN_CALLED : reach);
    return undefined;
  }
  const exports = module.members.get('exports');
  call(walk, wrapper, is_commonjs ? [exports, module] : [], undefined);
  return module.members.get('exports');
}

/** A function is followed once for each reach, which keeps the time in proportion to the bundle. */
export function call(walk: Walk, { code, module }: Thing, values: Value[], self: Value): Value {
  if (!code) return undefined;
  const caller = walk.frame;
  // The failure of an async function may be caught anywhere.
  const limit = code.generator ? Reach.POSSIBLE : code.async && !module ? Reach.WHEN_CALLED : Reach.AT_START;
  const reach = Math.min(caller.reach, limit);
  const earlier = walk.calls.get(code);
  if (earlier && earlier.reach >= reach) return code.params.length === 0 ? earlier.result : undefined;
  if (!module && walk.depth > MOST_NESTED_CALLS) return void walk.mention(callable(code));

  const record = { reach, result: undefined as Value };
  walk.calls.set(code, record);
  const current = (walk.frame = new Frame(reach, walk.is_foreign(code)));
  current.is_called_conditionally = caller.is_conditional || caller.is_called_conditionally;
  current.self = code.type === 'ArrowFunctionExpression' ? undefined : self;
  walk.depth++;
  code.params.forEach((parameter, index) => assign(walk, parameter, values[index], parameter));
  const value = walk.visit(code.body);
  walk.depth--;
  walk.frame = caller;

  const result = code.expression
    ? value
    : current.has_left && current.results.length === 1
      ? current.results[0]
      : undefined;
  if (!code.async && !code.generator) record.result = result;
  return record.result;
}
