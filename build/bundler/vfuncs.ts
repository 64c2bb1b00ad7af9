// What a "vfunc_…" throws is reported, unless C takes that for its answer. Only the GIR files tell which do.
import { find_gir, peek_at_girs } from '../typings/gir.js';
import { infallible_vfuncs } from '../typings/virtual-methods.js';
import { import_of, type Program } from './program.js';

/** The code that arranges that for those that the program names. It is empty if there are none. */
export function vfunc_reporter(program: Program): string {
  const names = program.find(/(?<=\bvfunc_)\w+/g);
  if (names.size === 0) return '';

  const girs = peek_at_girs(program.libraries().filter(find_gir));
  const vfuncs = Array.from(girs, ([, gir]) => [...infallible_vfuncs(gir, names)]).flat();
  return `${import_of('report_vfunc_errors', 'vfunc-errors.ts')}\nreport_vfunc_errors(${JSON.stringify(vfuncs)});`;
}
