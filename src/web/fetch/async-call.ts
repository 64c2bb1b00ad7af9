import type Gio from 'gi://Gio?version=2.0';

/** Awaits one of GIO's calls. */
export function async_call<T>(
  start: (callback: Gio.AsyncReadyCallback) => void,
  finish: (result: Gio.AsyncResult) => T,
): Promise<T> {
  return new Promise<Gio.AsyncResult>((resolve) => start((_source, result) => resolve(result))).then(finish);
}
