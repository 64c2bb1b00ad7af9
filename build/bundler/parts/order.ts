// A bundle has each module once, where the first part to need it would run it. Another part may import it at another point.
import type { Metafile } from 'esbuild';
import type { Module } from '../syntax/modules.js';
import type { Needs } from './parts.js';

/** A statement that runs a CommonJS module. It stands between the modules that are imported before and after that. */
const RUNS_COMMONJS = /^\S.*\b(require|init)_\w+\(\)/m;

/** The `modules` that each part needs, in the order in which it runs them. Undefined if that cannot be told. */
export function orders_of(
  code: string,
  modules: Module[],
  needs: Needs,
  inputs: Metafile['inputs'],
): Map<string, Module[]> | undefined {
  const in_bundle = [...new Set([...needs.parts.values()].flatMap((files) => [...files]))];
  const orders = new Map<string, Module[]>();
  for (const [name, files] of needs.parts) {
    const own = modules.filter(({ file }) => files.has(file));
    const is_kept = new Set(own.map(({ file }) => file));
    const wanted = [...files].filter((file) => is_kept.has(file));
    if (in_bundle.filter((file) => is_kept.has(file)).every((file, index) => file === wanted[index]))
      orders.set(name, own);
    else if (own.some(({ start, end }) => RUNS_COMMONJS.test(code.slice(start, end)))) return undefined;
    else if (turns_a_cycle(wanted, in_bundle, inputs)) return undefined;
    else {
      // What a file has before its last stretch only declares its namespace and its imports from GJS.
      const last = new Map(own.map((module) => [module.file, module]));
      const declarations = own.filter((module) => last.get(module.file) !== module);
      orders.set(name, [...declarations, ...wanted.map((file) => last.get(file)!)]);
    }
  }
  return orders;
}

/** Whether a file would run before one that it imports, though not in the bundle. It would find no namespace there yet. */
function turns_a_cycle(wanted: string[], in_bundle: string[], inputs: Metafile['inputs']): boolean {
  const [at, was_at] = [places_in(wanted), places_in(in_bundle)];
  return wanted.some((file) =>
    inputs[file]?.imports.some(
      ({ path }) => at.has(path) && at.get(path)! > at.get(file)! && was_at.get(path)! < was_at.get(file)!,
    ),
  );
}

const places_in = <T>(list: T[]): Map<T, number> => new Map(list.map((item, index) => [item, index]));

/** Groups `modules` into runs that follow each other in the same way in each of `orders` that has them. */
export function runs_of(modules: Module[], orders: Module[][]): Module[][] {
  const places = orders.map(places_in);
  const follows = (module: Module, before: Module): boolean =>
    places.every((at) => (at.has(before) ? at.get(module) === at.get(before)! + 1 : !at.has(module)));
  const runs: Module[][] = [];
  for (const [index, module] of modules.entries())
    if (index > 0 && follows(module, modules[index - 1]!)) runs.at(-1)!.push(module);
    else runs.push([module]);
  return runs;
}
