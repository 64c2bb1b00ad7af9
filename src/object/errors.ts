import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { on_async_slot, signal } from '../sigc/signal.js';
import { describe_error } from './stack.js';

/**
 * Emitted for each error that has no caller to be thrown to, with the text of its report.
 * If the last slot returns true, that is not logged.
 *
 * @example Main.error_signal.connect((error, report) => log_file.append(report));
 */
export const error_signal = signal<(error: unknown, report: string) => unknown>();

/** The failures of async slots of the program's own signals. An emitter that awaits one may pass it on. */
const reported = new WeakSet<object>();

/** Reports an error that has no caller to be thrown to. The program goes on. */
export function report(error: unknown, describe = describe_error): void {
  if (reported.delete(error as object)) return;
  const text = describe(error);
  if (!tell_hooks(error, text)) console.error(text);
}

/** Reports an error that ends the program. It is logged whatever a hook says, as a dialog would never be seen. */
export function report_fatal(error: unknown): void {
  console.error(announce(error));
}

/** Tells the hooks of an error that is logged in any case, and returns its report. */
export function announce(error: unknown): string {
  const text = describe_error(error);
  tell_hooks(error, text);
  return text;
}

let telling = false;

// A hook that fails must not be told of that.
function tell_hooks(error: unknown, text: string): boolean {
  if (telling) return false;
  telling = true;
  try {
    return error_signal.emit(error, text) === true;
  } catch (failure) {
    report(failure);
    return false;
  } finally {
    telling = false;
  }
}

/** Whether `result` is an async slot's promise. If so, its failure will be reported with its message. */
export function watch_promise(result: unknown): boolean {
  if (!(result instanceof Promise)) return false;
  result.catch(failure_reporter());
  return true;
}

/** What reports the failure of async work that begins now. That of a hook's own work is only logged. */
export function failure_reporter(): typeof report {
  return telling ? log : report_unless_cancelled;
}

function log(error: unknown, describe = describe_error): void {
  console.error(describe(error));
}

// A cancellation or an abort is the program's own doing. The end of a time limit is a TimeoutError.
function report_unless_cancelled(error: unknown, describe?: typeof describe_error): void {
  if (
    error instanceof GLib.Error
      ? !error.matches(Gio.io_error_quark(), Gio.IOErrorEnum.CANCELLED)
      : (error as Error | undefined)?.name !== 'AbortError'
  )
    report(error, describe);
}

on_async_slot((promise) => {
  const reporter = failure_reporter();
  promise.catch((error: unknown) => {
    reporter(error);
    if (error instanceof Object) reported.add(error);
  });
});
