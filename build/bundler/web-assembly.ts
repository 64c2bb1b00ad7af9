import { import_of, type Program } from './program.js';

/** What a program runs first if it, or one of its packages, awaits WebAssembly. */
export function prepare_web_assembly(program: Program): string {
  if (program.find(/\bWebAssembly\s*[.?]+(compile|instantiate)/g).size === 0) return '';
  return `${import_of('mend_web_assembly', '../web/web-assembly.ts')}\nmend_web_assembly();`;
}
