import type Gio from 'gi://Gio?version=2.0';

/** Awaits a call of Gio's. The bundler does that only for the calls in a program's own source. */
export function result_of(
  start: (done: (source: unknown, result: Gio.AsyncResult) => void) => void,
): Promise<Gio.AsyncResult> {
  return new Promise((resolve) => start((_source, result) => resolve(result)));
}
