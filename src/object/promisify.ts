// The bundler calls this for each "…_async" function of a library that the program names.
import type { Callable } from '../sigc/slot.js';

type Holder = Record<string, Callable | undefined>;

/** Makes `holder[name]` give a promise when it is called without its callback. */
export function promisify(holder: Holder | undefined, name: string, finish: string): void {
  const start = holder?.[name];
  if (!holder || !start) return; // the library is older here than where the program was built

  const awaitable = function (this: Holder, ...args: unknown[]): unknown {
    if (args.length >= start.length) return start.apply(this, args);
    const { stack } = new Error();
    return new Promise((resolve) => {
      const omitted = Array<null>(start.length - 1 - args.length).fill(null);
      start.call(this, ...args, ...omitted, (_source: unknown, result: unknown) => resolve(result));
    }).then((result) => {
      try {
        const values = this[finish]!(result);
        // Success is told by not throwing.
        return Array.isArray(values) && values.length > 1 && values[0] === true
          ? (values.slice(1) as unknown)
          : values;
      } catch (error) {
        throw Object.defineProperty(error, 'stack', { value: stack }); // its own leads only to the main loop
      }
    });
  };
  // An interface's method is shared through an accessor, which only an assignment reaches.
  if (!Reflect.set(holder, name, awaitable)) Object.defineProperty(holder, name, { value: awaitable });
}
