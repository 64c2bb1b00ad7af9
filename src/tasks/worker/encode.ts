// Takes a value apart as structuredClone() does. It has a stack of its own, so a value may be of any depth.
import GLib from 'gi://GLib?version=2.0';
import type { Mark, Token } from './tokens.js';

const TEXT_PIECE = 16_384;
const BYTES_PIECE = 65_536;

/** The classes whose objects have a state that cannot be read at once. In capitals, the bundler would supply them all. */
const OPAQUE =
  /^(promise|weak(map|set|ref)|finalizationregistry|symbol|(async)?generator|.*iterator|intl\..*|abort(signal|controller)|url(searchparams)?|blob|file|formdata|headers|request|response|(read|writ)ablestream|transformstream)$/i;

/** A mark, and the values that follow it. */
type Parts = [mark: Mark, values: unknown[]];

/**
 * A copy of `root` as it is now.
 *
 * @param subject names it in a `DataCloneError`
 */
export function encode(root: unknown, subject: string): Token[] {
  const tokens: Token[] = [];
  const known = new Map<unknown, number>();
  const open = [{ values: [root], next: 0, in_error: false }];
  for (let level; (level = open[open.length - 1]);) {
    if (level.next === level.values.length) {
      open.pop();
      continue;
    }
    const value = level.values[level.next++];
    if (add_primitive(tokens, value)) continue;
    if (known.has(value)) tokens.push(['again', known.get(value)!]);
    else if (value instanceof ArrayBuffer) {
      known.set(value, known.size);
      add_buffer(tokens, value);
    } else {
      const parts = typeof value === 'object' ? parts_of(value!) : undefined;
      if (parts) {
        known.set(value, known.size);
        tokens.push(parts[0]);
        open.push({ values: parts[1], next: 0, in_error: level.in_error || parts[0][0] === 'error' });
      }
      // An error must arrive, whatever it refers to.
      else if (level.in_error) tokens.push(['undefined']);
      else throw refusal(value, subject);
    }
  }
  return tokens;
}

function add_primitive(tokens: Token[], value: unknown): boolean {
  if (typeof value === 'string') add_text(tokens, value);
  else if (typeof value === 'number')
    tokens.push(
      Object.is(value, -0) ? ['number', '-0'] : Number.isFinite(value) ? value : ['number', `${value}`],
    );
  else if (typeof value === 'boolean' || value === null) tokens.push(value);
  else if (value === undefined) tokens.push(['undefined']);
  else if (typeof value === 'bigint') tokens.push(['bigint', `${value}`]);
  else return false;
  return true;
}

function add_text(tokens: Token[], text: string): void {
  if (text.length <= TEXT_PIECE) return void tokens.push(text);
  tokens.push(['text', Math.ceil(text.length / TEXT_PIECE)]);
  for (let at = 0; at < text.length; at += TEXT_PIECE) tokens.push(text.slice(at, at + TEXT_PIECE));
}

function add_buffer(tokens: Token[], buffer: ArrayBuffer): void {
  const copy = new Uint8Array(buffer.slice(0));
  tokens.push(['buffer', Math.ceil(copy.length / BYTES_PIECE), copy.length]);
  for (let at = 0; at < copy.length; at += BYTES_PIECE) tokens.push(copy.subarray(at, at + BYTES_PIECE));
}

const tag_of = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** The class of an object that a C library keeps, such as a widget or a `GLib.Bytes`. */
function native_class_of(value: object): string | undefined {
  const prototype = Object.getPrototypeOf(value) as { constructor?: { $gtype?: { name: string } } } | null;
  const name = prototype?.constructor?.$gtype?.name;
  return name === 'JSObject' ? undefined : name; // GJS gives that type to Object itself
}

function parts_of(value: object): Parts | undefined {
  if (Object.getPrototypeOf(value) === Object.prototype) return counted('object', fields_of(value));
  if (Array.isArray(value)) return array_parts(value);
  if (ArrayBuffer.isView(value)) {
    const { length = value.byteLength } = value as { length?: number };
    return [['view', 1, tag_of(value), value.byteOffset, length], [value.buffer]];
  }
  if (value instanceof Map) return counted('map', [...Map.prototype.entries.call(value)].flat());
  if (value instanceof Set) return counted('set', [...Set.prototype.values.call(value)]);
  if (value instanceof Date) return counted('date', [value.getTime()]);
  if (value instanceof RegExp) return counted('regexp', [value.source, value.flags]);
  if (value instanceof Error || value instanceof GLib.Error) return error_parts(value);
  if ([Boolean, Number, String, BigInt].some((type) => value instanceof type))
    return counted('boxed', [value.valueOf()]);
  if (native_class_of(value) || OPAQUE.test(tag_of(value))) return undefined;
  return counted('object', fields_of(value));
}

function counted(
  kind: 'object' | 'array' | 'map' | 'set' | 'date' | 'boxed' | 'regexp',
  values: unknown[],
): Parts {
  return [[kind, values.length], values];
}

/** Names and values in turn. */
function fields_of(object: object, names = Object.keys(object)): unknown[] {
  const fields: unknown[] = [];
  for (const name of names) fields.push(name, (object as Record<string, unknown>)[name]);
  return fields;
}

function array_parts(array: unknown[]): Parts {
  const [names, { length }] = [Object.keys(array), array];
  // Indices come before other names.
  const is_plain = names.length === length && (length === 0 || names[length - 1] === `${length - 1}`);
  return is_plain
    ? counted('array', [...array])
    : [['sparse', names.length * 2, length], fields_of(array, names)];
}

const STANDARD_ERRORS = [
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
  AggregateError,
];

function error_parts(error: Error | GLib.Error): Parts {
  const [type, detail] =
    error instanceof GLib.Error
      ? [`GLib ${GLib.quark_to_string(error.domain)}`, error.code]
      : tag_of(error) === 'DOMException'
        ? ['DOMException', error.name]
        : [STANDARD_ERRORS.find((type) => error instanceof type)?.name ?? 'Error', `${error.name}`];
  const hidden = ['cause', 'errors'].filter((name) => Object.hasOwn(error, name));
  const names = [...new Set([...Object.keys(error), ...hidden])].filter(
    (name) => !/^(name|message|stack|fileName|lineNumber|columnNumber)$/.test(name),
  );
  const { message, stack = '' } = error as Error;
  const values = [`${message}`, `${stack}`, ...fields_of(error, names)];
  return [['error', values.length, type, detail], values];
}

function refusal(value: unknown, subject: string): Error {
  const native = typeof value === 'object' && native_class_of(value!);
  const kind = typeof value === 'object' ? native || tag_of(value) : typeof value;
  const cure =
    kind === 'function' || kind === 'AbortSignal'
      ? `A call takes ${kind === 'function' ? 'a callback' : 'a signal'} only as an argument by itself.`
      : kind === 'GCancellable'
        ? 'To cancel a call, pass an AbortSignal.'
        : 'Pass plain data, such as text or a Uint8Array.';
  const what = typeof value === 'object' ? `an object of the class ${kind}` : `a ${kind}`;
  const message = `${subject} cannot be copied to another process, because of ${what}. ${cure}`;
  return new DOMException(message, 'DataCloneError');
}
