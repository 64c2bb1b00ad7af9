import { resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import type { Output } from './insertions.js';
import { import_of, is_source, type Program } from './program.js';

interface PromiseWatcher {
  /** What the program runs first. */
  code: string;
  /** Changes the finished bundle. */
  mark(output: Output, metafile: Metafile): Promise<Output>;
}

/** What makes a program report the promises that it drops. One that names nothing of the kind does not pay for it. */
export function promise_watcher(program: Program): PromiseWatcher | undefined {
  if (program.find(/async|await|Promise|\.then\b|\bDialogs\b|\bsave_file\b/g).size === 0) return undefined;
  const marker = import('./dropped-results.js'); // its parser loads while esbuild works
  return {
    code: `${import_of('watch_dropped_promises', 'dropped-promises.ts')}\nwatch_dropped_promises();`,
    mark: async (output, { inputs }) =>
      (await marker).mark_dropped_results(output, (path) =>
        Object.hasOwn(inputs, path) ? is_source(resolve(path)) && !path.includes('node_modules/') : undefined,
      ),
  };
}
