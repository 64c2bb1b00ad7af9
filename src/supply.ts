// How a bundle holds the modules of src/web, and makes globals of their exports. Only the bundler's code calls this.
import GLib from 'gi://GLib?version=2.0';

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

/** Lets `TextDecoder` stream, unless it can. A decoder that is never given that option stays as it is. */
export function supply_streaming(load: Load): void {
  try {
    return void new TextDecoder().decode(new Uint8Array(), { stream: true });
  } catch {
    const { decode } = TextDecoder.prototype;
    const twins = new WeakMap<TextDecoder, TextDecoder>();
    TextDecoder.prototype.decode = function (input, options): string {
      if (options?.stream !== undefined && !twins.has(this))
        twins.set(this, (load()['twin_of'] as (decoder: TextDecoder) => TextDecoder)(this));
      return twins.get(this)?.decode(input, options) ?? decode.call(this, input, options);
    };
  }
}

/** A timer of GJS is a `GLib.Source`. Code for Node finds an `unref()` on it, and calling that would free it twice. */
export function guard_timers(): void {
  for (const name of ['ref', 'unref'])
    Reflect.set(GLib.Source.prototype, name, function (this: unknown): unknown {
      return this;
    });
}
