// What a script of oracle.js imports. It runs in both Node and GJS.
const gjs = globalThis.imports;

/** What the test has given, up to about 100 kB. */
export const input = JSON.parse(gjs ? gjs.gi.GLib.getenv('ORACLE_INPUT') : process.env.ORACLE_INPUT);

/** Of an error only the name is compared, since the wording differs. */
const thrown = (error) => ({ thrown: error instanceof Error ? error.name : error });

/** The result of `work`, or what it throws. */
export function attempt(work) {
  try {
    const result = work();
    return result instanceof Promise ? result.catch(thrown) : result;
  } catch (error) {
    return thrown(error);
  }
}

/** Keeps apart what JSON would lose or refuse. */
function spell_out(_key, value) {
  if (value === undefined || typeof value === 'bigint') return `${typeof value} ${value}`;
  if (typeof value === 'number' && !Number.isFinite(value)) return `number ${value}`;
  if (ArrayBuffer.isView(value) || value instanceof Map || value instanceof Set) return [...value];
  return value;
}

/** Prints the result of a case. Await each, and let it catch its own errors with `attempt()`. */
export async function show(name, work) {
  const line = JSON.stringify([name, await work()], spell_out);
  const ascii = line.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
  (gjs ? print : console.log)(ascii);
}
