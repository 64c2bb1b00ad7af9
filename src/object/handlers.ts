// What becomes of the promise and of the error of a slot, a virtual handler or a vfunc.
import type GObject from 'gi://GObject?version=2.0';
import System from 'system';
import { report, report_fatal, watch_promise } from './errors.js';
import { hold_exit } from './pending-work.js';
import { class_of, describe, is_a } from './reflection.js';

/** Whether `result` is a promise. If so, its failure will be reported. The exit waits for that of "destroy" or "shutdown". */
export function watch_handler(result: unknown, emitter: GObject.Object, signal: string): boolean {
  if (!(result instanceof Promise)) return false;
  const is_last = signal === 'destroy' || signal === 'shutdown';
  return watch_promise(
    is_last ? hold_exit(`a handler of "${signal}" of ${describe(emitter)}`, result) : result,
  );
}

export function report_from_handler(error: unknown, emitter: GObject.Object, signal: string): void {
  // An application that fails before it has a window would just end, with the status 0.
  const starts = /^(startup|activate|open|command.line)$/.test(signal);
  const is_application = is_a(class_of(emitter).$gtype, 'GApplication');
  if (!starts || !is_application || Reflect.get(emitter, 'active_window')) return report(error);
  report_fatal(error);
  System.exit(1);
}
