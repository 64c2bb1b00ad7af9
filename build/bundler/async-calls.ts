// Makes awaitable each call with a "…_finish" that a program names.
import { async_pairs, type AsyncPair } from '../typings/async.js';
import type { GirFunction } from '../typings/gir-blocks.js';
import { find_gir } from '../typings/gir.js';
import { origins_of } from '../typings/origins.js';
import { holder_of, import_of, type Preparation, type Program } from './program.js';

/** The verbs of the calls that change something for good. */
const WRITE =
  /^(append|close|commit|copy|create|delete|flush|make|move|open_readwrite|replace|save|set|splice|store|trash|write)_/;

const is_marked = (name: string): boolean => name.endsWith('_async');

export function promisifier(program: Program): Preparation {
  const names = program.find(/(?<=\.)[a-z]\w*/g);
  names.delete('run_async');

  const modules = [...names].some(is_marked) ? program.libraries() : [];
  for (const module of modules.filter((module) => !find_gir(module) && !/^G(Lib|Object|dk)-/.test(module)))
    console.error(`xfc: ${module}.gir is missing, so the "…_async" calls of that library cannot be awaited.`);

  const mends_writes = names.has('write_async') || names.has('write_all_async');
  const mends_reads = [...names].some((name) => /^(read_bytes(_async)?|createA?[sS]yncIterator)$/.test(name));
  const transfers = ['copy_async', 'move_async'].filter((name) => names.has(name));
  return {
    find: (module, gir) =>
      async_pairs(module, gir, names)
        .filter((pair) => may_call(program, gir, pair))
        .flatMap((pair) => [...counting(module, pair), promisifying(module, pair)])
        .concat(mends_reads && module === 'Gio-2.0' ? ['mend_stream_reads();'] : []),
    code: (calls) => [
      import_of('count_as_work', 'file-calls.ts'),
      import_of('promisify', 'promisify.ts'),
      ...(mends_writes ? [import_of('mend_stream_writes', 'stream-writes.ts'), 'mend_stream_writes();'] : []),
      ...(mends_reads ? [import_of('mend_stream_reads', 'stream-reads.ts')] : []),
      ...(transfers.length > 0 ? [import_of('mend_progress', 'file-transfers.ts')] : []),
      ...transfers.map((name) => `mend_progress('${name}');`),
      ...calls,
    ],
  };
}

/** A word such as "open" or "close" is no reason to load a class. The program must also have a way to reach that class. */
function may_call(program: Program, gir: Buffer, { owner, is_method, name }: GirFunction): boolean {
  if (!owner || is_marked(name)) return true;
  if (!is_method) return program.mentions(name.includes('_') ? owner : `\\b${owner}\\s*\\.${name}\\b`);
  if (name.includes('_')) return true; // such a name is hardly there by chance
  if (program.mentions(owner === 'DBusConnection' ? 'DBus' : owner)) return true; // GJS adds Gio.DBus.session

  const { classes, members } = origins_of(gir, owner);
  const uses = members.map(
    (member) => `(?:[.'":]|signal_|on_)${member.replace(/[-_]/g, '[-_]?')}(?:_async)?\\b`,
  );
  return (
    classes.some((subclass) => program.mentions(subclass)) || uses.some((use) => program.mentions(use, 'i'))
  );
}

function promisifying(module: string, pair: AsyncPair): string {
  const finisher = pair.finish_is_method ? '' : `, ${holder_of(module, { ...pair, is_method: false })}`;
  return `promisify(${holder_of(module, pair)}, '${pair.name}', '${pair.finish}'${finisher});`;
}

/** The statement that makes the program's end wait for such a call, if it should. Others, as of a dialog, may never finish. */
function counting(module: string, call: GirFunction): string[] {
  const is_write = WRITE.test(call.name);
  if (!is_marked(call.name) || (!is_write && !call.owner?.startsWith('File'))) return [];
  return [`count_as_work(${holder_of(module, call)}, '${call.name}', ${is_write});`];
}
