// What the bundler puts in the place of a module that is imported "with { type: 'worker' }".
import type { Appendix } from '../../object/appendix.js';

export interface WorkerModule {
  /** Its file, from the project's folder. */
  name: string;
  functions: string[];
  /** Its bundle. */
  code: Appendix;
}

const modules = /* @__PURE__ */ new WeakMap<object, WorkerModule>();

/** Returns what makes each export. */
export function worker_module(
  name: string,
  functions: string[],
  code: Appendix,
): (name: string) => () => never {
  const module = { name, functions, code };
  return (function_name) => {
    const stand_in = (): never => {
      throw new TypeError(
        `${function_name}() of ${name} runs in a worker. ` +
          `Call it on what start_worker(owner, module) returns, and await it.`,
      );
    };
    modules.set(stand_in, module);
    return stand_in;
  };
}

export function module_behind(namespace: unknown): WorkerModule {
  const exports = typeof namespace === 'object' ? Object.values(namespace ?? {}) : [];
  const module = modules.get(exports[0] as object);
  if (module && exports.every((each) => modules.get(each as object) === module)) return module;
  throw new TypeError(
    "start_worker() needs a whole module that is imported as a worker: import * as module from './file.js' with { type: 'worker' }.",
  );
}
