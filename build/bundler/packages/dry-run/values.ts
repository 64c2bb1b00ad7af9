// What can be known of a value without running the program.
import type { BinaryOperator, Function as FunctionNode, UnaryOperator } from 'acorn';

type Primitive = string | number | boolean | null | undefined;

/** Undefined stands for a value of which nothing is known. */
export type Value =
  | undefined
  /** `missing` names the global that would have been there in Node or in a browser. */
  | { kind: 'primitive'; value: Primitive; missing?: string }
  /** `path` is empty for `globalThis`, and else names one of its members. */
  | { kind: 'global'; path: string }
  | Thing;

/** An object, a function or a class. */
export interface Thing {
  kind: 'object' | 'function';
  /** A class has those of its instances here too, and is its own `prototype`. */
  members: Map<string, Value>;
  code?: FunctionNode | undefined;
  /** For esbuild's wrapper of a module that is loaded on demand. */
  module?: { is_commonjs: boolean; object: Thing };
}

export const primitive = (value: Primitive): Value => ({ kind: 'primitive', value });
export const object = (members: [string, Value][] = []): Thing => ({
  kind: 'object',
  members: new Map(members),
});
export const callable = (code?: FunctionNode): Thing => ({ kind: 'function', members: new Map(), code });
export const GLOBAL: Value = { kind: 'global', path: '' };

export const is_thing = (value: Value): value is Thing =>
  value?.kind === 'object' || value?.kind === 'function';

export function truth_of(value: Value): boolean | undefined {
  return value && (value.kind !== 'primitive' || Boolean(value.value));
}

export function is_nullish(value: Value): boolean | undefined {
  return value && value.kind === 'primitive' && (value.value ?? null) === null;
}

export function unary(operator: UnaryOperator, value: Value): Value {
  if (operator === 'void') return primitive(undefined);
  if (!value) return undefined;
  if (operator === '!') return primitive(!truth_of(value));
  if (operator !== 'typeof') return undefined;
  return primitive(value.kind === 'primitive' ? typeof value.value : value.kind.replace('global', 'object'));
}

export function binary(operator: BinaryOperator, left: Value, right: Value): Value {
  if (left?.kind !== 'primitive' || right?.kind !== 'primitive') {
    const differ = left && right && (is_nullish(left) || is_nullish(right));
    return differ && /^[!=]==?$/.test(operator) ? primitive(operator.startsWith('!')) : undefined;
  }
  const [a, b] = [left.value, right.value];
  if (operator === '===' || operator === '!==') return primitive((a === b) === (operator === '==='));
  if (
    (operator === '==' || operator === '!=') &&
    (typeof a === typeof b || is_nullish(left) || is_nullish(right))
  )
    return primitive(((a ?? null) === (b ?? null)) === (operator === '=='));
  if (typeof a !== 'string' || typeof b !== 'string') return undefined;
  // Minifiers write typeof x < "u".
  return operator === '<' ? primitive(a < b) : operator === '>' ? primitive(a > b) : undefined;
}
