// What the scripts that fetch from test/support/web-server.js share. It runs in both Node and GJS.
import { input } from '../support/oracle-cases.js';

export const at = (route, query = {}, origin = input.origin) =>
  `${origin}/${route}?${new URLSearchParams(query)}`;

// Each run has its own ids, as both use one server.
const run = globalThis.imports ? 'gjs' : 'node';
let ids = 0;
export const new_id = () => `${input.scene ?? run}${++ids}`;

/** Waits until the server has that note, and gives it. */
export const when = async (note, origin) => (await fetch(at('when', { note }, origin))).json();

export const tell = (note, value) => fetch(at('tell', { note, value }));

export const bytes_of = (text) => new TextEncoder().encode(text);

export const stream_of = (...chunks) =>
  new ReadableStream({
    pull: (output) => (chunks.length > 0 ? output.enqueue(chunks.shift()) : output.close()),
  });

/** The error with which `promise` rejects. */
export const failure_of = (promise) =>
  promise.then(
    () => 'no failure',
    (error) => error,
  );

/** Each value with the result of `work` for it, one after another. */
export async function each(values, work) {
  const results = [];
  for (const value of values) results.push([value, await work(value)]);
  return results;
}
