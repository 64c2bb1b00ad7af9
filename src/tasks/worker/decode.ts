// Puts values together again, a token at a time.
import GLib from 'gi://GLib?version=2.0';
import type { Mark, Token } from './tokens.js';

/** A value whose parts are still coming. */
interface Unfinished {
  mark: Mark;
  left: number;
  /** Its place among the objects that may come again. */
  index: number;
  value: unknown;
  /** The parts that cannot be put into it yet, such as the key before a value. */
  held: unknown[];
}

type Fields = Record<string, unknown>;
type ViewClass = new (buffer: unknown, offset: number, length: number) => unknown;

export class Decoder {
  readonly #on_value: (value: unknown) => void;
  readonly #open: Unfinished[] = [];
  #known: unknown[] = [];

  constructor(on_value: (value: unknown) => void) {
    this.#on_value = on_value;
  }

  /** True if that has completed a value. */
  add(token: Token): boolean {
    if (!Array.isArray(token)) return this.#finish(token);
    switch (token[0]) {
      case 'undefined':
        return this.#finish(undefined);
      case 'number':
        return this.#finish(Number(token[1]));
      case 'bigint':
        return this.#finish(BigInt(token[1]));
      case 'again':
        return this.#finish(this.#known[token[1]]);
    }
    const value = empty(token);
    const index = token[0] === 'text' ? -1 : this.#known.push(value) - 1;
    if (token[1] === 0) return this.#finish(value);
    this.#open.push({ mark: token, left: token[1], index, value, held: [] });
    return false;
  }

  #finish(value: unknown): boolean {
    for (let parent; (parent = this.#open[this.#open.length - 1]); this.#open.pop()) {
      const before = parent.value;
      put(parent, value);
      if (parent.value !== before && parent.index >= 0) this.#known[parent.index] = parent.value;
      if (--parent.left > 0) return false;
      value = parent.value;
    }
    this.#known = [];
    this.#on_value(value);
    return true;
  }
}

/** Undefined for what can only be made from its first parts. Those cannot refer to it. */
function empty(mark: Mark): unknown {
  switch (mark[0]) {
    case 'object':
      return {};
    case 'array':
      return [];
    case 'sparse':
      return Array(mark[2]);
    case 'map':
      return new Map();
    case 'set':
      return new Set();
    case 'buffer':
      return new ArrayBuffer(mark[2]);
    default:
      return undefined;
  }
}

function put(parent: Unfinished, part: unknown): unknown {
  const { mark, value, held, left } = parent;
  const is_key = left % 2 === 0;
  switch (mark[0]) {
    case 'object':
    case 'sparse':
      if (is_key) return (held[0] = part);
      // An assignment to this name would change the prototype.
      return held[0] === '__proto__'
        ? define(value, '__proto__', part, true)
        : ((value as Fields)[held[0] as string] = part);
    case 'array':
      return (value as unknown[]).push(part);
    case 'map':
      return is_key ? (held[0] = part) : (value as Map<unknown, unknown>).set(held[0], part);
    case 'set':
      return (value as Set<unknown>).add(part);
    case 'text':
      return (parent.value = ((value as string | undefined) ?? '') + (part as string));
    case 'buffer': {
      const [bytes, at = 0] = [part as Uint8Array, held[0] as number | undefined];
      new Uint8Array(value as ArrayBuffer).set(bytes, at);
      return (held[0] = at + bytes.length);
    }
    case 'view':
      return (parent.value = new (Reflect.get(globalThis, mark[2]) as ViewClass)(part, mark[3], mark[4]));
    case 'date':
      return (parent.value = new Date(part as number));
    case 'regexp':
      return is_key ? (held[0] = part) : (parent.value = new RegExp(held[0] as string, part as string));
    case 'error':
      if (is_key) return (held[0] = part);
      if (value) return define(value, held[0] as string, part, !/^(cause|errors)$/.test(held[0] as string));
      parent.value = make_error(mark[2], mark[3], held[0] as string);
      return define(parent.value, 'stack', part, false);
    default:
      return (parent.value = Object(part) as unknown);
  }
}

function define(object: unknown, name: string, value: unknown, enumerable: boolean): boolean {
  return Reflect.defineProperty(object as object, name, {
    value,
    enumerable,
    writable: true,
    configurable: true,
  });
}

function make_error(type: string, detail: string | number, message: string): object {
  if (typeof detail === 'number')
    return GLib.Error.new_literal(GLib.quark_from_string(type.slice('GLib '.length)), detail, message);
  if (type === 'DOMException') return new DOMException(message, detail);
  const error =
    type === 'AggregateError'
      ? new AggregateError([], message)
      : new (Reflect.get(globalThis, type) as ErrorConstructor)(message);
  if (error.name !== detail) define(error, 'name', detail, false);
  return error;
}
