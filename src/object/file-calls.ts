// The bundler calls this for each "…_async" function that the program names, and that writes or works on a file.
import type { Callable } from '../sigc/slot.js';
import { begin_work } from './pending-work.js';
import { wrap_function, type Holder } from './wrap-function.js';

/** Makes the end of the program wait for each call of `holder[name]`, until its callback has run. */
export function count_as_work(holder: Holder | undefined, name: string, is_write: boolean): void {
  wrap_function(holder, name, (start) => {
    const place = start.length - 1;
    return function (this: unknown, ...args: unknown[]): unknown {
      if (args.length <= place) return start.apply(this, args); // for GJS to refuse
      const [callback, end] = [
        args[place] as Callable | null,
        begin_work(is_write ? `${name}()` : undefined),
      ];
      args[place] = (...results: unknown[]): unknown => (end(), callback?.(...results));
      try {
        return start.apply(this, args);
      } catch (error) {
        end();
        throw error;
      }
    };
  });
}
