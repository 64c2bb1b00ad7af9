// GJS only logs what a callback throws, and has no hook for it. So the commonest callbacks are wrapped.
import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import System from 'system';
import type { Callable } from '../sigc/slot.js';
import { drop } from './dropped-promises.js';
import { report } from './errors.js';
import { wrap_function } from './wrap-function.js';

export function report_callback_errors(): void {
  wrap_timers();
  wrap_handlers();
}

/** Reports what the callbacks of `holder[name]` throw. The bundler calls this too, for functions that the program names. */
export function report_callbacks_of(holder: object | undefined, name: string): void {
  // A collection leaves the JIT's caches, and so the last closures that were called, if a wrapper is on the stack.
  map_arguments(holder, name, (value) => (value === System.gc ? value : reporting(value)));
}

function wrap_timers(): void {
  for (const name of ['idle_add', 'timeout_add', 'timeout_add_seconds']) report_callbacks_of(GLib, name);
  for (const name of ['setTimeout', 'setInterval'])
    wrap_function(globalThis, name, (set) => (callback, ...rest) => {
      // In GJS, an interval that throws is over.
      const timer = set(
        reporting(callback, () => clearInterval(timer)),
        ...rest,
      ) as GLib.Source;
      return timer;
    });
}

// A handler can be found again by its function, so each has one wrapper.
function wrap_handlers(): void {
  const wrappers = new WeakMap<Callable, unknown>();
  const wrapper_of = (value: unknown): unknown => {
    if (typeof value !== 'function') return value;
    const handler = value as Callable;
    if (!wrappers.has(handler)) wrappers.set(handler, reporting(handler));
    return wrappers.get(handler);
  };
  const in_match = (match: unknown, index: number): unknown => {
    const func = index === 1 && (match as { func?: unknown } | null)?.func;
    return func ? { ...(match as object), func: wrapper_of(func) } : match;
  };

  for (const name of ['connect', 'connect_after', 'connect_object'])
    map_arguments(GObject.Object.prototype, name, wrapper_of);
  map_arguments(GObject, 'signal_handler_find', in_match);
  for (const verb of ['block', 'unblock', 'disconnect']) {
    map_arguments(GObject, `signal_handlers_${verb}_by_func`, wrapper_of);
    map_arguments(GObject, `signal_handlers_${verb}_matched`, in_match);
  }
}

/** `callback`, with what it throws reported. Any other argument stays as it is, and so does a class. */
export function reporting(callback: unknown, on_failure?: () => void): unknown {
  if (typeof callback !== 'function' || '$gtype' in callback) return callback;
  return function (this: unknown, ...args: unknown[]): unknown {
    try {
      return drop(callback.apply(this, args));
    } catch (error) {
      on_failure?.();
      report(error);
      return null; // which GJS turns into C's zero, whatever the type
    }
  };
}

function map_arguments(
  holder: object | undefined,
  name: string,
  map: (argument: unknown, index: number) => unknown,
): void {
  wrap_function(
    holder,
    name,
    (original) =>
      function (this: unknown, ...args: unknown[]): unknown {
        return original.apply(this, args.map(map));
      },
  );
}
