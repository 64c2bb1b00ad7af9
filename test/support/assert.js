// GJS has no assert module.
const show = (value) =>
  JSON.stringify(value, (_key, item) => (is_data(item) || Object(item) !== item ? item : String(item)));

const is_data = (value) => Array.isArray(value) || value?.constructor === Object;

/** Arrays and plain objects are compared by their contents, and all else by identity. */
function same(a, b) {
  if (!is_data(a) || !is_data(b)) return a === b;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && same(a[key], b[key]));
}

export function ok(value, message = 'expected a true value') {
  if (!value) throw new Error(message);
}

export function equal(actual, expected, what = 'value') {
  ok(same(actual, expected), `${what}: expected ${show(expected)}, got ${show(actual)}`);
}

export function throws(work, pattern) {
  try {
    work();
  } catch (error) {
    return ok(
      pattern.test(error.message),
      `expected an error like ${pattern}, got: ${error}\n${error.stack}`,
    );
  }
  throw new Error(`expected an error like ${pattern} from ${work}`);
}

/** A list, with `log.slot(entry, result)` to make a function that appends to it, and `log.take()` to empty it. */
export function make_log() {
  const log = [];
  return Object.defineProperties(log, {
    slot: { value: (entry, result) => () => (log.push(entry), result) },
    take: { value: () => log.splice(0) },
  });
}

export async function rejects(promise, pattern) {
  const error = await promise.then(
    () => null,
    (error) => error,
  );
  ok(
    error && pattern.test(error.message),
    `expected a rejection like ${pattern}, got: ${error}\n${error?.stack}`,
  );
}
