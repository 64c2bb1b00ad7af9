// How a dry run gives values to variables, objects and classes.
import type * as Ast from 'acorn';
import { is_function, key_of, without_naming } from '../../syntax/nodes.js';
import { use, member_of } from './names.js';
import { callable, GLOBAL, is_thing, object, type Value } from './values.js';
import type { Walk } from './walk.js';

/** A function that is given a name is mentioned only when that name is. */
export function value_for(walk: Walk, target: Ast.Pattern, source: Ast.Expression): Value {
  const is_named = walk.code.constant(target);
  const code = without_naming(source);
  return is_named && is_function(code) && !walk.frame.is_conditional ? callable(code) : walk.visit(source);
}

export function assignment(walk: Walk, { operator, left, right }: Ast.AssignmentExpression): Value {
  let value: Value;
  if (operator === '=') value = value_for(walk, left, right);
  else walk.branch(/^[|&?]{2}/.test(operator) ? undefined : true, right);
  // The variable keeps its earlier value if this does not run, and code that surely runs may read it.
  const { is_conditional, is_called_conditionally } = walk.frame;
  const is_doubtful = left.type !== 'MemberExpression' && (is_conditional || is_called_conditionally);
  if (is_doubtful) walk.mention(value);
  assign(walk, left, is_doubtful ? undefined : value, right);
  return value;
}

export function assign(walk: Walk, target: Ast.Pattern, given: Value, source: Ast.Node): void {
  if (given === GLOBAL && /\bwindow\b/.test(walk.code.text.slice(source.start, source.end)))
    walk.keeps_window(source);
  if (target.type === 'Identifier') {
    const variable = walk.code.constant(target);
    if (variable)
      walk.values.set(variable, walk.frame.is_conditional && !is_thing(given) ? undefined : given);
  } else if (target.type === 'MemberExpression') {
    const holder = walk.visit(target.object);
    const name = key_of(target);
    use(walk, holder, target);
    if (holder === GLOBAL) walk.keeps_window(target);
    // Code that is not followed may change a flag, and hardly a function.
    const is_known = is_thing(given) && !walk.frame.is_conditional;
    if (is_thing(holder) && name) holder.members.set(name, is_known ? given : undefined);
  } else if (target.type === 'ObjectPattern') {
    use(walk, given, source);
    for (const each of target.properties)
      if (each.type === 'Property') assign(walk, each.value, member_of(walk, given, key_of(each)), source);
  } else if (target.type === 'AssignmentPattern') {
    const is_default = given && given.kind === 'primitive' && given.value === undefined;
    const fallback = walk.branch(is_default, target.right);
    assign(walk, target.left, is_default ? fallback : given, source);
  }
}

export function object_literal(walk: Walk, { properties }: Ast.ObjectExpression): Value {
  const made = object();
  for (const each of properties) {
    const value = walk.visit(each.type === 'Property' ? each.value : each.argument);
    if (each.type !== 'Property') made.members.clear();
    else if (each.kind === 'init' && is_thing(value)) made.members.set(key_of(each) ?? '', value);
  }
  return made;
}

export function class_definition(walk: Walk, node: Ast.Class): Value {
  if (node.superClass) use(walk, walk.visit(node.superClass), node.superClass);
  const made = callable();
  for (const each of node.body.body) {
    if (each.type === 'StaticBlock') walk.all(each.body);
    else if (each.type === 'PropertyDefinition') walk.branch(each.static || undefined, each.value);
    else {
      const method = walk.visit(each.value);
      if (each.kind === 'constructor') made.code = each.value;
      else if (each.kind === 'method') made.members.set(key_of(each) ?? '', method);
    }
  }
  if (node.id) assign(walk, node.id, made, node.id);
  return made;
}
