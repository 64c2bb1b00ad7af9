// Only a program whose classes implement an interface carries the code for that.
import { interfaces_with_vfuncs } from '../typings/virtual-methods.js';
import { import_of, type Preparation, type Program } from './program.js';

export function interface_implementer(program: Program): Preparation | undefined {
  if (program.find(/\.implementing\b/g).size === 0) return undefined;
  return {
    find: (module) => (module === 'GObject-2.0' ? ['install_implementing();'] : []),
    code: (calls) => [import_of('install_implementing', 'interfaces.ts'), ...calls],
  };
}

/** Only the GIR files tell which interface a "vfunc_…" belongs to. */
export function interface_overrider(program: Program): Preparation | undefined {
  const names = program.find(/(?<=\bvfunc_)\w+/g);
  if (names.size === 0) return undefined;
  return {
    find: (_module, gir) => Array.from(interfaces_with_vfuncs(gir, names), (vfunc) => JSON.stringify(vfunc)),
    code: (vfuncs) => [
      import_of('allow_overriding', 'interface-vfuncs.ts'),
      `allow_overriding([${vfuncs.join()}]);`,
    ],
  };
}
