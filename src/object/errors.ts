/** Reports an error that has no caller to be thrown to. The program goes on. */
export function report(error: unknown): void {
  logError(error instanceof Error ? error : new Error(String(error)));
}

/** Whether `result` is an async slot's promise. If so, its failure will be reported with its message. */
export function watch_promise(result: unknown): boolean {
  if (!(result instanceof Promise)) return false;
  result.catch(report);
  return true;
}
