// Makes the "…_async" functions that a program names awaitable.
import { async_pairs } from '../typings/async.js';
import type { GirFunction } from '../typings/gir-blocks.js';
import { find_gir } from '../typings/gir.js';
import { holder_of, import_of, type Preparation, type Program } from './program.js';

/** The verbs of the calls that change something for good. */
const WRITE =
  /^(append|close|commit|copy|create|delete|flush|make|move|open_readwrite|replace|save|set|splice|store|trash|write)_/;

const REPLACE_BYTES = { owner: 'File', is_method: true, name: 'replace_contents_bytes_async' };

export function promisifier(program: Program): Preparation | undefined {
  const names = program.find(/(?<=\.)\w+_async\b/g);
  names.delete('run_async');
  if (names.size === 0) return undefined;

  const modules = program.libraries();
  for (const module of modules.filter((module) => !find_gir(module) && !/^G(Lib|Object|dk)-/.test(module)))
    console.error(`xfc: ${module}.gir is missing, so the "…_async" calls of that library cannot be awaited.`);

  const mends_writes = names.has('write_async') || names.has('write_all_async');
  return {
    find: (module, gir) => [
      // It shares the "…_finish" of another call, and so is in no pair.
      ...(module === 'Gio-2.0' && names.has(REPLACE_BYTES.name) ? counting(module, REPLACE_BYTES) : []),
      ...async_pairs(gir, names).flatMap((pair) => [
        ...counting(module, pair),
        `promisify(${holder_of(module, pair)}, '${pair.name}', '${pair.finish}');`,
      ]),
    ],
    code: (calls) => [
      import_of('count_as_work', 'file-calls.ts'),
      import_of('promisify', 'promisify.ts'),
      ...(mends_writes ? [import_of('mend_stream_writes', 'stream-writes.ts'), 'mend_stream_writes();'] : []),
      ...calls,
    ],
  };
}

/** The statement that makes the program's end wait for such a call, if it should. Other calls may never finish. */
function counting(module: string, call: GirFunction): string[] {
  const is_write = WRITE.test(call.name);
  if (!is_write && !call.owner?.startsWith('File')) return [];
  return [`count_as_work(${holder_of(module, call)}, '${call.name}', ${is_write});`];
}
