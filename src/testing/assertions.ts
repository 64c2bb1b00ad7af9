import { differences, show } from './differences.js';

const MAX_DIFFERENCES = 8;

/** Fails unless `value` is true, or counts as true. */
export function ok(value: unknown, message = `expected a true value, got ${show(value)}`): asserts value {
  if (value instanceof Promise) throw new TypeError('ok() was given a promise. Put "await" before it.');
  if (!value) throw new Error(message);
}

/**
 * Fails, and says where they differ, unless the two are equal. Arrays, plain objects, maps, sets, dates, URLs, their
 * search parameters and headers are compared by their contents, and all else by identity.
 *
 * @example equal([window.title, window.visible], ['Notes', true]);
 */
export function equal<T>(actual: T, expected: NoInfer<T>, what = 'The values differ'): void {
  const found = differences(actual, expected);
  if (found.length === 0) return;
  const more = found.splice(MAX_DIFFERENCES).length;
  if (more > 0) found.push(`and ${more} more`);
  if (typeof actual === 'object' && found[0]?.startsWith('at ')) found.push(`the whole is ${show(actual)}`);
  throw new Error(`${what}: ${found.join('\n  ')}`);
}

/** Fails unless `work` throws an error whose message matches. */
export function throws(work: () => unknown, pattern: RegExp): void {
  let result: unknown;
  try {
    result = work();
  } catch (error) {
    return require_match(error, pattern);
  }
  if (result instanceof Promise)
    throw new TypeError('throws() was given an async function. Use "await rejects()".');
  throw new Error(`expected an error like ${pattern} from ${String(work)}`);
}

/** Fails unless `promise` is rejected with an error whose message matches. */
export async function rejects(promise: Promise<unknown>, pattern: RegExp): Promise<void> {
  let value: unknown;
  try {
    value = await promise;
  } catch (error) {
    return require_match(error, pattern);
  }
  throw new Error(`expected a rejection like ${pattern}, got ${show(value)}`);
}

function require_match(error: unknown, pattern: RegExp): void {
  const { message = String(error) } = Object(error) as { message?: string };
  if (!pattern.test(message)) throw new Error(`expected an error like ${pattern}`, { cause: error });
}
