import type { Callable } from '../sigc/slot.js';

/** A library, a class or a prototype. */
export type Holder = Record<string, Callable | undefined>;

/** Puts what `wrap` makes of the function `holder[name]` in its place. */
export function wrap_function(
  holder: object | undefined,
  name: string,
  wrap: (original: Callable) => Callable,
): void {
  const original = (holder as Holder | undefined)?.[name];
  if (!holder || !original) return; // the library is older here than where the program was built
  const value = Object.defineProperty(wrap(original), 'length', { value: original.length });
  // An interface's method is shared through an accessor, which only an assignment reaches.
  if (!Reflect.set(holder, name, value)) Object.defineProperty(holder, name, { value });
}
