// GJS logs a failed promise that nothing awaits without its error, and has no hook for it. So the bundler passes the
// result of each call that the program throws away to this module.
import { failure_reporter } from './errors.js';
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
  Object.defineProperties(globalThis, { __drop: { value: drop }, __dropping: { value: dropping } });
}

/** If `result` is a promise that fails, and nothing has heard of it by then, that is reported. */
export function drop<T>(result: T): T {
  if (!(result instanceof Promise) || heard.has(result)) return result;
  const [report, origin] = [failure_reporter(), new Error()];
  const describe = (error: unknown): string =>
    `Unhandled promise rejection: ${describe_error(error, origin)}`;
  result.catch((error: unknown) => {
    const report_once = (): void => {
      if (!heard.has(result)) report(error, describe);
      heard.add(result);
    };
    if (reports.push(report_once) === 1) run_before_exit(() => reports.splice(0).forEach((each) => each()));
  });
  heard.delete(result);
  return result;
}

/** For a function whose caller throws its results away. */
function dropping(callback: (...args: unknown[]) => unknown): typeof callback {
  return function (this: unknown, ...args) {
    return drop(callback.apply(this, args));
  };
}
