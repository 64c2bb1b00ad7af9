// GJS logs a failed promise that nothing awaits without its error, and has no hook for it. So the bundler passes the
// result of each call that the program throws away to this module.
import { failure_reporter } from './errors.js';
import { begin_work } from './pending-work.js';
import { run_before_exit } from './run-soon.js';
import { describe_error } from './stack.js';

/** The promises that something awaits, or has given a handler. */
const heard = new WeakSet<object>();

/** The reports that wait until all promise jobs have run, since one of those may still take the failure up. */
const reports: (() => void)[] = [];

/** The bundler calls this first in a program that may have promises. */
export function watch_dropped_promises(): void {
  // Both "await" and then() ask a promise for its class, and nothing else tells of them.
  const native = Promise;
  void Object.defineProperty(Promise.prototype, 'constructor', {
    get(this: object): unknown {
      heard.add(this);
      return native;
    },
    set(this: object, value: unknown): void {
      Object.defineProperty(this, 'constructor', { value, writable: true, configurable: true });
    },
  });
  Object.defineProperties(globalThis, { __xfc_drop: { value: drop }, __xfc_dropping: { value: dropping } });
}

/** If `result` is a promise that fails, and nothing has heard of it by then, that is reported. */
export function drop<T>(result: T): T {
  if (typeof result === 'object' && is_plain_promise(result) && !heard.has(result)) watch(result);
  return result;
}

// Apart, so that the engine inlines what every dropped call pays.
function watch(result: Promise<unknown>): void {
  const [report, origin] = [failure_reporter(), new Error()];
  const describe = (error: unknown): string =>
    `Unhandled promise rejection: ${describe_error(error, origin)}`;
  result.catch((error: unknown) => {
    const report_once = (): void => {
      if (!heard.has(result)) report(error, describe);
      heard.add(result);
    };
    if (reports.push(report_once) === 1) report_soon();
  });
  heard.delete(result);
}

function report_soon(): void {
  const end = begin_work();
  run_before_exit(() => (reports.splice(0).forEach((each) => each()), end()));
}

// A subclass does not tell when it is awaited, and its then() may begin its work.
function is_plain_promise(value: unknown): value is Promise<unknown> {
  try {
    return value instanceof Promise && Object.getPrototypeOf(value) === Promise.prototype;
  } catch {
    return false; // a revoked proxy
  }
}

/** For an argument that may be an async function, whose caller throws its results away. */
function dropping(callback: unknown): unknown {
  if (typeof callback !== 'function' || Reflect.get(callback, Symbol.toStringTag) !== 'AsyncFunction')
    return callback;
  return new Proxy(callback, {
    apply: (target, self, args): unknown => drop(Reflect.apply(target, self, args)),
  });
}
