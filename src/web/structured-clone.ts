// @ungap/structured-clone loses what typed arrays share, and copies a GObject as {}. That of core-js refuses `transfer`
// in GJS 1.74, and replaces Function.prototype.toString for the whole program.
import { options_of, require_arguments } from './interface.js';

const ERRORS = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
const BOXES = [Boolean, Number, String, BigInt];

/** The tags of objects whose state a copy would lose. So would that of anything whose class has a GType. */
const OPAQUE = new RegExp(
  '^(GObject_|GIRepository|Intl\\.|WebAssembly\\.)|( Iterator|Generator|Stream)$|' +
    '^(Weak(Map|Set|Ref)|FinalizationRegistry|Promise|Symbol)$',
);

const tag_of = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

/** GJS gives one to `Object` too. */
const gtype_of = (klass: unknown): unknown =>
  Reflect.get(Object(klass) as object, '$gtype') ?? Reflect.get(Object, '$gtype');

const refusal = (what: string): Error => new DOMException(`${what} could not be cloned.`, 'DataCloneError');

export function structuredClone(...args: [value: unknown, options?: StructuredSerializeOptions]): unknown {
  require_arguments('structuredClone()', args, 1);
  const transfer = [...(options_of('structuredClone()', args[1]).transfer ?? [])];
  if (!transfer.every((each) => each instanceof ArrayBuffer))
    throw new TypeError('structuredClone() can transfer only ArrayBuffers.');
  if (new Set(transfer).size < transfer.length) throw refusal('A buffer that is transferred twice');
  // An engine that cannot detach a buffer hands it over as it is, since its owner has given it up.
  const can_detach = 'transfer' in ArrayBuffer.prototype;
  const copy = clone(args[0], new Map(can_detach ? [] : transfer.map((buffer) => [buffer, buffer])));
  for (const buffer of transfer) (buffer as { transfer?(length: number): unknown }).transfer?.(0);
  return copy;
}

function clone(value: unknown, copies: Map<object, object>): unknown {
  if (typeof value === 'function') throw refusal(value.name ? `The function ${value.name}` : 'A function');
  if (typeof value === 'symbol') throw refusal(value.toString());
  if (typeof value !== 'object' || value === null) return value;
  const known = copies.get(value);
  if (known) return known;

  const whole = clone_whole(value, copies);
  const copy = whole ?? empty_like(value);
  copies.set(value, copy);
  if (whole) return whole;

  if (copy instanceof Map) {
    for (const [key, item] of [...Map.prototype.entries.call(value)])
      copy.set(clone(key, copies), clone(item, copies));
  } else if (copy instanceof Set) {
    for (const item of [...Set.prototype.values.call(value)]) copy.add(clone(item, copies));
  } else if (copy instanceof Error) {
    const cause = Object.getOwnPropertyDescriptor(value, 'cause');
    if (cause && 'value' in cause) define(copy, 'cause', clone(cause.value, copies), false);
  } else {
    for (const key of Object.keys(value)) {
      if (!Object.hasOwn(value, key)) continue; // a getter has deleted it
      const item = clone(Reflect.get(value, key), copies);
      if (key in copy) define(copy, key, item, true);
      else (copy as Record<string, unknown>)[key] = item;
    }
  }
  return copy;
}

/** The copy of an object that can have no part in a cycle. */
function clone_whole(value: object, copies: Map<object, object>): object | undefined {
  if (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) return undefined;
  if (value instanceof Date) return new Date(value.getTime());
  if (value instanceof RegExp) return new RegExp(value.source, value.flags);
  if (value instanceof ArrayBuffer) {
    if (Reflect.get(value, 'detached')) throw refusal('A detached ArrayBuffer');
    return new Uint8Array(value).slice().buffer;
  }
  if (ArrayBuffer.isView(value)) {
    const View = Reflect.get(globalThis, tag_of(value)) as new (...args: unknown[]) => object;
    const length = value instanceof DataView ? value.byteLength : (value as Uint8Array).length;
    return new View(clone(value.buffer, copies), value.byteOffset, length);
  }
  if (BOXES.some((box) => value instanceof box)) return Object(value.valueOf()) as object;
  if (value instanceof DOMException) return with_stack(new DOMException(value.message, value.name), value);

  // Neither can change. Naming their classes would put those into each program that clones.
  const tag = tag_of(value);
  if (tag === 'Blob' || tag === 'File') {
    const Class = Reflect.get(globalThis, tag) as (new (...args: unknown[]) => object) | undefined;
    const { name, type, lastModified } = value as Record<string, unknown>;
    if (Class) return new Class([value], ...(tag === 'File' ? [name] : []), { type, lastModified });
  }
  if (OPAQUE.test(tag) || gtype_of(value.constructor) !== gtype_of(Object))
    throw refusal(`An object of the class ${value.constructor?.name || tag}`);
  return undefined;
}

function empty_like(value: object): object {
  if (Array.isArray(value)) return new Array<unknown>(value.length);
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  if (!(value instanceof Error)) return {};
  const Class = ERRORS.find(({ name }) => name === value.name) ?? Error;
  const message: unknown = Object.getOwnPropertyDescriptor(value, 'message')?.value;
  return with_stack(new Class(message as string | undefined), value);
}

function with_stack(copy: Error, { stack }: Error): Error {
  define(copy, 'stack', typeof stack === 'string' ? stack : undefined, false);
  return copy;
}

function define(object: object, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}
