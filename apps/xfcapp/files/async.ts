import type { Gio } from 'xfc-gjs';

/** Hears how much of a piece of work is done, from 0 to 1. */
export type Progress = (fraction: number) => void;

/** How many bytes or characters are handled between two turns of the main loop. */
export const CHUNK = 512 * 1024;

/** Awaits one of Gio's pairs of a `…_async` and a `…_finish` method. */
export async function call<T>(
  start: (done: (source: unknown, result: Gio.AsyncResult) => void) => void,
  finish: (result: Gio.AsyncResult) => T,
): Promise<T> {
  return finish(await new Promise((resolve) => start((_source, result) => resolve(result))));
}
