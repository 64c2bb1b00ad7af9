// What a callback of a library's function throws is reported. The GIR files tell which classes have such a function.
import { callback_takers } from '../typings/callbacks.js';
import { find_gir, peek_at_girs } from '../typings/gir.js';
import { holder_of, import_of, type Program } from './program.js';

// A short name such as "sort" would load, at each start, every class that has a function of that name.
const TAKER = /(?<=\.)(\w+_(func|callback)|bind_model)\b|\b[A-Z]\w*\.new\b/g;

/** The code that arranges that for those that the program names. It is empty if there are none. */
export function callback_reporter(program: Program): string {
  const names = program.find(TAKER);
  if (names.size === 0) return '';

  const calls = Array.from(peek_at_girs(program.libraries().filter(find_gir)), ([module, gir]) =>
    callback_takers(gir)
      .filter(({ owner, name }) => names.has(name === 'new' ? `${owner}.new` : name))
      .map((taker) => `report_callbacks_of(${holder_of(module, taker)}, '${taker.name}');`),
  ).flat();
  return calls.length > 0
    ? [import_of('report_callbacks_of', 'callback-errors.ts'), ...calls].join('\n')
    : '';
}
