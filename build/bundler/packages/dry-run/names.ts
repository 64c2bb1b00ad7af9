// What a name or a member stands for in a dry run, and whether GJS has it.
import type * as Ast from 'acorn';
import { in_optional_chain, key_of } from '../../syntax/nodes.js';
import { STAND_INS } from '../missing-globals.js';
import { Reach } from '../needs.js';
import { binary, callable, GLOBAL, is_nullish, is_thing, primitive, type Value } from './values.js';
import type { Walk } from './walk.js';

const GLOBAL_NAMES = /^(globalThis|window|self)$/;

const SEGMENTER = 'Intl.Segmenter';

export function identifier(walk: Walk, node: Ast.Identifier): Value {
  const variable = walk.code.tree.variable_of(node);
  if (variable) {
    if (
      variable.value?.type === 'FunctionDeclaration' &&
      !walk.values.has(variable) &&
      walk.code.constant(node)
    )
      walk.values.set(variable, callable(variable.value));
    return walk.values.get(variable);
  }
  const { name } = node;
  if (name === 'undefined') return primitive(undefined);
  if (GLOBAL_NAMES.test(name)) return GLOBAL;
  if (STAND_INS.has(name)) {
    walk.note('stand-in', name, node, Reach.POSSIBLE);
    return name === 'global' ? GLOBAL : undefined;
  }
  if (walk.lacks(name)) walk.note('global', name, node);
  return name === 'crypto' || name === 'Intl' ? { kind: 'global', path: name } : undefined;
}

export function type_operand(walk: Walk, node: Ast.Expression): Value {
  if (node.type !== 'Identifier' || walk.code.tree.variable_of(node)) return walk.visit(node);
  const { name } = node;
  const is_hidden =
    (name === 'window' || name === 'self') && walk.setting.hides_window && walk.frame.is_foreign;
  const is_absent = is_hidden || walk.lacks(name) || (STAND_INS.has(name) && !walk.setting.is_supplied(name));
  return is_absent ? primitive(undefined) : identifier(walk, node);
}

/** A missing member of `globalThis` is only undefined. It is a need once something is done with it. */
export function use(walk: Walk, value: Value, node: Ast.Node): void {
  if (value?.kind !== 'primitive' || !value.missing) return;
  if (value.missing === SEGMENTER) walk.note_newer(SEGMENTER, node);
  // Its users are async and deep in their packages, where calls are seldom followed.
  else if (value.missing === 'crypto.subtle' && walk.frame.reach === Reach.POSSIBLE)
    walk.note('global', value.missing, node, Reach.WHEN_CALLED);
  else walk.note('global', value.missing, node);
}

export function member(walk: Walk, node: Ast.MemberExpression, holder: Value): Value {
  if (is_nullish(holder) && in_optional_chain(node)) return primitive(undefined);
  use(walk, holder, node);
  if (node.computed) walk.visit(node.property);
  return member_of(walk, holder, key_of(node));
}

export function member_of(walk: Walk, holder: Value, name: string | undefined): Value {
  if (name === undefined) return undefined;
  if (is_thing(holder)) {
    if (name === 'prototype' && holder.kind === 'function') return holder;
    return holder.members.get(name);
  }
  if (holder?.kind !== 'global') return undefined;
  const path = holder.path ? `${holder.path}.${name}` : name;
  if (walk.lacks(path) || (path === SEGMENTER && !walk.setting.is_supplied(path)))
    return { kind: 'primitive', value: undefined, missing: path };
  return GLOBAL_NAMES.test(path) ? GLOBAL : path === 'crypto' ? { kind: 'global', path } : undefined;
}

export function binary_expression(walk: Walk, { operator, left, right }: Ast.BinaryExpression): Value {
  const [a, b] = walk.all([left, right]);
  if (operator === 'instanceof') use(walk, b, right);
  if (operator !== 'in') return binary(operator, a, b);
  return a?.kind === 'primitive' && b?.kind === 'global' && is_nullish(member_of(walk, b, String(a.value)))
    ? primitive(false)
    : undefined;
}
