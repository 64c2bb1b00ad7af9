// How a bundle holds the modules of src/web, and makes globals of their exports. Only the bundler's code calls this.

type Exports = Record<PropertyKey, unknown>;
type Load = () => Exports;

/**
 * Returns a function that gives the exports of a module. Its first call compiles `body`.
 *
 * @param names those of the module's imports, with commas between them
 */
export function lazy_module(names: string, imports: () => unknown[], body: string): Load {
  let compiled: Exports | undefined;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the code is the framework's own
  return () => (compiled ??= (Function(names, body) as (...imports: unknown[]) => Exports)(...imports()));
}

export function lazy_namespace(load: Load): Exports {
  return new Proxy({}, { get: (_target, name) => load()[name] });
}

/** Makes the export `name` a global, unless GJS has one. It becomes a plain property when it is first read or set. */
export function supply(name: string, load: Load): void {
  if (name in globalThis) return;
  function set(this: object, value: unknown): void {
    Object.defineProperty(this, name, { value, writable: true, configurable: true });
  }
  function get(): unknown {
    const value = load()[name];
    if (Object.getOwnPropertyDescriptor(globalThis, name)?.get === get) set.call(globalThis, value);
    return value;
  }
  Object.defineProperty(globalThis, name, { get, set, configurable: true });
}

/** Lets GJS's `TextDecoder` stream. A decoder that never does runs none of the module. */
export function supply_streaming(load: Load): void {
  const { decode } = TextDecoder.prototype;
  const streamers = new WeakSet<TextDecoder>();
  TextDecoder.prototype.decode = function (input, options): string {
    if (options?.stream) streamers.add(this);
    if (!streamers.has(this)) return decode.call(this, input, options);
    return (load()['decode_part'] as (...args: unknown[]) => string)(this, decode, input, options);
  };
}
