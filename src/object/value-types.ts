import GObject from 'gi://GObject?version=2.0';
import { is_a } from './reflection.js';

/** `Boolean`, `Number` or `String`; a GObject class or an enum; or `Object` for any JavaScript value. */
export type ValueType =
  BooleanConstructor | NumberConstructor | StringConstructor | ObjectConstructor | object;

/** The values that `T` stands for. */
export type ValueOf<T> = T extends BooleanConstructor
  ? boolean
  : T extends NumberConstructor
    ? number
    : T extends StringConstructor
      ? string | null
      : T extends ObjectConstructor
        ? unknown
        : T extends { prototype: infer Instance }
          ? Instance | null
          : number;

/** The values that a property of type `Number` may have. */
export interface Limits {
  min?: number;
  max?: number;
  /** Makes it a whole number of 32 bits. */
  integer?: boolean;
}

const { TYPE_BOOLEAN, TYPE_DOUBLE, TYPE_JSOBJECT, TYPE_STRING } = GObject;

export function gtype_of(type: ValueType): GObject.GType {
  const plain = new Map<unknown, GObject.GType>([
    [Boolean, TYPE_BOOLEAN],
    [Number, TYPE_DOUBLE],
    [String, TYPE_STRING],
    [Object, TYPE_JSOBJECT],
  ]);
  const gtype = plain.get(type) ?? (type as { $gtype?: GObject.GType } | undefined)?.$gtype;
  if (gtype) return gtype;
  throw new TypeError('A type must be Boolean, Number, String, Object, a GObject class or an enum.');
}

function range_of({ min, max, integer }: Limits): [min: number, max: number] {
  return integer ? [min ?? -(2 ** 31), max ?? 2 ** 31 - 1] : [min ?? -Infinity, max ?? Infinity];
}

/** The value of a property that has not been given one. */
export function blank_of(type: ValueType, limits: Limits): unknown {
  const [min, max] = range_of(limits);
  if (type === Number) return Math.min(max, Math.max(min, 0));
  if (type === Boolean) return false;
  return typeof type === 'function' ? null : (Object.values(type).find(Number.isInteger) ?? null);
}

export function make_spec(name: string, type: ValueType, limits: Limits): GObject.ParamSpec {
  const { ParamSpec, ParamFlags } = GObject;
  const head = [name, name, name, ParamFlags.READWRITE | ParamFlags.EXPLICIT_NOTIFY] as const;
  const [gtype, blank] = [gtype_of(type), blank_of(type, limits) as never];
  if (type === Number)
    return ParamSpec[limits.integer ? 'int' : 'double'](...head, ...range_of(limits), blank);
  if (type === Boolean) return ParamSpec.boolean(...head, blank);
  if (type === String) return ParamSpec.string(...head, blank);
  if (is_a(gtype, 'GEnum')) return ParamSpec.enum(...head, gtype, blank);
  if (is_a(gtype, 'GFlags')) return ParamSpec.flags(...head, gtype, 0);
  return is_a(gtype, 'GBoxed') ? ParamSpec.boxed(...head, gtype) : ParamSpec.object(...head, gtype);
}

/** What `type` asks of a value, if `value` does not meet that. */
export function demand_on(value: unknown, type: ValueType, limits: Limits): string | undefined {
  if (type === Object) return undefined;
  if (type === Boolean) return typeof value === 'boolean' ? undefined : 'true or false';
  if (type === String) return typeof value === 'string' || value === null ? undefined : 'a string';
  if (typeof type === 'function' && type !== Number)
    return value === null || value instanceof type ? undefined : `a ${gtype_of(type).name}, or null`;

  if (type !== Number && is_a(gtype_of(type), 'GEnum'))
    return Object.values(type).includes(value) ? undefined : `a member of ${gtype_of(type).name}`;

  const [min, max] = range_of(limits);
  if (typeof value !== 'number' || Number.isNaN(value)) return 'a number';
  if ((limits.integer || type !== Number) && !Number.isInteger(value)) return 'a whole number';
  return value >= min && value <= max ? undefined : `from ${min} to ${max}`;
}
