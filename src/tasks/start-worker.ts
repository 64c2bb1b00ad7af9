import type { Connection } from '../sigc/connection.js';
import { keep } from '../sigc/keep.js';
import { Client } from './worker/client.js';
import { module_behind } from './worker/module.js';
import type { Worker } from './worker/types.js';

const connections = /* @__PURE__ */ new WeakMap<object, Connection>();

/**
 * Offers the functions of a module, which runs in another process from the first call until `owner` ends. Arguments and
 * results are copied. An argument that is a function is called back in the program, and an `AbortSignal` cancels the call.
 *
 * @param module from `import * as module from './file.js' with { type: 'worker' }`
 * @example
 * import { start_worker } from 'xfc-gjs';
 * import * as words from './words.js' with { type: 'worker' };
 * const worker = start_worker(this, words);
 * print(await worker.count('one two three'));
 */
export function start_worker<Module extends object>(owner: object, module: Module): Worker<Module> {
  const found = module_behind(module ?? owner);
  if (module === undefined)
    throw new TypeError('start_worker() takes the owner, such as a window, and then the module.');
  const client = new Client(found);
  const connection = keep(owner, client, () => [() => client.stop()]);
  if (!connection.connected()) client.stop();
  const worker = Object.fromEntries(
    found.functions.map((name) => [name, (...args: unknown[]) => client.call(name, args)]),
  );
  connections.set(worker, connection);
  return worker as Worker<Module>;
}

/**
 * Ends a worker before its owner does. Its pending calls, and all later ones, are rejected as cancelled.
 *
 * @example
 * import { start_worker, stop_worker } from 'xfc-gjs';
 * import * as words from './words.js' with { type: 'worker' };
 * const worker = start_worker(this, words);
 * button.signal_clicked().connect(() => stop_worker(worker));
 */
export function stop_worker(worker: object): void {
  const connection = connections.get(worker);
  if (!connection) throw new TypeError('stop_worker() needs what start_worker() has returned.');
  connection.disconnect();
}
