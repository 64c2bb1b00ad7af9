// GJS offers no hook where it looks a method up. So the bundler finds out from the GIR files which classes have the
// functions that a program names, and the program prepares just those as it starts.
import { find_gir, peek_at_girs } from '../typings/gir.js';
import { promisifier } from './async-calls.js';
import { callback_reporter } from './callbacks.js';
import { interface_implementer, interface_overrider } from './interfaces.js';
import type { Program } from './program.js';
import { thread_refuser } from './threads.js';
import { vfunc_reporter } from './vfuncs.js';

const KINDS = [
  promisifier,
  callback_reporter,
  vfunc_reporter,
  interface_implementer,
  interface_overrider,
  thread_refuser,
];

/** The code that does that. It is empty if there is nothing to do. */
export function prepare_library_calls(program: Program): string {
  const kinds = KINDS.flatMap((kind) => kind(program) ?? []);

  // In one pass, since reading the files takes longer than searching them.
  const found = Array.from(peek_at_girs(program.libraries().filter(find_gir)), ([module, gir]) =>
    kinds.map((kind) => kind.find(module, gir)),
  );
  const lines = kinds.flatMap((kind, index) => {
    const findings = found.flatMap((of_module) => of_module[index] ?? []);
    return findings.length > 0 ? kind.code(findings) : [];
  });
  return lines.length > 0 ? ["import gi from 'gi';", ...lines].join('\n') : '';
}
