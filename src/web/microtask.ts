import { report, watch_promise } from '../object/errors.js';

export function queueMicrotask(callback: () => unknown): void {
  if (typeof callback !== 'function') throw new TypeError('queueMicrotask() needs a function.');
  void Promise.resolve().then(() => {
    try {
      watch_promise(callback());
    } catch (error) {
      report(error);
    }
  });
}
