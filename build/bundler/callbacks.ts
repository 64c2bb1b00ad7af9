// What a callback of a library's function throws is reported. The GIR files tell which classes have such a function.
import { callback_takers } from '../typings/callbacks.js';
import { holder_of, import_of, type Preparation, type Program } from './program.js';

// A short name such as "sort" would load, at each start, every class that has a function of that name.
const TAKER = /(?<=\.)(\w+_(func|callback)|bind_model)\b|\b[A-Z]\w*\.new\b/g;

export function callback_reporter(program: Program): Preparation | undefined {
  const names = program.find(TAKER);
  if (names.size === 0) return undefined;
  return {
    find: (module, gir) =>
      callback_takers(gir)
        .filter(({ owner, name }) => names.has(name === 'new' ? `${owner}.new` : name))
        .map((taker) => `report_callbacks_of(${holder_of(module, taker)}, '${taker.name}');`),
    code: (calls) => [import_of('report_callbacks_of', 'callback-errors.ts'), ...calls],
  };
}
