// GJS offers no hook where it looks a method up. So the bundler finds out from the GIR files which classes have the
// "…_async" functions that a program names, and the program makes just those awaitable as it starts.
import { async_pairs } from '../typings/async.js';
import { find_gir, peek_at_girs } from '../typings/gir.js';
import { holder_of, import_of, type Program } from './program.js';

/** The verbs of the calls that change something for good. */
const WRITE =
  /^(append|close|commit|copy|create|delete|flush|make|move|open_readwrite|replace|save|set|splice|store|trash|write)_/;

const REPLACE_BYTES = 'replace_contents_bytes_async';

/** The code that does that. It is empty if there is nothing to do. */
export function promisifier(program: Program): string {
  const names = program.find(/(?<=\.)\w+_async\b/g);
  names.delete('run_async');
  if (names.size === 0) return '';

  const modules = program.libraries();
  for (const module of modules.filter((module) => !find_gir(module) && !/^G(Lib|Object|dk)-/.test(module)))
    console.error(`xfc: ${module}.gir is missing, so the "…_async" calls of that library cannot be awaited.`);

  const calls = Array.from(peek_at_girs(modules.filter(find_gir)), ([module, gir]) =>
    async_pairs(gir, names).map((pair) => {
      const [holder, { owner, name, finish }] = [holder_of(module, pair), pair];
      return [...counting(holder, owner, name), `promisify(${holder}, '${name}', '${finish}');`];
    }),
  ).flat(2);
  // It shares the "…_finish" of another call, and so is in no pair.
  if (names.has(REPLACE_BYTES))
    calls.unshift(
      ...counting(
        holder_of('Gio-2.0', { owner: 'File', is_method: true, name: REPLACE_BYTES }),
        'File',
        REPLACE_BYTES,
      ),
    );
  if (calls.length === 0) return '';

  if (names.has('write_async') || names.has('write_all_async'))
    calls.unshift(import_of('mend_stream_writes', 'stream-writes.ts'), 'mend_stream_writes();');
  const imports = [import_of('count_as_work', 'file-calls.ts'), import_of('promisify', 'promisify.ts')];
  return [...imports, ...calls].join('\n');
}

/** The statement that makes the program's end wait for such a call, if it should. Other calls may never finish. */
function counting(holder: string, owner: string | undefined, name: string): string[] {
  const is_write = WRITE.test(name);
  return is_write || owner?.startsWith('File') ? [`count_as_work(${holder}, '${name}', ${is_write});`] : [];
}
