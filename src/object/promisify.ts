// The bundler calls this for each function of a library that has a "…_finish", and that the program names.
import { reporting } from './callback-errors.js';
import { wrap_function, type Holder } from './wrap-function.js';

/**
 * Makes `holder[name]` give a promise when it is called without its callback. Null counts as a callback.
 *
 * @param finisher the class or library that has `finish`, unless that is a method
 */
export function promisify(holder: Holder | undefined, name: string, finish: string, finisher?: Holder): void {
  wrap_function(
    holder,
    name,
    (start) =>
      function (this: Holder, ...given: unknown[]): unknown {
        const args = given.map((value) => reporting(value));
        if (args.length >= start.length) return start.apply(this, args);
        const { stack } = new Error();
        return new Promise((resolve) => {
          const omitted = Array<null>(start.length - 1 - args.length).fill(null);
          start.call(this, ...args, ...omitted, (_source: unknown, result: unknown) => resolve(result));
        }).then((result) => {
          try {
            const values = (finisher ?? this)[finish]!(result);
            // Success is told by not throwing.
            return Array.isArray(values) && values.length > 1 && values[0] === true
              ? (values.slice(1) as unknown)
              : values;
          } catch (error) {
            throw Object.defineProperty(error, 'stack', { value: stack }); // its own leads only to the main loop
          }
        });
      },
  );
}
