// A call that would run JavaScript in another thread throws, in a program that names one.
import { import_of, type Preparation, type Program } from './program.js';

export function thread_refuser(program: Program): Preparation | undefined {
  const sign = /\brun_in_thread|\bio_scheduler_push_job\b|\bThread\s*[.?]+(try_)?new\b|\bGLib\.Thread\b/g;
  if (program.find(sign).size === 0) return undefined;
  return {
    find: (module) => (module === 'Gio-2.0' ? ['refuse_threads();'] : []),
    code: (calls) => [import_of('refuse_threads', '../tasks/threads.ts'), ...calls],
  };
}
