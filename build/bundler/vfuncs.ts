// What a "vfunc_…" throws is reported, unless C takes that for its answer. Only the GIR files tell which do.
import { infallible_vfuncs } from '../typings/virtual-methods.js';
import { import_of, type Preparation, type Program } from './program.js';

export function vfunc_reporter(program: Program): Preparation | undefined {
  const names = program.find(/(?<=\bvfunc_)\w+/g);
  if (names.size === 0) return undefined;
  return {
    find: (_module, gir) => Array.from(infallible_vfuncs(gir, names), (vfunc) => JSON.stringify(vfunc)),
    code: (vfuncs) => [
      import_of('report_vfunc_errors', 'vfunc-errors.ts'),
      `report_vfunc_errors([${vfuncs.join()}]);`,
    ],
  };
}
