// What the bundler puts in the place of a module that is imported "with { type: 'worker' }".

/**
 * The worker's bundle. The program's source map has its lines too, as if they came after the program's own.
 *
 * @returns an error from the place of the code in the program, and by how many lines its own come after that
 */
type Code = () => [place: Error, distance: number, code: string];

export interface WorkerModule {
  /** Its file, from the project's folder. */
  name: string;
  functions: string[];
  code: Code;
}

const modules = /* @__PURE__ */ new WeakMap<object, WorkerModule>();

/** Returns what makes each export. */
export function worker_module(name: string, functions: string[], code: Code): (name: string) => () => never {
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

/** The module for GJS to run. Its stack traces name the program's file, and the lines that the source map has for it. */
export function source_of({ code }: WorkerModule): string {
  const [{ stack = '' }, distance, text] = code();
  const [, url, line] = /@(.*):(\d+):\d+$/m.exec(stack) ?? [];
  return `${'\n'.repeat(Number(line) + distance - 1)}${text}\n//# sourceURL=${url}\n`;
}
