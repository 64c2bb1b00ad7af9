// Two kinds of error can be heard only with marks in the program's code. One that names nothing of a kind does not pay for it.
import { resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import { mark_dropped_results } from './dropped-results.js';
import type { Output } from './insertions.js';
import type { Edit } from './own-modules.js';
import { import_of, is_source, type Program } from './program.js';
import { modules_in } from './syntax/modules.js';
import { guard_top_level } from './top-level.js';

const KINDS = [
  { sign: /\berror_signal\b/g, edit: guard_top_level, watch: 'watch_top_level', file: 'top-level-errors.ts' },
  {
    sign: /async|await|Promise|\.then\b|\bDialogs\b|\bsave_file\b/g,
    edit: mark_dropped_results,
    watch: 'watch_dropped_promises',
    file: 'dropped-promises.ts',
  },
];

export interface Marker {
  /** What the program runs first. */
  code: string;
  /** Changes the finished bundle. */
  mark(output: Output, metafile: Metafile, is_in_part: (file: string) => boolean): Promise<Output>;
}

export function error_marker(program: Program): Marker | undefined {
  const kinds = KINDS.filter(({ sign }) => program.find(sign).size > 0);
  if (kinds.length === 0) return undefined;
  const editor = import('./own-modules.js'); // its parser loads while esbuild works
  return {
    code: kinds.map(({ watch, file }) => `${import_of(watch, file)}\n${watch}();`).join('\n'),
    async mark(output, { inputs }, is_in_part) {
      // What the top level of a part throws goes to its importer.
      const edits = kinds.map(
        ({ edit }): Edit =>
          (module, file) =>
            edit === guard_top_level && is_in_part(file) ? [] : edit(module),
      );
      const own = modules_in(output.code, inputs).filter(
        ({ file }) => is_source(resolve(file)) && !file.includes('node_modules/'),
      );
      return (await editor).edit_own_modules(output, own, edits);
    },
  };
}
