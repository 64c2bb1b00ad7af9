import GLib from 'gi://GLib?version=2.0';
import { describe_error } from '../../object/stack.js';

/** Makes the stacks of a worker's error and of its causes name the program's sources. The first goes on with that of `origin`. */
export function map_stacks(error: unknown, origin: Error): void {
  const done = new Set<unknown>();
  for (let each = error; is_error(each) && !done.has(each); each = each.cause) {
    map_when_read(each, `${each.stack}\n${each === error ? origin.stack : ''}`);
    done.add(each);
  }
}

const is_error = (value: unknown): value is Error => value instanceof Error || value instanceof GLib.Error;

// Reading the source map takes a while, and an error that is caught seldom needs it.
function map_when_read(error: Error, stack: string): void {
  let mapped: unknown;
  Object.defineProperty(error, 'stack', {
    get: () => (mapped ??= describe_error({ stack }).replace(/^[^\n]*\n?/, '')),
    set: (value: unknown) => void (mapped = value),
    enumerable: false,
    configurable: true,
  });
}
